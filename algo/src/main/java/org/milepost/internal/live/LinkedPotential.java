package org.milepost.internal.live;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.milepost.internal.search.Distances;
import org.milepost.internal.work.Work;

/**
 * Lower bounds to a target over an index and some {@link Link}s. Each link is priced to the target once, by Dijkstra's
 * search among the links. Only those that shorten the way from their own tail are kept, and a node then costs one question
 * for each of them that is nearer to the target than the node.
 *
 * <p>The prices come from the index's bounds and not from its distances, which may be greater: mixing the two would not be
 * consistent. An instance serves one thread.
 */
final class LinkedPotential implements IntToDoubleFunction {
    private final IntToDoubleFunction direct;

    /** By ascending price. */
    private final List<Priced> useful = new ArrayList<>();

    /** {@code price} is the length from the link's tail, through it, to the target. */
    private record Priced(IntToDoubleFunction toTail, double price) {}

    LinkedPotential(Distances index, List<Link> links, int target, Work work) {
        direct = index.lowerBoundsTo(target, work);
        double[] prices = links.stream()
                .mapToDouble(link -> link.length() + direct.applyAsDouble(link.head()))
                .toArray();
        IntArrayList open = IntArrayList.toList(IntStream.range(0, prices.length));
        while (!open.isEmpty()) {
            work.checkpoint();
            int next = open.intStream()
                    .reduce((a, b) -> prices[b] < prices[a] ? b : a)
                    .orElseThrow();
            open.rem(next);
            int tail = links.get(next).tail();
            if (prices[next] < applyAsDouble(tail)) {
                IntToDoubleFunction toTail = index.lowerBoundsTo(tail, work);
                useful.add(new Priced(toTail, prices[next]));
                open.forEach(other -> {
                    Link link = links.get(other);
                    prices[other] =
                            Math.min(prices[other], link.length() + toTail.applyAsDouble(link.head()) + prices[next]);
                });
            }
        }
    }

    @Override
    public double applyAsDouble(int node) {
        double best = direct.applyAsDouble(node);
        for (int i = 0; i < useful.size() && useful.get(i).price < best; i++) {
            best = Math.min(best, useful.get(i).toTail.applyAsDouble(node) + useful.get(i).price);
        }
        return best;
    }
}
