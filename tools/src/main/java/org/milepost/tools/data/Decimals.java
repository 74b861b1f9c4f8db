package org.milepost.tools.data;

import java.util.Optional;
import java.util.regex.Pattern;

/** Reads the numbers of one file, which may use a decimal point or a decimal comma but not both. */
final class Decimals {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d+)?");
    private static final Pattern LIKE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

    private final char separator;
    private String firstFraction = "";
    private boolean allLikeThousands = true;

    Decimals(char separator) {
        this.separator = separator;
    }

    /** Throws a {@link NumberFormatException} whose message continues "the weight '1,5' ...". */
    double parse(String text) {
        String number = text.replace('\u2212', '-');
        if (!NUMBER.matcher(number).matches()) {
            throw new NumberFormatException("is not a number. Write it like 1234.5, without units or digit groups.");
        }
        boolean comma = number.contains(",");
        if (comma && separator == ',') {
            throw new NumberFormatException(
                    "has a comma, which could mark decimals or thousands. Write it like 1234.5.");
        }
        if (comma || number.contains(".")) {
            if (firstFraction.isEmpty()) {
                firstFraction = number;
            } else if (firstFraction.contains(",") != comma) {
                throw new NumberFormatException("has another decimal mark than the earlier '" + firstFraction
                        + "'. Use one mark throughout, and no digit groups.");
            }
            allLikeThousands =
                    allLikeThousands && LIKE_THOUSANDS.matcher(number).matches();
        }
        double value = Double.parseDouble(number.replace(',', '.'));
        if (Double.isInfinite(value)) {
            throw new NumberFormatException("is too large. Use a coarser unit.");
        }
        return value;
    }

    /** A number such as 1.234, if the mark is unusual for the separator and nothing showed it to be a decimal one. */
    Optional<String> doubtful() {
        boolean usualMark = firstFraction.contains(",") == (separator == ';');
        return !firstFraction.isEmpty() && allLikeThousands && !usualMark
                ? Optional.of(firstFraction)
                : Optional.empty();
    }
}
