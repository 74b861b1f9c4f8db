package org.milepost.tools.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.milepost.tools.data.Movements.Entity;
import org.milepost.tools.data.Movements.Fix;

/** Reads a file of fixes, be it a {@code fixes.csv} or a public export, and drops the rows that give none. */
public final class MovementReader {
    private static final List<Role> ROLES =
            List.of(Role.ENTITY, Role.TIME, Role.LONGITUDE, Role.LATITUDE, Role.X, Role.Y);

    private final CsvFile file;
    private final Columns columns;
    private final DroppedRows dropped;
    private final String entityColumn;
    private final FixTimes times;
    private final Positions positions;
    private final boolean receiver;
    private final Optional<String> nameColumn;
    private final Optional<String> visibleColumn;
    private final Map<String, String> idToName;
    private final List<FixRow> rows = new ArrayList<>();

    private MovementReader(CsvFile file, Hints hints, Map<String, String> names) throws BadDataException {
        this.file = file;
        idToName = new HashMap<>(names);
        columns = new Columns(file, hints);
        dropped = new DroppedRows(file);
        entityColumn = columns.required(Role.ENTITY);
        times = new FixTimes(file, columns, hints.timeFormat(), dropped);
        positions = Positions.in(file, columns)
                .orElseThrow(() -> file.headerError(
                        "none of the columns " + file.columns() + " is known as a position. " + Positions.REMEDY));
        List<String> keys = file.columns().stream().map(Role::key).toList();
        boolean ais = keys.contains("mmsi");
        receiver = ais || keys.stream().anyMatch(key -> key.matches("(vehicle)+(id|label)|.*(trip|route)id"));
        nameColumn = ais ? columns.extra("(vessel)?name", "the entity's name") : Optional.empty();
        visibleColumn = keys.contains("locationlong")
                ? columns.extra("visible", "false for Movebank's outliers")
                : Optional.empty();
    }

    /** Reads a folder's {@code fixes.csv} and, if there is one, its {@code entities.csv}. */
    public static Movements read(Path directory, Consumer<String> notices) throws IOException {
        Path path = CsvFile.find(directory, "fixes")
                .orElseThrow(() -> new BadDataException(
                        directory, "it holds no fixes.csv or fixes.csv.gz. Add one with columns entity, time, x, y."));
        return read(path, CsvFile.find(directory, "entities"), Hints.NONE, notices, legend -> {})
                .movements();
    }

    /**
     * Fixes keep the order of the file. What was assumed or dropped is told to {@code notices}, and how each column
     * was read to {@code legends}.
     */
    public static Recording read(
            Path fixes, Optional<Path> entities, Hints hints, Consumer<String> notices, Consumer<String> legends)
            throws IOException {
        Map<String, String> names = entities.isPresent() ? readNames(entities.get(), notices) : Map.of();
        String remedy = "Start it with a header such as entity,time,lon,lat, or name its columns with --entity, --time,"
                + " --longitude and --latitude.";
        try (CsvFile file = CsvFile.open(fixes, header -> hints.filled(ROLES, header), remedy, notices)) {
            return new MovementReader(file, hints, names).readAll(legends);
        }
    }

    private Recording readAll(Consumer<String> legends) throws BadDataException {
        while (file.nextOfAnyWidth()) {
            times.refuseRounded();
            file.refuseRoundedId(entityColumn);
            try {
                readRow();
            } catch (BadDataException fault) {
                dropped.unreadable(fault);
            }
        }
        List<FixRow> kept = times.settle(rows, receiver);
        legends.accept(columns.legend());
        dropped.report(kept.size());
        return new Recording(movements(kept), times.format());
    }

    private void readRow() throws BadDataException {
        file.checkWidth();
        if (file.missing(entityColumn)) {
            dropped.unknown("with no entity", file.line(), file.quoted(entityColumn));
        } else if (file.missing(times.column())) {
            dropped.unknown("with no time", file.line(), file.quoted(times.column()));
        } else if (positions.unknown(receiver)) {
            dropped.unknown("with no known position", file.line(), positions.cells());
        } else if (visibleColumn.isPresent() && "false".equalsIgnoreCase(file.optionalText(visibleColumn.get()))) {
            dropped.unknown("marked as not visible", file.line(), positions.cells());
        } else {
            String id = file.text(entityColumn);
            rows.add(new FixRow(file.line(), id, times.current(), Objects.requireNonNull(positions.current())));
            if (nameColumn.isPresent() && !file.missing(nameColumn.get())) {
                idToName.putIfAbsent(id, file.text(nameColumn.get()));
            }
        }
    }

    private Movements movements(List<FixRow> kept) {
        Map<String, Integer> idToIndex = new HashMap<>();
        List<Entity> entities = new ArrayList<>();
        List<Fix> fixes = new ArrayList<>();
        for (FixRow row : kept) {
            int entity = idToIndex.computeIfAbsent(row.entity(), unseen -> entities.size());
            if (entity == entities.size()) {
                entities.add(new Entity(row.entity(), idToName.getOrDefault(row.entity(), row.entity())));
            }
            fixes.add(new Fix(entity, row.time(), row.location()));
        }
        List<String> ids = entities.stream().map(Entity::id).toList();
        Lookalikes.among(ids).or(() -> Lookalikes.formatted(ids)).ifPresent(file::notice);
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
}
