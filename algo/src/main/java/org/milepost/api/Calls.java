package org.milepost.api;

import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.CancellationException;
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

    private static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The calling thread was interrupted.");
        }
    }

    static int node(int node, int nodeCount) {
        if (node < 0 || node >= nodeCount) {
            throw new MilepostException(
                    "There is no node " + node + ". Use a number from 0 to " + (nodeCount - 1) + ".");
        }
        return node;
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
