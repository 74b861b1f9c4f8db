package org.milepost.tools.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.milepost.tools.data.Movements.Entity;
import org.milepost.tools.data.Movements.Fix;

/** Reads a folder's {@code fixes.csv} and, if there is one, its {@code entities.csv}. */
public final class MovementReader {
    private static final Pattern WHOLE = Pattern.compile("[+-]?\\d{1,18}");
    private static final Pattern FRACTION = Pattern.compile("[+-]?\\d*[.,]\\d+([eE][+-]?\\d+)?");

    private MovementReader() {}

    /** Fixes keep the order of the file. What had to be assumed is told to {@code notices}. */
    public static Movements read(Path directory, Consumer<String> notices) throws IOException {
        Path path = CsvFile.find(directory, "fixes")
                .orElseThrow(() -> new BadDataException(
                        directory, "it holds no fixes.csv or fixes.csv.gz. Add one with columns entity, time, x, y."));
        Optional<Path> names = CsvFile.find(directory, "entities");
        Map<String, String> idToName = names.isPresent() ? readNames(names.get(), notices) : Map.of();
        Map<String, Integer> idToIndex = new HashMap<>();
        List<Entity> entities = new ArrayList<>();
        List<Fix> fixes = new ArrayList<>();
        try (CsvFile file = CsvFile.open(path, List.of("entity", "time"), notices)) {
            Positions positions = Positions.in(file);
            while (file.next()) {
                String id = file.id("entity");
                int entity = idToIndex.computeIfAbsent(id, unseen -> entities.size());
                if (entity == entities.size()) {
                    entities.add(new Entity(id, idToName.getOrDefault(id, id)));
                }
                fixes.add(new Fix(entity, time(file), positions.current()));
            }
            if (fixes.stream().noneMatch(fix -> fix.time() != null && fix.location() != null)) {
                throw new BadDataException(
                        path,
                        "no row has both a time and a position under the columns " + file.columns()
                                + ". Add a row for each fix, with its position in x, y or in lon, lat.");
            }
        }
        return new Movements(entities, fixes);
    }

    private static Map<String, String> readNames(Path path, Consumer<String> notices) throws IOException {
        Map<String, String> idToName = new HashMap<>();
        try (CsvFile file = CsvFile.open(path, List.of("entity", "name"), notices)) {
            while (file.next()) {
                String id = file.id("entity");
                String name = file.optionalText("name");
                if (idToName.put(id, name == null ? id : name) != null) {
                    throw file.error("the entity '" + id + "' is on an earlier line too. List each entity once.");
                }
            }
        }
        return idToName;
    }

    /** Only the file knows its decimal mark, so numbers are read here. All other text goes to the plugin as it is. */
    private static @Nullable Object time(CsvFile file) throws BadDataException {
        String text = file.optionalText("time");
        if (text == null) {
            return null;
        }
        if (WHOLE.matcher(text).matches()) {
            return Long.valueOf(text);
        }
        return FRACTION.matcher(text).matches() ? (Object) file.number("time") : text;
    }
}
