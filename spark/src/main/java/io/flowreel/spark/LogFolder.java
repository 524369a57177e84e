package io.flowreel.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.flowreel.logging.EventLog;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.writing.LogWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Serializable;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.util.SerializableConfiguration;

/** A folder of logs on any of Hadoop's file systems, which several executors write to. */
record LogFolder(String path, SerializableConfiguration settings) implements Serializable {
    private static final String UNFINISHED = "_temporary";

    static LogFolder create(String path, Configuration configuration) {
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
    void write(EventLog log, String name) {
        var file = new Path(path, name);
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
        } catch (IOException e) {
            throw new InputException(file + " cannot be written: " + e.getMessage(), e);
        }
    }

    void removeUnfinished() {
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
