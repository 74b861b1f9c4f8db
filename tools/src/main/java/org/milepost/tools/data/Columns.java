package org.milepost.tools.data;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gives one file's columns their roles, and keeps a legend of how each is read. */
final class Columns {
    private final CsvFile file;
    private final Hints hints;
    private final Map<String, String> meanings = new LinkedHashMap<>();

    Columns(CsvFile file, Hints hints) {
        this.file = file;
        this.hints = hints;
    }

    boolean given(Role role) {
        return hints.names(role);
    }

    /** Whether some column has a name for the role. */
    boolean has(Role role) {
        return !hints.candidates(role, file.columns()).isEmpty();
    }

    Optional<String> optional(Role role) throws BadDataException {
        return has(role) || given(role) ? Optional.of(required(role)) : Optional.empty();
    }

    String required(Role role) throws BadDataException {
        List<String> candidates = hints.candidates(role, file.columns());
        if (candidates.size() > 1) {
            throw file.headerError("each of " + candidates + " could be the " + role.word() + ". Choose one with "
                    + role.flag() + " NAME.");
        }
        if (candidates.isEmpty()) {
            throw file.headerError(
                    given(role)
                            ? role.flag() + " names '" + hints.columns().get(role)
                                    + "', which is not among the columns " + file.columns() + ". Give one of them."
                            : "none of the columns " + file.columns() + " is known as the " + role.word()
                                    + ". Name it with " + role.flag() + " NAME.");
        }
        String column = candidates.get(0);
        String earlier = meanings.put(column, role.word());
        if (earlier != null) {
            throw file.headerError("the column '" + column + "' cannot be both the " + earlier + " and the "
                    + role.word() + ". Name another with " + role.flag() + " NAME.");
        }
        return column;
    }

    /** Takes the first unused column whose letters and digits match {@code keys}. */
    Optional<String> extra(String keys, String meaning) {
        Optional<String> found =
                unused().stream().filter(name -> Role.key(name).matches(keys)).findFirst();
        found.ifPresent(column -> explain(column, meaning));
        return found;
    }

    void explain(String column, String meaning) {
        meanings.put(column, meaning);
    }

    List<String> unused() {
        return file.columns().stream()
                .filter(column -> !column.isEmpty() && !meanings.containsKey(column))
                .toList();
    }

    String legend() {
        StringBuilder text = new StringBuilder("Columns of " + file.path().getFileName() + ":");
        meanings.forEach((column, meaning) -> text.append("\n  '" + column + "': " + meaning));
        if (!unused().isEmpty()) {
            text.append("\n  not read: ").append(String.join(", ", unused()));
        }
        return text.toString();
    }
}
