package org.milepost.internal.trajectory.storyline;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.milepost.internal.trajectory.groups.GroupFilter;
import org.milepost.internal.trajectory.groups.Grouping;
import org.milepost.internal.trajectory.storyline.Columns.Knot;
import org.milepost.internal.work.Work;

/** Draws who was together when, as SVG text that holds no script and refers to nothing outside itself. */
public final class Storyline {
    /** Paul Tol's muted scheme, which colour-blind readers can tell apart. The palest come last. */
    private static final List<String> PALETTE =
            List.of("#332288", "#CC6677", "#117733", "#AA4499", "#44AA99", "#882255", "#999933", "#88CCEE", "#DDCC77");

    private static final String BAND = "#E4E9F1";
    private static final String INK = "#222B36";
    private static final String FAINT_INK = "#5B6675";
    private static final int MARGIN = 20;
    private static final int LINE_HEIGHT = 16;

    /** Between the outermost lines and the ends of the grid. */
    private static final int PADDING = 18;

    private static final int NAME_GAP = 10;
    private static final int PIXELS_PER_MARK = 110;

    /** A line repeats its name about this often, so that one is in sight wherever the reader has scrolled. */
    private static final int PIXELS_PER_NAME = 900;

    private static final int MIN_LENGTH_FOR_TWO_NAMES = 400;

    private static final int MIN_HEIGHT_FOR_TWO_AXES = 400;

    /** Escaped, in a growing buffer, and in the copies on the way to the result. */
    private static final int BYTES_PER_CHARACTER = 64;

    private static final String PURPOSE = "the storyline";

    private final Story story;
    private final Work work;
    private final List<List<int[]>> order;
    private final List<Int2IntMap> heights;
    private final Columns columns;
    private final int bottom;

    /** In order of appearance and from the top down, so that neighbours differ in colour. */
    private final Map<Integer, Line> lines = new LinkedHashMap<>();

    private final StringBuilder names = new StringBuilder();
    private int left;
    private int right;

    private record Line(String name, String label, String colour, boolean hero, StringBuilder path) {
        int room() {
            return SvgText.width(label) + 2 * NAME_GAP;
        }
    }

    private Storyline(Story story, int hero, IntFunction<String> nameOf, Work work) {
        this.story = story;
        this.work = work;
        order = Ordering.untangle(
                story.frames().stream().map(Story.Frame::groups).toList(), work);
        heights = Heights.of(order, hero, work);
        order.stream().flatMap(List::stream).flatMapToInt(Arrays::stream).forEachOrdered(entity -> {
            if (!lines.containsKey(entity)) {
                work.tick(lines.size());
                String name = nameOf.apply(entity);
                work.reserve((long) BYTES_PER_CHARACTER * name.length(), PURPOSE);
                String colour = PALETTE.get(lines.size() % PALETTE.size());
                lines.put(entity, new Line(name, SvgText.shorten(name), colour, entity == hero, new StringBuilder()));
            }
        });
        columns = new Columns(story, heights, entity -> line(entity).room(), work);
        right = columns.width();
        bottom = PADDING
                + heights.stream()
                        .flatMapToInt(ys -> ys.values().intStream())
                        .max()
                        .orElse(0);
    }

    /** Shows the members of the components that pass the filter, for as long as {@code limit} events take. */
    public static String svg(
            Grouping grouping, GroupFilter filter, long limit, IntFunction<String> nameOf, Axis axis, Work work) {
        Story story = Story.of(grouping, filter, limit, work);
        if (story.frames().isEmpty()) {
            String message = "Nothing to draw: no entity matches.";
            return document(
                    SvgText.width(message) + 2 * MARGIN,
                    2 * MARGIN + LINE_HEIGHT,
                    text(MARGIN, MARGIN + LINE_HEIGHT / 2, "", message));
        }
        return new Storyline(story, filter.member(), nameOf, work).draw(axis, limit);
    }

    private String draw(Axis axis, long limit) {
        String plot = grid(axis) + bands() + strokes();
        double start = story.frames().get(0).time();
        List<String> notes = new ArrayList<>();
        notes.add(lines.size()
                + (lines.size() == 1 ? " entity, " : " entities, ")
                + axis.describe(start)
                + (story.end() > start ? " to " + axis.describe(story.end()) : "")
                + (columns.isStretched() ? ". Time is stretched where changes crowd." : ""));
        if (story.truncated()) {
            notes.add("Cut short by the limit of " + limit + ". Raise limit, or narrow from and to.");
        }
        StringBuilder body = new StringBuilder();
        int width = right - left;
        for (int i = 0; i < notes.size(); i++) {
            String style = i == 0 ? " fill='" + FAINT_INK + "'" : " font-weight='bold'";
            body.append(text(MARGIN, MARGIN + i * LINE_HEIGHT, style, notes.get(i)));
            width = Math.max(width, SvgText.width(notes.get(i)));
        }
        int top = MARGIN + (notes.size() + (bottom < MIN_HEIGHT_FOR_TWO_AXES ? 0 : 1)) * LINE_HEIGHT + PADDING;
        body.append("<g transform='translate(" + (MARGIN - left) + " " + top + ")'>\n")
                .append(plot)
                .append(names)
                .append("</g>\n");
        return document(width + 2 * MARGIN, top + bottom + LINE_HEIGHT + MARGIN, body);
    }

    private static String document(int width, int height, CharSequence body) {
        String size = "width='" + width + "' height='" + height + "'";
        return "<svg xmlns='http://www.w3.org/2000/svg' " + size + " viewBox='0 0 " + width + " " + height
                + "' font-family='sans-serif' font-size='11' fill='" + INK + "'>\n<rect " + size + " fill='white'/>\n"
                + body + "</svg>\n";
    }

    private String grid(Axis axis) {
        double start = story.frames().get(0).time();
        List<Axis.Mark> marks = story.end() > start
                ? axis.marks(start, story.end(), Math.max(1, columns.width() / PIXELS_PER_MARK))
                : List.of();
        StringBuilder rules = new StringBuilder();
        StringBuilder labels = new StringBuilder();
        int taken = Integer.MIN_VALUE;
        for (Axis.Mark mark : marks.isEmpty() ? List.of(new Axis.Mark(start, axis.describe(start))) : marks) {
            int x = columns.x(mark.time());
            int half = SvgText.width(mark.label()) / 2;
            rules.append("M" + x + " " + -PADDING + "V" + (bottom + 4));
            if (x - half > taken) {
                labels.append(text(x, bottom + LINE_HEIGHT, "", mark.label()));
                if (bottom >= MIN_HEIGHT_FOR_TWO_AXES) {
                    labels.append(text(x, -PADDING - LINE_HEIGHT / 2, "", mark.label()));
                }
                include(x - half, x + half);
                taken = x + half + NAME_GAP;
            }
        }
        return "<path d='" + rules + "' stroke='#DFE3E9'/>\n<path d='M0 " + bottom + "H" + columns.width()
                + "' stroke='" + FAINT_INK + "'/>\n<g class='axis' text-anchor='middle' fill='" + FAINT_INK + "'>\n"
                + labels + "</g>\n";
    }

    /** A shape for each group, for as long as its members stay the same. */
    private String bands() {
        StringBuilder bands = new StringBuilder("<g class='groups' fill='" + BAND + "' stroke='" + BAND
                + "' stroke-width='" + Heights.PITCH + "' stroke-linejoin='round'>\n");
        Map<IntArrayList, Integer> since = new LinkedHashMap<>();
        for (int frame = 0; frame <= order.size(); frame++) {
            work.checkpoint();
            Map<IntArrayList, Integer> next = new LinkedHashMap<>();
            for (int[] group : frame < order.size() ? story.frames().get(frame).groups() : List.<int[]>of()) {
                if (group.length > 1) {
                    IntArrayList members = IntArrayList.wrap(group);
                    next.put(members, Objects.requireNonNullElse(since.remove(members), frame));
                }
            }
            int last = frame - 1;
            since.forEach((members, first) -> {
                List<Knot> outline = new ArrayList<>(columns.course(
                        first,
                        last,
                        at -> members.intStream().map(heights.get(at)).max().orElseThrow()));
                Collections.reverse(outline);
                outline.addAll(columns.course(
                        first,
                        last,
                        at -> members.intStream().map(heights.get(at)).min().orElseThrow()));
                bands.append("<path d='").append(path(outline)).append("Z'/>\n");
            });
            since = next;
        }
        return bands.append("</g>\n").toString();
    }

    private String strokes() {
        int widestName = lines.values().stream().mapToInt(Line::room).max().orElse(0);
        for (int first = 0; first < heights.size(); first++) {
            work.checkpoint();
            for (int entity :
                    order.get(first).stream().flatMapToInt(Arrays::stream).toArray()) {
                if (first == 0 || !heights.get(first - 1).containsKey(entity)) {
                    traceLife(entity, first, widestName);
                }
            }
        }
        StringBuilder strokes = new StringBuilder(
                "<g class='lines' fill='none' stroke-width='2.5' stroke-linecap='round' stroke-linejoin='round'>\n");
        for (Line line : lines.values()) {
            strokes.append("<path stroke='" + line.colour + (line.hero ? "' stroke-width='5" : "") + "' d='" + line.path
                    + "'><title>" + SvgText.escape(line.name) + "</title></path>\n");
        }
        return strokes.append("</g>\n").toString();
    }

    private void traceLife(int entity, int first, int widestName) {
        int last = first;
        while (last + 1 < heights.size() && heights.get(last + 1).containsKey(entity)) {
            last++;
        }
        Line line = line(entity);
        List<Knot> knots =
                columns.course(first, last, frame -> heights.get(frame).get(entity));
        line.path.append(path(knots));
        Knot start = knots.get(0);
        Knot end = knots.get(knots.size() - 1);
        name(line, start.x() - NAME_GAP, start.y(), " text-anchor='end'");
        include(start.x() - line.room(), end.x());
        // The room must also hold the name of any line that starts there next.
        if (end.x() - start.x() >= MIN_LENGTH_FOR_TWO_NAMES
                && columns.isFreeAfter(last, end.y(), line.room() + widestName)) {
            name(line, end.x() + NAME_GAP, end.y(), "");
            include(end.x(), end.x() + line.room());
        }
        int due = start.x() + PIXELS_PER_NAME;
        for (int i = 0; i < knots.size(); i += 2) {
            int flatEnd = Math.min(knots.get(i + 1).x(), end.x() - MIN_LENGTH_FOR_TWO_NAMES);
            for (int x = Math.max(due, knots.get(i).x()); x + line.room() <= flatEnd; x = due) {
                name(
                        line,
                        x + NAME_GAP,
                        knots.get(i).y(),
                        " stroke='white' stroke-width='6' stroke-linejoin='round' paint-order='stroke'");
                due = x + PIXELS_PER_NAME;
            }
        }
    }

    private void name(Line line, int x, int y, String style) {
        String name = text(x, y, line.hero ? style + " font-weight='bold'" : style, line.label);
        work.reserve((long) BYTES_PER_CHARACTER / 4 * name.length(), PURPOSE);
        names.append(name);
    }

    /** Text whose middle is at y. */
    private static String text(int x, int y, String style, String content) {
        return "<text x='" + x + "' y='" + (y + 4) + "'" + style + ">" + SvgText.escape(content) + "</text>\n";
    }

    private static String path(List<Knot> knots) {
        Knot at = knots.get(0);
        StringBuilder path = new StringBuilder("M" + at.x() + " " + at.y());
        for (Knot next : knots.subList(1, knots.size())) {
            int middle = (at.x() + next.x()) / 2;
            path.append(
                    next.y() == at.y()
                            ? "H" + next.x()
                            : "C" + middle + " " + at.y() + " " + middle + " " + next.y() + " " + next.x() + " "
                                    + next.y());
            at = next;
        }
        return path.toString();
    }

    private void include(int from, int to) {
        left = Math.min(left, from);
        right = Math.max(right, to);
    }

    private Line line(int entity) {
        return Objects.requireNonNull(lines.get(entity));
    }
}
