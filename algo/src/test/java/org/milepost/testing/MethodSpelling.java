package org.milepost.testing;

import java.util.List;
import java.util.regex.Pattern;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.oracle.TransitShape;

/** Oracle options in a few words, such as "reach hubs" or "table disk", to list in an annotation. */
public final class MethodSpelling {
    private MethodSpelling() {}

    /**
     * A planar spelling gives epsilon, and a coarse one may give nearestCount. A transit spelling gives levels, additive
     * error and radius; or "coverage", the share and the radius; or a selection and transitNodeCount.
     */
    public static OracleOptions options(String spelling) {
        List<String> parts = Pattern.compile(" ").splitAsStream(spelling).toList();
        return switch (parts.get(0)) {
            case "reach" ->
                OracleOptions.of(Answers.REACHABILITY, parts.get(1)).withStorePaths(parts.contains("paths"));
            case "planar" -> OracleOptions.of("planar").withEpsilon(Double.parseDouble(parts.get(1)));
            case "coarse" ->
                OracleOptions.of("coarse").withNearestCount(parts.size() > 1 ? Integer.parseInt(parts.get(1)) : 1);
            case "transit" -> OracleOptions.of("transit").withTransit(shape(parts.subList(1, parts.size())));
            default -> OracleOptions.of(parts.get(0)).withOnDisk(parts.contains("disk"));
        };
    }

    private static TransitShape shape(List<String> parts) {
        return switch (parts.get(0)) {
            case "coverage" -> TransitShape.covering(Double.parseDouble(parts.get(1)), Integer.parseInt(parts.get(2)));
            case "midpoint" -> TransitShape.selecting(TransitShape.Selection.MIDPOINT, Integer.parseInt(parts.get(1)));
            case "bestRemoval" ->
                TransitShape.selecting(TransitShape.Selection.BEST_REMOVAL, Integer.parseInt(parts.get(1)));
            default ->
                new TransitShape(
                        Integer.parseInt(parts.get(0)),
                        Double.parseDouble(parts.get(1)),
                        Integer.parseInt(parts.get(2)));
        };
    }
}
