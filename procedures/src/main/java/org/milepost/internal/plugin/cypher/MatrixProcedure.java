package org.milepost.internal.plugin.cypher;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.config.Config;
import org.milepost.internal.plugin.projection.graph.GraphSnapshot;
import org.milepost.internal.plugin.projection.graph.ProjectedGraph;
import org.milepost.internal.search.SummedRow;
import org.milepost.internal.work.Streams;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** Distances from many nodes to many. */
public final class MatrixProcedure extends CypherSurface {
    private static final String SUM = "sum";

    /** One source's distances, in the order of the targets, and the sums along the same paths if they were asked for. */
    public record MatrixRow(
            Node source, List<Double> distances, @Nullable List<Double> sums) {}

    @Procedure(name = "milepost.matrix", mode = Mode.READ)
    @Description(
            "Yields a row for each source, with its distances in the order of targets; null where unreachable. Key: sum.")
    public Stream<MatrixRow> matrix(
            @Name("name") String name,
            @Name("sources") @Nullable List<Node> sources,
            @Name("targets") @Nullable List<Node> targets,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        String sum = Config.of(config, List.of(SUM)).text(SUM);
        if (sources == null || targets == null) {
            return Stream.empty();
        }
        List<@Nullable Node> rows = nodesIn(sources, "sources", "a list of nodes");
        List<@Nullable Node> columns = nodesIn(targets, "targets", "a list of nodes");
        return ask(name, graph -> {
            int[] from = locate(graph, rows, name);
            int[] to = locate(graph, columns, name);
            return stream(1, work -> {
                Iterator<SummedRow> cells = cells(
                        graph,
                        present(from),
                        Arrays.stream(present(to)).map(graph::arrival).toArray(),
                        sum,
                        work);
                return IntStream.range(0, from.length)
                        .filter(i -> rows.get(i) != null)
                        .mapToObj(i -> {
                            Node source = Objects.requireNonNull(rows.get(i));
                            if (from[i] == ABSENT) {
                                List<Double> alone = Arrays.asList(columns.stream()
                                        .map(target -> source.equals(target) ? (Double) 0.0 : null)
                                        .toArray(Double[]::new));
                                return new MatrixRow(source, alone, sum == null ? null : alone);
                            }
                            SummedRow row = cells.next();
                            return new MatrixRow(
                                    source, spread(row.distances(), to), sum == null ? null : spread(row.sums(), to));
                        });
            });
        });
    }

    private static Iterator<SummedRow> cells(
            ProjectedGraph graph, int[] from, int[] to, @Nullable String sum, Work work) {
        if (sum != null) {
            GraphSnapshot snapshot = graph.onHeap();
            return snapshot.forDistances().summedMatrix(from, to, snapshot.summand(sum), work);
        }
        Stream<double[]> rows = graph.isOnDisk()
                ? Arrays.stream(from).mapToObj(graph.distancesOnDisk(work).oneToMany(to))
                : Streams.of(graph.onHeap().forDistances().matrix(from, to, work));
        return rows.map(distances -> new SummedRow(distances, new double[0])).iterator();
    }

    /** Puts the values for the targets that are present into their columns. */
    private static List<Double> spread(double[] values, int[] targets) {
        Double[] cells = new Double[targets.length];
        for (int column = 0, next = 0; column < cells.length; column++) {
            double value = targets[column] == ABSENT ? Double.NaN : values[next++];
            if (value < Double.POSITIVE_INFINITY) {
                cells[column] = value;
            }
        }
        return Arrays.asList(cells);
    }
}
