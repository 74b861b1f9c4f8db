package org.milepost.internal.disk.planar;

import java.util.function.BiFunction;
import org.milepost.internal.disk.forest.Connectivity;
import org.milepost.internal.disk.lists.Cursor;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.graph.IntPairs;

/** {@link Connectivity} for edges that are tables of two columns. */
final class Forests {
    private Forests() {}

    /** The results of {@link #spanning} and {@link #components}. */
    record Forest(Table edges, Table labels) {}

    /** Each edge of a drawing, once. */
    static Table edges(Table drawing) {
        return drawing.map(2, (arc, out) -> {
            if (arc.get(Faces.TAIL) < arc.get(Faces.HEAD)) {
                out.add(arc.get(Faces.TAIL), arc.get(Faces.HEAD));
            }
        });
    }

    static Table spanning(Table edges, Tables tables) {
        return toTable(apply(Connectivity::forest, edges, tables), tables);
    }

    /** Each node that has an edge, and the least of its component. Sorted. */
    static Table components(Table edges, Tables tables) {
        return toTable(apply(Connectivity::components, edges, tables), tables);
    }

    static Forest of(Table edges, Tables tables) {
        Connectivity both = apply(Connectivity::of, edges, tables);
        return new Forest(toTable(both.forest(), tables), toTable(both.components(), tables));
    }

    /** As {@link IntPairs}, in a run that is the caller's to delete. */
    static Run toRun(Table edges, Tables tables) {
        Run.Writer pairs = new Run.Writer(tables.store, 1);
        edges.forEach(edge -> pairs.add(IntPairs.of(edge.get(0), edge.get(1))));
        return pairs.finish();
    }

    private static <T> T apply(BiFunction<Run, BlockStore, T> algorithm, Table edges, Tables tables) {
        Run pairs = toRun(edges, tables);
        T result = algorithm.apply(pairs, tables.store);
        pairs.delete(tables.store);
        return result;
    }

    private static Table toTable(Run pairs, Tables tables) {
        return tables.write(2, out -> {
            try (Cursor pair = new Cursor(pairs, tables.store)) {
                for (; pair.more(); pair.advance()) {
                    out.add(pair.reader.high(0), pair.reader.low(0));
                }
            }
        });
    }
}
