package org.milepost.internal.oracle;

/**
 * What the user asked for.
 *
 * @param method a method's name, or {@link #AUTO}
 * @param maxBytes the most that the finished oracle may take
 */
public record OracleOptions(String method, long maxBytes) {
    public static final String AUTO = "auto";

    public static OracleOptions of(String method) {
        return new OracleOptions(method, Long.MAX_VALUE);
    }

    public OracleOptions withMaxBytes(long bytes) {
        return new OracleOptions(method, bytes);
    }

    boolean isAuto() {
        return method.equals(AUTO);
    }
}
