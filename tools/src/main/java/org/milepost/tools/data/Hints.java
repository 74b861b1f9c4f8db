package org.milepost.tools.data;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the user has said about the files, which goes before anything recognised.
 *
 * @param timeFormat as for {@code milepost.tracks.project}
 */
public record Hints(Map<Role, String> columns, Optional<String> timeFormat) {
    public static final Hints NONE = new Hints(Map.of(), Optional.empty());

    boolean names(Role role) {
        return columns.containsKey(role);
    }

    List<String> candidates(Role role, List<String> header) {
        String given = columns.get(role);
        if (given == null) {
            return role.candidates(header);
        }
        String name = CsvHeader.name(given);
        return header.contains(name)
                ? List.of(name)
                : header.stream()
                        .filter(column -> Role.key(column).equals(Role.key(name)))
                        .toList();
    }

    /** How many of the roles a line would fill as the header. */
    int filled(List<Role> roles, List<String> header) {
        return (int) roles.stream()
                .filter(role -> !candidates(role, header).isEmpty())
                .count();
    }
}
