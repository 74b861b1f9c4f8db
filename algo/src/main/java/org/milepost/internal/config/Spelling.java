package org.milepost.internal.config;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Suggestions for mistyped names. */
public final class Spelling {
    private static final int MAX_LISTED = 20;
    private static final int MAX_COMPARED_LENGTH = 100;

    private static final int MAX_EDITS = 3;
    private static final int LETTERS_PER_EDIT = 3;
    private static final double MIN_SHARE_OF_PART = 0.4;
    private static final Pattern WORD_BREAK = Pattern.compile("\\p{Ll}\\p{Lu}|\\p{L}_\\p{L}");

    private Spelling() {}

    /**
     * Sentences that name the valid word that was probably meant, if there is one, and list the valid words. Of many,
     * they list only some.
     *
     * @param plural what the valid words are, such as "labels"
     */
    public static String suggest(String typed, Iterable<String> valid, String plural) {
        return suggest(typed, valid, plural, MAX_LISTED);
    }

    /** As {@link #suggest}, for Milepost's own words, which the user cannot look up in the data. */
    static String suggestAndListAll(String typed, Iterable<String> valid, String plural) {
        return suggest(typed, valid, plural, Integer.MAX_VALUE);
    }

    private static String suggest(String typed, Iterable<String> valid, String plural, int maxListed) {
        TreeSet<String> words = new TreeSet<>();
        valid.forEach(words::add);
        if (words.isEmpty()) {
            return "There are no " + plural + " yet.";
        }
        Optional<String> guess = meant(typed, words).map(word -> "Did you mean " + Text.quote(word) + "?");
        String listed = words.stream().limit(maxListed).map(Text::quote).collect(Collectors.joining(", "));
        if (words.size() == 1) {
            return guess.orElse("The only choice is " + listed + ".");
        }
        if (words.size() > maxListed) {
            return guess.orElse("The " + words.size() + " " + plural + " include " + listed + ".");
        }
        return guess.map(question -> question + " ").orElse("") + "The " + plural + " are " + listed + ".";
    }

    /** The nearest word within a few slips, or else the first that is a longer or shorter form of what was typed. */
    private static Optional<String> meant(String typed, Set<String> words) {
        return words.stream()
                .filter(word -> isTypo(comparable(typed), comparable(word)))
                .min(Comparator.comparingInt(word -> editDistance(comparable(typed), comparable(word))))
                .or(() -> words.stream()
                        .filter(word -> isPart(typed, word) || isPart(word, typed))
                        .findFirst());
    }

    private static boolean isTypo(String a, String b) {
        return editDistance(a, b) <= Math.min(MAX_EDITS, Math.max(a.length(), b.length()) / LETTERS_PER_EDIT);
    }

    /** A good share of the start, or an ending of several words. One last word, such as "properties", says too little. */
    private static boolean isPart(String part, String whole) {
        int rest = whole.length() - part.length();
        return part.length() > 2
                && part.length() >= MIN_SHARE_OF_PART * whole.length()
                && (whole.regionMatches(true, 0, part, 0, part.length())
                        || (whole.regionMatches(true, rest, part, 0, part.length())
                                && WORD_BREAK.matcher(whole.substring(rest)).find()));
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
