package org.milepost.tools.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.Map;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.spark.api.plugin.DriverPlugin;
import org.apache.spark.api.plugin.ExecutorPlugin;
import org.apache.spark.api.plugin.PluginContext;
import org.apache.spark.api.plugin.SparkPlugin;
import org.jspecify.annotations.Nullable;

/**
 * Has each executor collect its garbage every {@code spark.liveHeap.millis} and tell the driver what is left. Spark's own
 * peak counts garbage, so it only ever shows the size of the heap.
 */
public final class LiveHeap implements SparkPlugin {
    private static final AtomicLong PEAK = new AtomicLong();

    /** On the driver, the most bytes that any executor has reported since the last call, or 0 without this plugin. */
    static long takePeak() {
        return PEAK.getAndSet(0);
    }

    @Override
    public DriverPlugin driverPlugin() {
        return new DriverPlugin() {
            @Override
            public @Nullable Object receive(Object bytes) {
                PEAK.accumulateAndGet((Long) bytes, Math::max);
                return null;
            }
        };
    }

    @Override
    public ExecutorPlugin executorPlugin() {
        return new ExecutorPlugin() {
            @Override
            public void init(PluginContext context, Map<String, String> fromDriver) {
                long interval = Long.parseLong(context.conf().get("spark.liveHeap.millis"));
                new Timer("live-heap", true).schedule(new Sample(context), interval, interval);
            }
        };
    }

    private static final class Sample extends TimerTask {
        private final PluginContext context;

        Sample(PluginContext context) {
            this.context = context;
        }

        @Override
        public void run() {
            System.gc();
            // As of the collection's end, since tasks allocate again at once.
            long live = ManagementFactory.getMemoryPoolMXBeans().stream()
                    .filter(pool -> pool.getType() == MemoryType.HEAP)
                    .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                    .sum();
            try {
                context.send(live);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
