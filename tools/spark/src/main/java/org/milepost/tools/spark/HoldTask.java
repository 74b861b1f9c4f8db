package org.milepost.tools.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.apache.spark.TaskContext;
import org.apache.spark.api.plugin.DriverPlugin;
import org.apache.spark.api.plugin.ExecutorPlugin;
import org.apache.spark.api.plugin.PluginContext;
import org.apache.spark.api.plugin.SparkPlugin;
import org.apache.spark.executor.TaskMetrics;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;

/**
 * Holds one task of an application for ever, after its work and before Spark hears of it. The job then cannot end until
 * that executor dies, so a test can kill it midway without a race.
 *
 * <p>{@code spark.hold.file} names a file, into which the executor writes its process id and a line end. {@code
 * spark.hold.after} is {@code shuffle} for the first task that reads a shuffle on an executor that has written one, or
 * {@code output} for the first that writes to Neo4j.
 */
public final class HoldTask implements SparkPlugin {
    @Override
    public @Nullable DriverPlugin driverPlugin() {
        return null;
    }

    @Override
    public ExecutorPlugin executorPlugin() {
        return new Holder();
    }

    private static final class Holder implements ExecutorPlugin {
        private volatile String file = "";
        private volatile boolean afterOutput;
        private volatile boolean hasWrittenShuffle;

        @Override
        public void init(PluginContext context, Map<String, String> fromDriver) {
            file = context.conf().get("spark.hold.file");
            afterOutput = context.conf().get("spark.hold.after").equals("output");
        }

        @Override
        public void onTaskStart() {
            TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> finish(task.taskMetrics()));
        }

        private void finish(TaskMetrics task) {
            boolean due = afterOutput
                    ? hasWrittenToNeo4j(task)
                    : hasWrittenShuffle && task.shuffleReadMetrics().recordsRead() > 0;
            if (task.shuffleWriteMetrics().recordsWritten() > 0) {
                hasWrittenShuffle = true;
            }
            if (due && isFirst()) {
                while (true) {
                    LockSupport.park();
                }
            }
        }

        /** The connector counts its rows in an accumulator of its own, and not as the task's output. */
        private static boolean hasWrittenToNeo4j(TaskMetrics task) {
            return task.accumulators()
                    .exists(counter -> counter.name().contains("number of records written") && !counter.isZero());
        }

        private boolean isFirst() {
            try {
                Files.writeString(
                        Files.createFile(Path.of(file)), ProcessHandle.current().pid() + "\n");
                return true;
            } catch (FileAlreadyExistsException anotherWasHeld) {
                return false;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
