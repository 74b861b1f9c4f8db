package org.milepost.internal.oracle;

/**
 * What the user asked for.
 *
 * @param method a method's name, or {@link #AUTO}
 * @param maxBytes the most that the finished oracle may take
 * @param epsilon for the planar distance oracle
 * @param transit for the transit oracle
 * @param onDisk for the table
 */
public record OracleOptions(
        Answers answers, String method, long maxBytes, double epsilon, TransitShape transit, boolean onDisk) {
    public static final String AUTO = "auto";
    public static final double DEFAULT_EPSILON = 0.1;

    /** Rounding in the stored lengths needs a share of epsilon. */
    public static final double MIN_EPSILON = 1e-4;

    public static OracleOptions of(String method) {
        return of(Answers.DISTANCE, method);
    }

    public static OracleOptions of(Answers answers, String method) {
        return new OracleOptions(answers, method, Long.MAX_VALUE, DEFAULT_EPSILON, new TransitShape(1, 0, 0), false);
    }

    public OracleOptions withMaxBytes(long bytes) {
        return new OracleOptions(answers, method, bytes, epsilon, transit, onDisk);
    }

    public OracleOptions withEpsilon(double error) {
        return new OracleOptions(answers, method, maxBytes, error, transit, onDisk);
    }

    public OracleOptions withTransit(TransitShape shape) {
        return new OracleOptions(answers, method, maxBytes, epsilon, shape, onDisk);
    }

    public OracleOptions withOnDisk(boolean disk) {
        return new OracleOptions(answers, method, maxBytes, epsilon, transit, disk);
    }

    OracleOptions withMethod(String name) {
        return new OracleOptions(answers, name, maxBytes, epsilon, transit, onDisk);
    }

    public boolean isAuto() {
        return method.equals(AUTO);
    }
}
