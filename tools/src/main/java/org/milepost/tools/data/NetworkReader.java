package org.milepost.tools.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.milepost.tools.data.Network.Junction;
import org.milepost.tools.data.Network.Road;

/** Reads a folder's {@code edges.csv} and, if there is one, its {@code nodes.csv}. */
public final class NetworkReader {
    private final Consumer<String> notices;
    private final Map<String, Integer> idToIndex = new HashMap<>();
    private final List<Junction> junctions = new ArrayList<>();
    private final List<Road> roads = new ArrayList<>();

    private NetworkReader(Consumer<String> notices) {
        this.notices = notices;
    }

    /** Junctions and roads keep the order of the files. What had to be assumed is told to {@code notices}. */
    public static Network read(Path directory, Consumer<String> notices) throws IOException {
        Path edges = CsvFile.find(directory, "edges")
                .orElseThrow(() -> new BadDataException(
                        directory,
                        "it holds no edges.csv or edges.csv.gz. Add one with columns source, target, weight."));
        Optional<Path> nodes = CsvFile.find(directory, "nodes");
        NetworkReader reader = new NetworkReader(notices);
        if (nodes.isPresent()) {
            reader.readJunctions(nodes.get());
        }
        reader.readRoads(edges, nodes.isPresent());
        return new Network(reader.withNumericIds(), reader.roads);
    }

    private void readJunctions(Path path) throws IOException {
        try (CsvFile file = CsvFile.open(path, List.of("id"), notices)) {
            Positions positions = Positions.in(file);
            while (file.next()) {
                String id = file.id("id");
                if (idToIndex.putIfAbsent(id, junctions.size()) != null) {
                    throw file.error("the id '" + id + "' is on an earlier line too. Give each node its own id.");
                }
                junctions.add(new Junction(id, file.optionalText("name"), positions.current()));
            }
        }
    }

    private void readRoads(Path path, boolean junctionsListed) throws IOException {
        try (CsvFile file = CsvFile.open(path, List.of("source", "target"), notices)) {
            Optional<String> weight = file.column("weight", "length");
            if (weight.isEmpty()) {
                notices.accept(
                        path + " has no weight column among " + file.columns() + ", so every road has length 1.");
            }
            while (file.next()) {
                int source = junction(file, "source", junctionsListed);
                int target = junction(file, "target", junctionsListed);
                double length = weight.isPresent() ? length(file, weight.get()) : 1;
                roads.add(new Road(source, target, length, file.optionalText("name")));
            }
        }
        if (roads.isEmpty()) {
            throw new BadDataException(path, "there are no rows below the header. Add a row for each directed road.");
        }
    }

    private int junction(CsvFile file, String column, boolean junctionsListed) throws BadDataException {
        String id = file.id(column);
        Integer known = idToIndex.get(id);
        if (known != null) {
            return known;
        }
        if (junctionsListed) {
            throw file.error("the " + column + " '" + id + "' is not in nodes.csv. Add it there, or remove that file.");
        }
        idToIndex.put(id, junctions.size());
        junctions.add(new Junction(id, null, null));
        return junctions.size() - 1;
    }

    private static double length(CsvFile file, String column) throws BadDataException {
        double length = file.number(column);
        if (length < 0) {
            throw file.error("the " + column + " '" + file.text(column) + "' is negative. Use 0 or more.");
        }
        return length;
    }

    /** Turns the ids into numbers only if that loses nothing for any of them, so "007" and "7" stay apart. */
    private List<Junction> withNumericIds() {
        Optional<String> text = junctions.stream()
                .map(junction -> junction.id().toString())
                .filter(id -> !spellsLong(id))
                .findFirst();
        if (text.isPresent()) {
            notices.accept("Ids are kept as text, since '" + text.get() + "' is not a plain 64-bit integer.");
            return junctions;
        }
        return junctions.stream()
                .map(named -> new Junction(Long.valueOf(named.id().toString()), named.name(), named.location()))
                .toList();
    }

    private static boolean spellsLong(String id) {
        try {
            return Long.toString(Long.parseLong(id)).equals(id);
        } catch (NumberFormatException e) {
            return false;
        }
    }
}
