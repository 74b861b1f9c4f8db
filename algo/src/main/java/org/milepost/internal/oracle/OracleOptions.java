package org.milepost.internal.oracle;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.geometry.Places;
import org.milepost.internal.work.Work;

/**
 * What the user asked for.
 *
 * @param method a method's name, or {@link #AUTO}
 * @param maxBytes the most that the finished oracle may take
 * @param epsilon for the planar distance oracle
 * @param transit for the transit oracle
 * @param onDisk for the table
 * @param storePaths for the planar reachability oracle
 * @param nearestCount for the coarse oracle
 * @param places reads the nodes' positions, with NaN for those that have none; null if the graph keeps none
 */
public record OracleOptions(
        Answers answers,
        String method,
        long maxBytes,
        double epsilon,
        TransitShape transit,
        boolean onDisk,
        boolean storePaths,
        int nearestCount,
        @Nullable Function<Work, Places> places) {
    public static final String AUTO = "auto";
    public static final double DEFAULT_EPSILON = 0.1;

    /** Rounding in the stored lengths needs a share of epsilon. */
    public static final double MIN_EPSILON = 1e-4;

    public static OracleOptions of(String method) {
        return of(Answers.DISTANCE, method);
    }

    public static OracleOptions of(Answers answers, String method) {
        return new OracleOptions(
                answers, method, Long.MAX_VALUE, DEFAULT_EPSILON, new TransitShape(1, 0, 0), false, false, 1, null);
    }

    public OracleOptions withMaxBytes(long bytes) {
        return new OracleOptions(answers, method, bytes, epsilon, transit, onDisk, storePaths, nearestCount, places);
    }

    public OracleOptions withEpsilon(double error) {
        return new OracleOptions(answers, method, maxBytes, error, transit, onDisk, storePaths, nearestCount, places);
    }

    public OracleOptions withTransit(TransitShape shape) {
        return new OracleOptions(answers, method, maxBytes, epsilon, shape, onDisk, storePaths, nearestCount, places);
    }

    public OracleOptions withOnDisk(boolean disk) {
        return new OracleOptions(answers, method, maxBytes, epsilon, transit, disk, storePaths, nearestCount, places);
    }

    public OracleOptions withStorePaths(boolean store) {
        return new OracleOptions(answers, method, maxBytes, epsilon, transit, onDisk, store, nearestCount, places);
    }

    public OracleOptions withNearestCount(int count) {
        return new OracleOptions(answers, method, maxBytes, epsilon, transit, onDisk, storePaths, count, places);
    }

    public OracleOptions withPlaces(@Nullable Function<Work, Places> reader) {
        return new OracleOptions(answers, method, maxBytes, epsilon, transit, onDisk, storePaths, nearestCount, reader);
    }

    OracleOptions withMethod(String name) {
        return new OracleOptions(answers, name, maxBytes, epsilon, transit, onDisk, storePaths, nearestCount, places);
    }

    public boolean isAuto() {
        return method.equals(AUTO);
    }
}
