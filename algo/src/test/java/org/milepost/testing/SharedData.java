package org.milepost.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.work.Work;

/** The real networks and tracks. A test that asks for an absent one is skipped. */
public final class SharedData {
    private SharedData() {}

    public record Expected(int source, int target, double distance) {}

    public record Network(Graph graph, List<Expected> expected) {}

    public static Network network(String name) {
        Long2IntOpenHashMap idToIndex = new Long2IntOpenHashMap();
        forEachRow(name, "nodes.csv.gz", row -> idToIndex.put(Long.parseLong(row[0]), idToIndex.size()));
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        forEachRow(
                name,
                "edges.csv.gz",
                row -> builder.addEdge(
                        idToIndex.get(Long.parseLong(row[0])),
                        idToIndex.get(Long.parseLong(row[1])),
                        Double.parseDouble(row[2]),
                        false));
        List<Expected> expected = new ArrayList<>();
        forEachRow(
                name,
                "expected-distances.csv",
                row -> expected.add(new Expected(
                        idToIndex.get(Long.parseLong(row[0])),
                        idToIndex.get(Long.parseLong(row[1])),
                        row[2].isEmpty() ? Double.POSITIVE_INFINITY : Double.parseDouble(row[2]))));
        return new Network(builder.build(idToIndex.size()), expected);
    }

    /** The columns that tests read come first and are never quoted, so splitting at commas is enough. */
    public static void forEachRow(String name, String fileName, Consumer<String[]> action) {
        Path file = Path.of(System.getProperty("milepost.data", "../../shared/data"), name, fileName);
        assumeTrue(Files.exists(file), () -> "No real data at " + file);
        try (InputStream raw = Files.newInputStream(file);
                BufferedReader reader = new BufferedReader(new InputStreamReader(
                        fileName.endsWith(".gz") ? new GZIPInputStream(raw, 1 << 16) : raw, StandardCharsets.UTF_8))) {
            reader.lines().skip(1).map(line -> line.split(",", -1)).forEach(action);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
