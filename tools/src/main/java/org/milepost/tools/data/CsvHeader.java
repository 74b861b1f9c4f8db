package org.milepost.tools.data;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/**
 * A CSV file's header: the first line that names the most known columns under some separator. Whatever is above it is a
 * title.
 *
 * @param line counted from 1
 * @param columns in lower case
 */
record CsvHeader(int line, char separator, List<String> columns) {
    private static final char[] SEPARATORS = {',', ';', '\t', '|'};
    private static final int SEARCHED_LINES = 50;
    private static final int QUOTED_CHARACTERS = 80;

    /** Terminal colours, control characters other than white space, and characters without width. */
    private static final Pattern INVISIBLE =
            Pattern.compile("\\e\\[[0-9;]*m|[\\p{Cntrl}&&\\S]|[\\u200B\\u2060\\uFEFF\\u200E\\u200F]");

    /** A line with a score of 0 is no header. */
    static CsvHeader find(TextFile file, ToIntFunction<List<String>> score, String remedy) throws IOException {
        List<String> lines;
        try (BufferedReader reader = file.open()) {
            lines = reader.lines().limit(SEARCHED_LINES).toList();
        }
        CsvHeader best = null;
        int bestScore = 0;
        for (int index = 0; index < lines.size(); index++) {
            for (char separator : SEPARATORS) {
                List<String> columns = split(lines.get(index), separator);
                int lineScore = score.applyAsInt(columns);
                if (lineScore > bestScore) {
                    bestScore = lineScore;
                    best = new CsvHeader(index + 1, separator, columns);
                }
            }
        }
        if (best != null) {
            return best;
        }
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

    /** Removes what cannot be seen and composes accents, so that cells that look the same are the same. */
    static String clean(String cell) {
        for (int index = 0; index < cell.length(); index++) {
            if (cell.charAt(index) < ' ' || cell.charAt(index) > '~') {
                String visible = INVISIBLE.matcher(cell).replaceAll("").replace('\u00A0', ' ');
                return Normalizer.normalize(visible, Normalizer.Form.NFC).strip();
            }
        }
        return cell.strip();
    }

    static String name(String cell) {
        return clean(cell).toLowerCase(Locale.ROOT);
    }

    private static List<String> split(String line, char separator) throws IOException {
        try (CSVParser parser = CSVParser.parse(line, format(separator))) {
            return parser.stream()
                    .flatMap(cells -> cells.stream())
                    .map(CsvHeader::name)
                    .toList();
        } catch (UncheckedIOException notCsv) {
            return List.of();
        }
    }
}
