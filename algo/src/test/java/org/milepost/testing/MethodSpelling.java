package org.milepost.testing;

import java.util.List;
import java.util.regex.Pattern;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.oracle.TransitShape;

/** Oracle options in a few words, such as "reach hubs" or "table disk", to list in an annotation. */
public final class MethodSpelling {
    private MethodSpelling() {}

    /** A planar spelling gives epsilon. A transit spelling gives levels, additive error and radius. */
    public static OracleOptions options(String spelling) {
        List<String> parts = Pattern.compile(" ").splitAsStream(spelling).toList();
        return switch (parts.get(0)) {
            case "reach" -> OracleOptions.of(Answers.REACHABILITY, parts.get(1)).withStorePaths(parts.contains("paths"));
            case "planar" -> OracleOptions.of("planar").withEpsilon(Double.parseDouble(parts.get(1)));
            case "transit" ->
                OracleOptions.of("transit")
                        .withTransit(new TransitShape(
                                Integer.parseInt(parts.get(1)),
                                Double.parseDouble(parts.get(2)),
                                Integer.parseInt(parts.get(3))));
            default -> OracleOptions.of(parts.get(0)).withOnDisk(parts.contains("disk"));
        };
    }
}
