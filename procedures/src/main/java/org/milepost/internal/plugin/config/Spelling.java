package org.milepost.internal.plugin.config;

import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Suggestions for mistyped names. */
public final class Spelling {
    private static final int MAX_LISTED = 20;
    private static final int MAX_COMPARED_LENGTH = 100;

    private Spelling() {}

    /**
     * Sentences that name the nearest valid word, and all of them if they are few.
     *
     * @param plural what the valid words are, such as "labels"
     */
    public static String suggest(String typed, Iterable<String> valid, String plural) {
        TreeSet<String> words = new TreeSet<>();
        valid.forEach(words::add);
        if (words.isEmpty()) {
            return "There are no " + plural + " yet.";
        }
        String nearest = Collections.min(words, Comparator.comparingDouble(word -> unlikeness(typed, word)));
        String suggestion = "Did you mean " + Text.quote(nearest) + "?";
        if (words.size() == 1 || words.size() > MAX_LISTED) {
            return suggestion;
        }
        return suggestion + " The " + plural + " are "
                + words.stream().map(Text::quote).collect(Collectors.joining(", ")) + ".";
    }

    /** Edits per letter. A word that contains the other, as in "weight" and "defaultWeight", counts as near. */
    private static double unlikeness(String typed, String word) {
        String a = comparable(typed);
        String b = comparable(word);
        double edits = (double) editDistance(a, b) / Math.max(1, Math.max(a.length(), b.length()));
        return Math.min(a.length(), b.length()) > 2 && (a.contains(b) || b.contains(a)) ? edits / 2 : edits;
    }

    private static String comparable(String word) {
        return word.substring(0, Math.min(word.length(), MAX_COMPARED_LENGTH)).toLowerCase(Locale.ROOT);
    }

    /** Levenshtein's distance, with a swap of neighbouring letters as one edit. */
    private static int editDistance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
