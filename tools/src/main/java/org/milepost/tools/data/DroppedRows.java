package org.milepost.tools.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Counts the rows of a file that give no fix. Any number may say that a value is unknown. Only a few may be
 * unreadable, since many mean that the file is misunderstood and that what remains is a biased part of it.
 */
final class DroppedRows {
    private static final int ROWS_PER_FAULT = 20;

    private final CsvFile file;
    private final Map<String, Long> counts = new LinkedHashMap<>();
    private final Map<String, String> examples = new HashMap<>();
    private @Nullable BadDataException firstFault;
    private long faults;
    private long all;

    DroppedRows(CsvFile file) {
        this.file = file;
    }

    /** The reason continues "dropped 3 rows ...". */
    void unknown(String reason, long line, String value) {
        all++;
        if (counts.merge(reason, 1L, Long::sum) == 1) {
            examples.put(reason, "line " + line + ": " + value);
        }
    }

    void unreadable(BadDataException fault) {
        all++;
        if (faults++ == 0) {
            firstFault = fault;
        }
    }

    /** Tells what was dropped, or fails if it is too much. */
    void report(int kept) throws BadDataException {
        if (firstFault != null && (kept == 0 || faults > Math.max(1, (kept + all) / ROWS_PER_FAULT))) {
            throw firstFault;
        }
        List<String> reasons = new ArrayList<>();
        counts.forEach((reason, count) ->
                reasons.add("dropped " + rows(count) + " " + reason + " (first on " + examples.get(reason) + ")."));
        if (kept == 0) {
            throw new BadDataException(
                    file.path(),
                    reasons.isEmpty()
                            ? "there are no rows below the header. Add a row for each fix."
                            : "no fix is left: " + String.join(" ", reasons)
                                    + " Fill in the cells, or name other columns (see --help).");
        }
        reasons.forEach(file::notice);
        if (firstFault != null) {
            file.notice("dropped " + rows(faults) + " that cannot be read. The first is " + firstFault.getMessage());
        }
    }

    private static String rows(long count) {
        return count == 1 ? "1 row" : count + " rows";
    }
}
