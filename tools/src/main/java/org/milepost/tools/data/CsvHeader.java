package org.milepost.tools.data;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/**
 * A CSV file's header: the first line that names the required columns under some separator. Whatever is above it is a
 * title.
 *
 * @param line counted from 1
 * @param columns in lower case
 */
record CsvHeader(int line, char separator, List<String> columns) {
    private static final char[] SEPARATORS = {',', ';', '\t', '|'};
    private static final int SEARCHED_LINES = 50;
    private static final int QUOTED_CHARACTERS = 80;

    static CsvHeader find(TextFile file, List<String> required) throws IOException {
        List<String> lines;
        try (BufferedReader reader = file.open()) {
            lines = reader.lines().limit(SEARCHED_LINES).toList();
        }
        for (int index = 0; index < lines.size(); index++) {
            for (char separator : SEPARATORS) {
                List<String> columns = split(lines.get(index), separator);
                if (columns.containsAll(required)) {
                    return new CsvHeader(index + 1, separator, columns);
                }
            }
        }
        String remedy = "Start it with a header that names the columns " + String.join(", ", required) + ".";
        for (int index = 0; index < lines.size(); index++) {
            String text = lines.get(index);
            if (!text.isBlank()) {
                String quoted = text.substring(0, Math.min(text.length(), QUOTED_CHARACTERS));
                throw new BadDataException(
                        file.path(), index + 1, "the file begins '" + quoted + "' and has no usable header. " + remedy);
            }
        }
        throw new BadDataException(file.path(), "the file is empty. " + remedy);
    }

    static CSVFormat format(char separator) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .get();
    }

    /** Strips white space, including the no-break spaces that pasted text carries. */
    static String clean(String cell) {
        return cell.replace('\u00A0', ' ').strip();
    }

    private static List<String> split(String line, char separator) throws IOException {
        try (CSVParser parser = CSVParser.parse(line, format(separator))) {
            return parser.stream()
                    .flatMap(cells -> cells.stream())
                    .map(cell -> clean(cell).toLowerCase(Locale.ROOT))
                    .toList();
        } catch (UncheckedIOException notCsv) {
            return List.of();
        }
    }
}
