package io.flowreel.spark;

import io.flowreel.core.ModelException;
import io.flowreel.logging.InputException;
import io.flowreel.study.internal.running.Case;
import io.flowreel.study.internal.running.Workplace;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/**
 * Spark as a place to make runs. The work goes out in jobs, one after another, and each job's results are handed on and dropped
 * before the next begins. A job is limited by the bytes that it sends back, so the driver's memory does not grow with the work.
 */
final class Cluster implements Workplace {
    private static final long BYTES_IN_A_JOB = 24 << 20;
    private static final int TASKS_FOR_A_CORE = 4;

    /** A young context knows only the executors that have registered so far, so there are tasks for more than it counts. */
    private static final int FEWEST_TASKS = 64;

    private final JavaSparkContext spark;

    Cluster(JavaSparkContext spark) {
        this.spark = spark;
    }

    /** Some consecutive pieces of the work. It stops early when their results come to more than some bytes. */
    private record Task(int first, int count, long mostBytes) implements Serializable {
        List<byte[]> run(Work<?> work) throws IOException {
            var results = new ArrayList<byte[]>();
            for (long bytes = 0; results.size() < count && bytes <= mostBytes; ) {
                var result = new ByteArrayOutputStream();
                try (var out = new ObjectOutputStream(result)) {
                    out.writeObject(make(work, first + results.size()));
                }
                results.add(result.toByteArray());
                bytes += result.size();
            }
            return results;
        }

        private static Object make(Work<?> work, int number) {
            try {
                return work.make(number);
            } catch (ModelException failure) {
                // The model's own exception may be of a class that the driver lacks, so only its words travel.
                var plain = new ModelException(
                        String.valueOf(failure.getMessage()), new RuntimeException(String.valueOf(failure.getCause())));
                plain.setStackTrace(failure.getStackTrace());
                throw plain;
            }
        }
    }

    @Override
    public <R> void run(int count, Work<R> work, Consumer<? super R> inOrder) {
        Broadcast<Work<R>> sent = spark.broadcast(work);
        long bytesOfEach = BYTES_IN_A_JOB; // unknown, so the first job has one piece in each task
        for (int done = 0; done < count; ) {
            List<Task> tasks = tasks(done, count, bytesOfEach);
            List<List<byte[]>> results = collect(tasks, sent);
            bytesOfEach = (long) results.stream()
                    .flatMap(List::stream)
                    .mapToInt(bytes -> bytes.length)
                    .average()
                    .orElseThrow();
            // What follows a task that stopped early is out of order, and is made again.
            for (int i = 0; i < tasks.size() && tasks.get(i).first == done + 1; i++) {
                for (byte[] result : results.get(i)) {
                    inOrder.accept(Cluster.<R>read(result));
                    done++;
                }
            }
        }
        sent.destroy();
    }

    private List<Task> tasks(int done, int count, long bytesOfEach) {
        int most = Math.max(FEWEST_TASKS, TASKS_FOR_A_CORE * spark.defaultParallelism());
        long share = BYTES_IN_A_JOB / most;
        int size = (int) Math.max(1, Math.min(share / bytesOfEach, (count - done + most - 1L) / most));
        return LongStream.iterate(done, before -> before < count, before -> before + size)
                .limit(most)
                .mapToObj(before -> new Task((int) before + 1, (int) Math.min(size, count - before), 2 * share))
                .toList();
    }

    private <R> List<List<byte[]>> collect(List<Task> tasks, Broadcast<Work<R>> work) {
        try {
            return spark.parallelize(tasks, tasks.size())
                    .map(task -> task.run(work.value()))
                    .collect();
        } catch (Exception failure) { // Scala throws Spark's checked exception without declaring it
            for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
                if (cause instanceof ModelException || cause instanceof InputException) {
                    throw (RuntimeException) cause;
                }
                if (cause instanceof ClassNotFoundException || cause instanceof ObjectStreamException) {
                    throw new InputException(
                            "The executors cannot load the model: " + cause + ". Give its jar with --jars.", failure);
                }
            }
            throw new IllegalStateException("Spark gave up: " + failure.getMessage(), failure);
        }
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // it is what the work made
    private static <R> R read(byte[] result) {
        try (var in = new ObjectInputStream(new ByteArrayInputStream(result))) {
            return (R) in.readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException(
                    "An executor's results cannot be read. Has it another version of Flowreel?", e);
        }
    }

    static void requireSerialisable(Case scenario) {
        try (var out = new ObjectOutputStream(OutputStream.nullOutputStream())) {
            out.writeObject(scenario);
        } catch (IOException e) {
            throw new InputException(
                    (scenario.name().isEmpty() ? "On Spark, " : "In scenario " + scenario.name() + ", ")
                            + "the model cannot be sent to the executors, because it holds a " + e.getMessage()
                            + ", which is not Serializable. Keep only plain values in its components, and make the rest inside build().",
                    e);
        }
    }
}
