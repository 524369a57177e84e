package io.flowreel.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.flowreel.logging.EventLog;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.writing.LogWriter;
import io.flowreel.study.internal.running.Case;
import io.flowreel.study.internal.running.Trials;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.SerializableConfiguration;

/** A folder of logs on any of Hadoop's file systems, which several executors write to. */
record LogFolder(String path, SerializableConfiguration settings) implements Trials.RunFiles {
    private static final String UNFINISHED = "_temporary";

    /** Does some work with what writes logs to a path, or with nothing if the path is empty, and tidies up after it. */
    static <T> T writingTo(String path, JavaSparkContext spark, Function<Trials.RunFiles, T> work) {
        if (path.isEmpty()) {
            return work.apply(Trials.RunFiles.NONE);
        }
        LogFolder folder = create(path, spark.hadoopConfiguration());
        try {
            return work.apply(folder);
        } finally {
            folder.removeUnfinished();
        }
    }

    private static LogFolder create(String path, Configuration configuration) {
        try {
            FileSystem files = new Path(path).getFileSystem(configuration);
            Path folder = files.makeQualified(new Path(path)); // an executor has another working folder
            if (files.exists(folder) && files.listStatus(folder).length > 0) {
                throw new InputException(
                        path
                                + " already has files in it, and old runs would mix with new. Remove it, or choose another folder for the logs.");
            }
            return new LogFolder(folder.toString(), new SerializableConfiguration(configuration));
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(path + " cannot be written: " + e.getMessage(), e);
        }
    }

    /** Writes a log under another name and then renames it. An earlier attempt's file is the same, and stands. */
    @Override
    public List<String> write(Case scenario, int run, EventLog log) {
        var file = new Path(path, scenario.folder() + "run-" + run + ".csv");
        var partial = new Path(new Path(path, UNFINISHED), UUID.randomUUID().toString());
        try {
            FileSystem files = files();
            try (var out = new BufferedWriter(new OutputStreamWriter(files.create(partial), UTF_8))) {
                LogWriter.csv(Rows.of(log), out);
            }
            files.mkdirs(file.getParent());
            if (!files.exists(file) && !files.rename(partial, file) && !files.exists(file)) {
                throw new IOException("it could not be moved into place");
            }
            return List.of();
        } catch (IOException e) {
            throw new InputException(file + " cannot be written: " + e.getMessage(), e);
        }
    }

    private void removeUnfinished() {
        try {
            files().delete(new Path(path, UNFINISHED), true);
        } catch (IOException e) {
            throw new InputException(path + "/" + UNFINISHED + " cannot be removed: " + e.getMessage(), e);
        }
    }

    /** On a local disk, without the checksum file that Hadoop would put beside each log. */
    private FileSystem files() throws IOException {
        FileSystem files = new Path(path).getFileSystem(settings.value());
        return files instanceof LocalFileSystem local ? local.getRaw() : files;
    }
}
