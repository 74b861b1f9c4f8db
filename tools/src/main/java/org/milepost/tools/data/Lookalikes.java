package org.milepost.tools.data;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds ids that may be one thing spelt in two ways. They stay apart, as some sources do tell 'a' from 'A'. */
final class Lookalikes {
    private static final Pattern PADDING = Pattern.compile("^0+(?=\\d)|(?<=\\d)[.,]0+$|\\s+|</?\\w+>|&nbsp;|\\*\\*");
    private static final Pattern FORMATTED = Pattern.compile("\\d+[.,]0|\\d{1,3}([., \\u202F]\\d{3})+");

    private Lookalikes() {}

    /** The ids are distinct. */
    static Optional<String> among(List<String> ids) {
        Map<String, String> seen = new HashMap<>();
        for (String id : ids) {
            String earlier = seen.putIfAbsent(
                    PADDING.matcher(id.toLowerCase(Locale.ROOT)).replaceAll(""), id);
            if (earlier != null) {
                return Optional.of("'" + earlier + "' and '" + id + "' differ only in "
                        + (earlier.equalsIgnoreCase(id) ? "letter case" : "zeros, spaces or markup")
                        + ". Such ids are kept apart; if they are one, spell them alike.");
            }
        }
        return Optional.empty();
    }

    /** Ids that were formatted as numbers no longer match those of other files. */
    static Optional<String> formatted(List<String> ids) {
        return ids.stream()
                .filter(FORMATTED.asMatchPredicate())
                .findFirst()
                .map(id -> "ids such as '" + id + "' look like formatted numbers, but are kept as they are written.");
    }
}
