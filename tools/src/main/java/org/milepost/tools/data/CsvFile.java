package org.milepost.tools.data;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over the rows of a CSV file as people and spreadsheets save them. Columns go by their lower-case names.
 * Whatever has to be assumed is told to {@code notices}; whatever cannot be read is a {@link BadDataException}.
 */
public final class CsvFile implements Closeable {
    private static final Pattern ROUNDED_ID = Pattern.compile("\\d[.,]\\d+E\\+\\d+");

    private static final Pattern NO_VALUE =
            Pattern.compile("na|n/a|#n/a|nan|nat|null|none|\\\\N", Pattern.CASE_INSENSITIVE);
    private static final String CODE_FENCE = "```";

    private final Path path;
    private final CsvHeader header;
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    private final Decimals decimals;
    private final Consumer<String> notices;
    private List<String> cells = List.of();
    private long line;

    private CsvFile(Path path, CsvHeader header, CSVParser parser, Consumer<String> notices) {
        this.path = path;
        this.header = header;
        this.parser = parser;
        this.records = parser.iterator();
        this.decimals = new Decimals(header.separator());
        this.notices = notices;
        this.line = header.line();
    }

    /** Finds {@code name.csv} or {@code name.csv.gz}, in any case. */
    public static Optional<Path> find(Path directory, String name) throws IOException {
        if (!Files.isDirectory(directory)) {
            throw new BadDataException(directory, "this is not a folder. Give the folder that holds the CSV files.");
        }
        List<Path> matches;
        try (Stream<Path> files = Files.list(directory)) {
            matches = files.filter(file -> isNamed(file, name + ".csv") || isNamed(file, name + ".csv.gz"))
                    .sorted()
                    .toList();
        }
        if (matches.size() > 1) {
            throw new BadDataException(
                    directory,
                    "it holds both " + matches.get(0).getFileName() + " and "
                            + matches.get(1).getFileName() + ". Keep one of them.");
        }
        return matches.stream().findFirst();
    }

    public static CsvFile open(Path path, List<String> requiredColumns, Consumer<String> notices) throws IOException {
        String remedy = "Start it with a header that names the columns " + String.join(", ", requiredColumns) + ".";
        return open(path, columns -> columns.containsAll(requiredColumns) ? 1 : 0, remedy, notices);
    }

    /** The files in a folder that are named as CSV or TSV, gzipped or not, and are not hidden. */
    public static List<Path> list(Path directory) throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            return files.filter(file -> file.getFileName().toString().matches("(?i)[^.].*\\.[ct]sv(\\.gz)?"))
                    .filter(Files::isRegularFile)
                    .sorted()
                    .toList();
        }
    }

    /** Takes the line with the highest score for the header. */
    static CsvFile open(Path path, ToIntFunction<List<String>> score, String remedy, Consumer<String> notices)
            throws IOException {
        TextFile text = TextFile.inspect(path, notices);
        CsvHeader header = CsvHeader.find(text, score, remedy);
        BufferedReader reader = text.open();
        for (int skipped = 0; skipped < header.line(); skipped++) {
            reader.readLine();
        }
        return new CsvFile(path, header, CSVParser.parse(reader, CsvHeader.format(header.separator())), notices);
    }

    public List<String> columns() {
        return header.columns();
    }

    /** The first of these names that is a column. */
    public Optional<String> column(String... names) {
        return Stream.of(names).filter(header.columns()::contains).findFirst();
    }

    /** Moves to the next row that is not blank, and returns whether there is one. */
    public boolean next() throws BadDataException {
        boolean found = nextOfAnyWidth();
        if (found) {
            checkWidth();
        }
        return found;
    }

    void checkWidth() throws BadDataException {
        if (width() > columns().size()) {
            throw error("the row has " + width() + " cells but the header has "
                    + columns().size() + ". Put quotes around cells that contain '" + header.separator() + "'.");
        }
    }

    boolean nextOfAnyWidth() throws BadDataException {
        while (readRecord()) {
            if (width() > 0 && !cells.equals(List.of(CODE_FENCE)) && !repeatsHeader()) {
                return true;
            }
        }
        decimals.doubtful()
                .ifPresent(number -> notices.accept(path + ": numbers such as " + number
                        + " are read as decimals. If the mark groups thousands, remove it."));
        return false;
    }

    /** The cell, or null if it is empty or the file has no such column. */
    public @Nullable String optionalText(String column) throws BadDataException {
        int index = header.columns().indexOf(column);
        if (index != header.columns().lastIndexOf(column)) {
            throw new BadDataException(path, header.line(), "two columns are named '" + column + "'. Rename one.");
        }
        return index < 0 || index >= cells.size() || cells.get(index).isEmpty() ? null : cells.get(index);
    }

    public String text(String column) throws BadDataException {
        String text = optionalText(column);
        if (text == null) {
            throw error("the " + column + " is empty. Fill it in or remove the row.");
        }
        return text;
    }

    /** The cell as an identifier. */
    String id(String column) throws BadDataException {
        refuseRoundedId(column);
        return text(column);
    }

    /** Taken as text, such ids would silently merge different things. */
    void refuseRoundedId(String column) throws BadDataException {
        String id = optionalText(column);
        if (id != null && id.contains("E+") && ROUNDED_ID.matcher(id).matches()) {
            throw error("the " + column + " '" + id + "' was rounded by a spreadsheet. Export ids as text.");
        }
    }

    /** Whether the cell is empty or holds a word for "no value". */
    boolean missing(String column) throws BadDataException {
        String text = optionalText(column);
        return text == null || NO_VALUE.matcher(text).matches();
    }

    String quoted(String column) throws BadDataException {
        return "'" + Objects.requireNonNullElse(optionalText(column), "") + "'";
    }

    /** The cell as a finite number. */
    public double number(String column) throws BadDataException {
        String text = text(column);
        try {
            return decimals.parse(text);
        } catch (NumberFormatException e) {
            throw error("the " + column + " '" + text + "' " + e.getMessage());
        }
    }

    /** An error about the current row. */
    public BadDataException error(String problem) {
        return new BadDataException(path, line, problem);
    }

    BadDataException headerError(String problem) {
        return new BadDataException(path, header.line(), problem);
    }

    void notice(String text) {
        notices.accept(path + ": " + text);
    }

    Path path() {
        return path;
    }

    long line() {
        return line;
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }

    private int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** Files joined end to end have their header several times. */
    private boolean repeatsHeader() {
        return cells.get(0).equalsIgnoreCase(columns().get(0))
                && cells.stream().map(CsvHeader::name).toList().equals(columns());
    }

    private boolean readRecord() throws BadDataException {
        line = header.line() + parser.getCurrentLineNumber() + 1;
        try {
            if (!records.hasNext()) {
                return false;
            }
            cells = records.next().stream().map(CsvHeader::clean).toList();
            return true;
        } catch (UncheckedIOException e) {
            throw error("a quoted cell does not end properly. Close the quote, and double any quote inside the cell.");
        }
    }

    private static boolean isNamed(Path file, String name) {
        return file.getFileName().toString().equalsIgnoreCase(name) && Files.isRegularFile(file);
    }
}
