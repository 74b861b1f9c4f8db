package org.milepost.tools.benchmark.roads;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.milepost.internal.analysis.crossings.Crossings;
import org.milepost.internal.graph.Graph;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.data.Network;
import org.milepost.tools.data.Network.Junction;
import org.milepost.tools.data.NetworkReader;
import org.neo4j.driver.types.Point;

/** Reads the networks to measure on, and converts between their two forms. */
public final class Networks {
    private Networks() {}

    /** Drops the coordinates, so that nothing measured can lean on them, and says in the report what was read. */
    public static Network read(Path directory, Report report) throws IOException {
        Network network = NetworkReader.read(directory, report::note);
        report.note(String.format(
                Locale.ROOT,
                "Network: `%s`, %,d nodes and %,d arcs, random pairs, no coordinates. The targets are set for `dimacs-ny`.",
                directory.getFileName(),
                network.junctions().size(),
                network.roads().size()));
        return new Network(
                network.junctions().stream()
                        .map(junction -> new Junction(junction.id(), null, null))
                        .toList(),
                network.roads());
    }

    public static Graph graph(Path directory) {
        try {
            return graph(NetworkReader.read(directory, notice -> {}));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Graph graph(Network network) {
        return LibraryQueries.graphOf(network);
    }

    public static Crossings.Drawing drawing(Network network) {
        List<Point> points = network.junctions().stream()
                .map(junction -> Objects.requireNonNull(junction.location()))
                .toList();
        return new Crossings.Drawing(
                points.stream().mapToDouble(Point::x).toArray(),
                points.stream().mapToDouble(Point::y).toArray(),
                true);
    }

    public static Network of(Graph graph) {
        return new Network(
                LongStream.range(0, graph.nodeCount())
                        .mapToObj(id -> new Junction(id, null, null))
                        .toList(),
                IntStream.range(0, graph.edgeCount())
                        .mapToObj(edge ->
                                new Network.Road(graph.source(edge), graph.target(edge), graph.weight(edge), null))
                        .toList());
    }
}
