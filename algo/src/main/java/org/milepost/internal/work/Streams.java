package org.milepost.internal.work;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Streams that stay lazy under an iterator, which is how Neo4j reads them. {@code flatMap} would buffer each part whole. */
public final class Streams {
    private Streams() {}

    /** The items of the current part, then of the next, for as long as {@code advance} finds one. */
    public static <T> Stream<T> concat(Supplier<Iterator<T>> currentPart, BooleanSupplier advance) {
        return of(new Iterator<T>() {
            private Iterator<T> part = currentPart.get();
            private boolean ended;

            @Override
            public boolean hasNext() {
                while (!ended && !part.hasNext()) {
                    ended = !advance.getAsBoolean();
                    part = ended ? part : currentPart.get();
                }
                return !ended;
            }

            @Override
            public T next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return part.next();
            }
        });
    }

    /** The items that {@code expand} gives for each of the parts. */
    public static <P, T> Stream<T> flatten(Stream<P> parts, Function<P, Iterator<T>> expand) {
        Iterator<P> remaining = parts.iterator();
        return concat(
                () -> remaining.hasNext() ? expand.apply(remaining.next()) : Collections.emptyIterator(),
                remaining::hasNext);
    }

    public static <T> Stream<T> of(Iterator<T> items) {
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(items, Spliterator.ORDERED), false);
    }

    /** Merges streams that are each in this order. */
    public static <T> Stream<T> merge(List<Stream<T>> parts, Comparator<? super T> order) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        record Head<T>(T item, Iterator<T> rest) {}
        PriorityQueue<Head<T>> heads = new PriorityQueue<>(Comparator.comparing(Head::item, order));
        Consumer<Iterator<T>> advance = rest -> {
            if (rest.hasNext()) {
                heads.add(new Head<>(rest.next(), rest));
            }
        };
        parts.forEach(part -> advance.accept(part.iterator()));
        return of(new Iterator<T>() {
            @Override
            public boolean hasNext() {
                return !heads.isEmpty();
            }

            @Override
            public T next() {
                Head<T> first = heads.remove();
                advance.accept(first.rest);
                return first.item;
            }
        });
    }

    /** Sorts each run of items that tie in the order that they come in. */
    public static <T> Stream<T> breakingTies(
            Stream<T> items, Comparator<? super T> order, Comparator<? super T> tieBreak) {
        Iterator<T> rest = items.iterator();
        Queue<T> ahead = new ArrayDeque<>();
        return concat(
                () -> {
                    List<T> run = new ArrayList<>();
                    while (!ahead.isEmpty() || (rest.hasNext() && ahead.add(rest.next()))) {
                        if (!run.isEmpty() && order.compare(run.get(0), ahead.element()) != 0) {
                            break;
                        }
                        run.add(ahead.remove());
                    }
                    run.sort(tieBreak);
                    return run.iterator();
                },
                () -> !ahead.isEmpty());
    }

    /** For iterators so long that a stream's own would cost too much. */
    public static <T, R> Iterator<R> map(Iterator<T> items, Function<T, R> mapping) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return items.hasNext();
            }

            @Override
            public R next() {
                return mapping.apply(items.next());
            }
        };
    }
}
