package org.milepost.internal.trajectory.storyline;

/** Any string as the content of an SVG element. */
final class SvgText {
    private static final int MAX_LABEL_LENGTH = 24;
    private static final int FIRST_WIDE_CHARACTER = 0x2190;
    private static final int REPLACEMENT = 0xFFFD;

    private SvgText() {}

    /** Characters that XML forbids, even as references, become U+FFFD. */
    static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(c -> {
            switch (c) {
                case '<', '>', '&', '"', '\'', '\t', '\n', '\r' ->
                    escaped.append("&#").append(c).append(';');
                default -> escaped.appendCodePoint(isAllowed(c) ? c : REPLACEMENT);
            }
        });
        return escaped.toString();
    }

    private static boolean isAllowed(int c) {
        return (c >= ' ' && c < Character.MIN_SURROGATE) || (c > Character.MAX_SURROGATE && c != 0xFFFE && c != 0xFFFF);
    }

    static String shorten(String name) {
        return name.codePointCount(0, name.length()) <= MAX_LABEL_LENGTH
                ? name
                : name.substring(0, name.offsetByCodePoints(0, MAX_LABEL_LENGTH - 1)) + "…";
    }

    /** A generous guess at 11 pixels, since the viewer chooses the font. */
    static int width(String text) {
        return text.codePoints().map(SvgText::widthOf).sum();
    }

    private static int widthOf(int c) {
        if (c >= FIRST_WIDE_CHARACTER || "MWmw@%…".indexOf(c) >= 0) {
            return 12;
        }
        return Character.isUpperCase(c) ? 9 : 7;
    }
}
