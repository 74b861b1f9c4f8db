package org.milepost.api;

import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.milepost.MilepostException;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Work;

/** What the calls of all oracles share: their memory and threads, their end on an interrupt, and checks of arguments. */
final class Calls {
    /** The plugin tells its entries apart by a random nonce. Here equal builds must give equal labels. */
    static final long LABEL_NONCE = 0;

    private Calls() {}

    static MemoryBudget halfOfTheHeap() {
        return new MemoryBudget(Runtime.getRuntime().maxMemory() / 2);
    }

    static Work onThisThread(MemoryBudget budget) {
        return new Work(budget, 1, Calls::stopIfInterrupted);
    }

    static Work onAllCores(MemoryBudget budget) {
        return new Work(budget, Runtime.getRuntime().availableProcessors(), Calls::stopIfInterrupted);
    }

    /** Runs a call and closes its work. A wait for a lock has its own error for an interrupt, which this replaces. */
    static <T> T run(Work work, Function<Work, T> call) {
        try (work) {
            return call.apply(work);
        } catch (MilepostException e) {
            stopIfInterrupted();
            throw e;
        }
    }

    private static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The calling thread was interrupted.");
        }
    }

    static int node(int node, int nodeCount) {
        return numbered("node", node, nodeCount);
    }

    static int edge(int edge, int edgeCount) {
        return numbered("edge", edge, edgeCount);
    }

    private static int numbered(String kind, int number, int count) {
        if (number < 0 || number >= count) {
            throw new MilepostException("There is no " + kind + " " + number
                    + (count == 0 ? ". The graph has none." : ". Use a number from 0 to " + (count - 1) + "."));
        }
        return number;
    }

    static long atLeast(long least, String name, long value) {
        if (value < least) {
            throw new MilepostException(name + " is " + value + ". Use " + least + " or more.");
        }
        return value;
    }

    /** As Cypher spells it. */
    static String nameOf(Enum<?> method) {
        return method.name().toLowerCase(Locale.ROOT);
    }

    static <M extends Enum<M>> M method(String name, M[] methods) {
        return Arrays.stream(methods)
                .filter(method -> method.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new MilepostException("There is no method '" + name + "'. Use one of "
                        + Arrays.stream(methods).map(Calls::nameOf).toList() + "."));
    }
}
