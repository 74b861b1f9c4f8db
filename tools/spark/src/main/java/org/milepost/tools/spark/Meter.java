package org.milepost.tools.spark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.TimeoutException;
import org.apache.spark.SparkContext;
import org.apache.spark.executor.TaskMetrics;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerBlockUpdated;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.storage.BlockUpdatedInfo;

/** Measures runs within one application, and saves the figures as properties named {@code run.figure}. */
final class Meter {
    private final SparkContext context;
    private final Properties figures = new Properties();

    Meter(SparkSession spark) {
        context = spark.sparkContext();
    }

    void measure(String run, Runnable job) throws TimeoutException {
        Totals totals = new Totals();
        context.listenerBus().waitUntilEmpty();
        context.addSparkListener(totals);
        LiveHeap.takePeak();
        long begin = System.nanoTime();
        job.run();
        put(run, "nanos", System.nanoTime() - begin);
        put(run, "liveHeap", LiveHeap.takePeak());
        context.listenerBus().waitUntilEmpty();
        context.removeSparkListener(totals);
        totals.sums().forEach((figure, sum) -> put(run, figure, sum));
    }

    void put(String run, String figure, long value) {
        figures.setProperty(run + "." + figure, Long.toString(value));
    }

    void save(Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            figures.store(out, null);
        }
    }

    private static final class Totals extends SparkListener {
        private final Map<String, Long> blockBytes = new HashMap<>();
        private long taskMillis;
        private long shuffled;
        private long spilled;
        private long toDriver;

        @Override
        public synchronized void onTaskEnd(SparkListenerTaskEnd end) {
            taskMillis += end.taskInfo().duration();
            TaskMetrics task = end.taskMetrics();
            if (task != null) {
                shuffled += task.shuffleWriteMetrics().bytesWritten();
                spilled += task.diskBytesSpilled();
                toDriver += task.resultSize();
            }
        }

        @Override
        public synchronized void onBlockUpdated(SparkListenerBlockUpdated update) {
            BlockUpdatedInfo block = update.blockUpdatedInfo();
            if (block.blockId().isRDD()) {
                blockBytes.merge(block.blockId().name(), block.diskSize() + block.memSize(), Math::max);
            }
        }

        synchronized Map<String, Long> sums() {
            long kept = blockBytes.values().stream().mapToLong(Long::longValue).sum();
            return Map.of(
                    "taskMillis",
                    taskMillis,
                    "shuffled",
                    shuffled,
                    "spilled",
                    spilled,
                    "kept",
                    kept,
                    "toDriver",
                    toDriver);
        }
    }
}
