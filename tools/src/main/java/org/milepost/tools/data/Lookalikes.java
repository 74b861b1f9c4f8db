package org.milepost.tools.data;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds ids that may be one thing spelt in two ways. They stay apart, as some sources do tell 'a' from 'A'. */
final class Lookalikes {
    private static final Pattern PADDING = Pattern.compile("^0+(?=\\d)|(?<=\\d)[.,]0+$|\\s+");

    private Lookalikes() {}

    /** The ids are distinct. */
    static Optional<String> among(List<String> ids) {
        Map<String, String> seen = new HashMap<>();
        for (String id : ids) {
            String earlier = seen.putIfAbsent(
                    PADDING.matcher(id.toLowerCase(Locale.ROOT)).replaceAll(""), id);
            if (earlier != null) {
                return Optional.of("'" + earlier + "' and '" + id + "' differ only in "
                        + (earlier.equalsIgnoreCase(id) ? "letter case" : "zeros or spaces")
                        + ". Such ids are kept apart; if they are one, spell them alike.");
            }
        }
        return Optional.empty();
    }
}
