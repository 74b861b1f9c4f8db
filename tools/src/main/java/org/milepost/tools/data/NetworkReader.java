package org.milepost.tools.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.milepost.tools.data.Network.Junction;
import org.milepost.tools.data.Network.Road;

/** Reads a folder's {@code edges.csv} and, if there is one, its {@code nodes.csv}. */
public final class NetworkReader {
    private static final List<Role> ENDS = List.of(Role.SOURCE, Role.TARGET);
    private static final List<Role> NODE_ROLES = List.of(Role.ID, Role.LONGITUDE, Role.LATITUDE, Role.X, Role.Y);

    private final Hints hints;
    private final Consumer<String> notices;
    private final Consumer<String> legends;
    private final Map<String, Integer> idToIndex = new HashMap<>();
    private final List<Junction> junctions = new ArrayList<>();
    private final List<Road> roads = new ArrayList<>();

    private NetworkReader(Hints hints, Consumer<String> notices, Consumer<String> legends) {
        this.hints = hints;
        this.legends = legends;
        this.notices = notices;
    }

    /** Junctions and roads keep the order of the files. What had to be assumed is told to {@code notices}. */
    public static Network read(Path directory, Consumer<String> notices) throws IOException {
        Path edges = CsvFile.find(directory, "edges")
                .orElseThrow(() -> new BadDataException(
                        directory,
                        "it holds no edges.csv or edges.csv.gz. Add one with columns source, target, weight."));
        return read(edges, CsvFile.find(directory, "nodes"), Hints.NONE, notices, legend -> {});
    }

    /** Whether a file of any name is one of edges, by the options or by its header. */
    public static boolean holdsEdges(Path path, Hints hints) throws IOException {
        if (hints.names(Role.SOURCE) || hints.names(Role.TARGET)) {
            return true;
        }
        TextFile text = TextFile.inspect(path, notice -> {});
        try {
            return hints.filled(
                            ENDS,
                            CsvHeader.find(text, header -> hints.filled(ENDS, header), "")
                                    .columns())
                    == ENDS.size();
        } catch (BadDataException noSuchHeader) {
            return false;
        }
    }

    /** Also tells {@code legends} how each file's columns were read. */
    public static Network read(
            Path edges, Optional<Path> nodes, Hints hints, Consumer<String> notices, Consumer<String> legends)
            throws IOException {
        NetworkReader reader = new NetworkReader(hints, notices, legends);
        if (nodes.isPresent()) {
            reader.readJunctions(nodes.get());
        }
        reader.readRoads(edges, nodes.isPresent());
        return new Network(reader.withNumericIds(), reader.roads);
    }

    private void readJunctions(Path path) throws IOException {
        String remedy = "Start it with a header that names the column id, or give --id.";
        try (CsvFile file = CsvFile.open(path, header -> hints.filled(NODE_ROLES, header), remedy, notices)) {
            Columns columns = new Columns(file, hints);
            String idColumn = columns.required(Role.ID);
            Optional<Positions> positions = Positions.in(file, columns);
            Optional<String> name = columns.extra("name", "name");
            legends.accept(columns.legend());
            while (file.next()) {
                String id = file.id(idColumn);
                if (idToIndex.putIfAbsent(id, junctions.size()) != null) {
                    throw file.error("the id '" + id + "' is on an earlier line too. Give each node its own id.");
                }
                junctions.add(new Junction(
                        id,
                        name(file, name),
                        positions.isPresent() ? positions.get().current() : null));
            }
        }
        if (junctions.isEmpty()) {
            throw new BadDataException(path, "there are no rows below the header. List the nodes, or remove the file.");
        }
    }

    private void readRoads(Path path, boolean junctionsListed) throws IOException {
        String remedy = "Start it with a header that names the columns source, target, or give --source and --target.";
        try (CsvFile file = CsvFile.open(path, header -> hints.filled(ENDS, header), remedy, notices)) {
            Columns columns = new Columns(file, hints);
            String sourceColumn = columns.required(Role.SOURCE);
            String targetColumn = columns.required(Role.TARGET);
            Optional<String> weight = columns.optional(Role.WEIGHT);
            Optional<String> name = columns.extra("name", "name");
            legends.accept(columns.legend());
            if (weight.isEmpty()) {
                notices.accept(path + " has no weight column among " + file.columns()
                        + ", so every road has length 1. --weight names one.");
            }
            while (file.next()) {
                int source = junction(file, sourceColumn, junctionsListed);
                int target = junction(file, targetColumn, junctionsListed);
                double length = weight.isPresent() ? length(file, weight.get()) : 1;
                roads.add(new Road(source, target, length, name(file, name)));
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
            throw file.error("the " + column + " '" + id + "' is not in nodes.csv, whose first id is '"
                    + junctions.get(0).id() + "'. Spell ids alike, add it there, or remove that file.");
        }
        idToIndex.put(id, junctions.size());
        junctions.add(new Junction(id, null, null));
        return junctions.size() - 1;
    }

    private static @Nullable String name(CsvFile file, Optional<String> column) throws BadDataException {
        return column.isPresent() ? file.optionalText(column.get()) : null;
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
            Lookalikes.among(junctions.stream()
                            .map(junction -> junction.id().toString())
                            .toList())
                    .ifPresent(notices);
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
