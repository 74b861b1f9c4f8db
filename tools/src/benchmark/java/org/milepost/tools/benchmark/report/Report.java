package org.milepost.tools.benchmark.report;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Collects a run's measures and notes, and spells them as Markdown. */
public final class Report {
    private final List<Measure> measures = new ArrayList<>();
    private final Map<List<String>, List<String>> tables = new LinkedHashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();

    /** Also shows it at once, so that a run that is stopped has not been in vain. */
    public void add(Measure measure) {
        announce("   "
                + String.join(" | ", measure.name(), measure.milepost().toString(), measure.peer(), measure.ratio()));
        measures.add(measure);
    }

    /** Adds a measure, and drops any earlier one of its name. */
    public void supersede(Measure measure) {
        measures.removeIf(row -> row.name().equals(measure.name()));
        add(measure);
    }

    /** Milepost's figure in the measure of this name, if this run has taken it. */
    public Optional<Quantity> find(String name) {
        return measures.stream()
                .filter(row -> row.name().equals(name))
                .map(Measure::milepost)
                .findFirst();
    }

    /** Adds a row to a further table, which has this header. */
    public void row(List<String> header, Object... cells) {
        String row = Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |"));
        announce("   " + row);
        addRow(header, row);
    }

    private void addRow(List<String> header, String row) {
        tables.computeIfAbsent(header, unused -> new ArrayList<>()).add(row);
    }

    /** Writes everything for {@link #addSaved}, one entry a line. */
    public void save(Path file) throws IOException {
        List<String> lines = new ArrayList<>();
        for (Measure row : measures) {
            lines.add(String.join(
                    "\t",
                    "measure",
                    row.name(),
                    String.valueOf(row.milepost().value()),
                    row.milepost().unit().name(),
                    row.peer(),
                    row.ratio(),
                    row.target(),
                    String.valueOf(row.met())));
        }
        tables.forEach(
                (header, rows) -> rows.forEach(row -> lines.add("row\t" + row + "\t" + String.join("\t", header))));
        notes.forEach(note -> lines.add("note\t" + note.replaceAll("\\s", " ")));
        Files.write(file, lines);
    }

    public void addSaved(Path file) throws IOException {
        for (String line : Files.readAllLines(file)) {
            String[] cells = line.split("\t", -1);
            switch (cells[0]) {
                case "measure" ->
                    measures.add(new Measure(
                            cells[1],
                            new Quantity(Double.parseDouble(cells[2]), Quantity.Unit.valueOf(cells[3])),
                            cells[4],
                            cells[5],
                            cells[6],
                            Boolean.parseBoolean(cells[7])));
                case "row" -> addRow(List.of(cells).subList(2, cells.length), cells[1]);
                default -> notes.add(cells[1]);
            }
        }
    }

    /** Adds a sentence below the table, once however many suites give it. */
    public void note(String sentence) {
        notes.add(sentence);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
    public void note(String format, Object... values) {
        note(String.format(Locale.ROOT, format, values));
    }

    /** Tells the user what is being measured, on standard error so that standard output is the report alone. */
    public void announce(String step) {
        System.err.println(step);
    }

    public String toMarkdown() throws IOException {
        List<String> lines = new ArrayList<>();
        lines.add("| Measure | Milepost | Peer | Ratio | Target | Met |");
        lines.add("|---|---|---|---|---|---|");
        for (Measure row : measures) {
            List<String> cells = List.of(
                    row.name(), row.milepost().toString(), row.peer(), row.ratio(), row.target(), row.verdict());
            lines.add("| " + String.join(" | ", cells) + " |");
        }
        lines.add("");
        tables.forEach((header, rows) -> {
            lines.add("| " + String.join(" | ", header) + " |");
            lines.add("|---".repeat(header.size()) + "|");
            lines.addAll(rows);
            lines.add("");
        });
        notes.forEach(note -> lines.add("- " + note));
        lines.add("- " + hardware());
        return String.join("\n", lines) + "\n";
    }

    private static String hardware() throws IOException {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        return String.format(
                Locale.ROOT,
                "Hardware: %s, %d cores, %.0f GB of memory, %s, %s %s.",
                processor(),
                system.getAvailableProcessors(),
                system.getTotalMemorySize() / 1e9,
                system.getName(),
                System.getProperty("java.vm.name"),
                System.getProperty("java.version"));
    }

    /** The model where Linux tells it, and otherwise the architecture. */
    private static String processor() throws IOException {
        Path cpuInfo = Path.of("/proc/cpuinfo");
        List<String> lines = Files.isReadable(cpuInfo) ? Files.readAllLines(cpuInfo) : List.of();
        return lines.stream()
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst()
                .orElse(System.getProperty("os.arch"));
    }
}
