package org.milepost.internal.plugin.cypher;

import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.plugin.projection.tracks.GroupingSnapshot;
import org.milepost.internal.trajectory.groups.Grouping;
import org.milepost.internal.trajectory.reading.TimeScale;
import org.milepost.internal.trajectory.shapes.GroupCentre;
import org.milepost.internal.trajectory.shapes.MapLines;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.Transaction;

/** Writes the lines of groups as a FeatureCollection of RFC 7946. The text is ASCII, and safe inside an HTML script. */
final class GeoJson {
    private static final HexFormat HEX = HexFormat.of();

    /** Reserved twice over, which covers the builder's spare room, the string and Neo4j's copy of it. */
    private static final int BYTES_PER_CHARACTER = 2;

    private final GroupingSnapshot entry;
    private final TrackSpace space;
    private final Captions captions;
    private final Work work;
    private final Growth growth;
    private final StringBuilder text = new StringBuilder();
    private long writes;

    GeoJson(GroupingSnapshot entry, @Nullable String captionProperty, Transaction transaction, Work work) {
        this.entry = entry;
        this.work = work;
        captions = new Captions(entry.entities(), captionProperty, transaction);
        space = TrackSpace.of(entry, work);
        growth = new Growth(work, BYTES_PER_CHARACTER, "the GeoJSON text");
    }

    String collection(Stream<Grouping.Group> groups) {
        write("{\"type\":\"FeatureCollection\",\"features\":");
        array(groups.iterator(), this::feature);
        write("}");
        return text.toString();
    }

    private void feature(Grouping.Group group) {
        TimeScale scale = entry.scale();
        write("{\"type\":\"Feature\",\"geometry\":");
        new GroupCentre(space.tracks(), group, work).withPath(TrackSpace.BYTES_PER_POINT, path -> {
            geometry(path.stream().map(space::coordinates).toList());
            return path;
        });
        write(",\"properties\":{\"members\":");
        array(Arrays.stream(group.members()).iterator(), member -> string(captions.of(member)));
        write(",\"size\":" + group.members().length + ",\"startTime\":");
        time(scale.time(group.start()));
        write(",\"endTime\":");
        time(scale.time(group.end()));
        write(",\"duration\":" + (group.end() - group.start()) / scale.ticksPerUnit() + "}}");
    }

    private void geometry(List<double[]> path) {
        List<List<double[]>> lines = MapLines.of(path, space.tracks().isGeographic(), work);
        if (lines.isEmpty()) {
            write("{\"type\":\"Point\",\"coordinates\":");
            position(path.get(0));
        } else if (lines.size() == 1) {
            write("{\"type\":\"LineString\",\"coordinates\":");
            array(lines.get(0).iterator(), this::position);
        } else {
            write("{\"type\":\"MultiLineString\",\"coordinates\":");
            array(lines.iterator(), line -> array(line.iterator(), this::position));
        }
        write("}");
    }

    private void position(double[] at) {
        write("[" + at[0] + "," + at[1] + (space.dimensions() == 3 ? "," + at[2] : "") + "]");
    }

    private void time(Object time) {
        if (time instanceof ZonedDateTime zoned) {
            string(DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(zoned));
        } else if (time instanceof LocalDateTime local) {
            string(DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(local));
        } else {
            write(time.toString());
        }
    }

    /** Escapes all but plain ASCII, since a lone surrogate would not survive the way to the client as UTF-8. */
    private void string(String value) {
        write("\"");
        for (int i = 0; i < value.length(); i++) {
            char unit = value.charAt(i);
            if (unit == '"' || unit == '\\') {
                write("\\" + unit);
            } else if (unit < ' ' || unit > '~' || unit == '<' || unit == '>' || unit == '&') {
                write("\\u" + HEX.toHexDigits(unit));
            } else {
                write(String.valueOf(unit));
            }
        }
        write("\"");
    }

    private <T> void array(Iterator<T> items, Consumer<T> writeItem) {
        write("[");
        for (String separator = ""; items.hasNext(); separator = ",") {
            write(separator);
            writeItem.accept(items.next());
        }
        write("]");
    }

    private void write(String piece) {
        work.tick(writes++);
        growth.ensure((long) text.length() + piece.length());
        text.append(piece);
    }
}
