package org.milepost.spark.job;

/** An option of a job. Its name has no dashes, and is the plugin's key where there is one. */
public record Option(String name, Kind kind, boolean required, String help) {
    /** What follows the name. */
    public enum Kind {
        FLAG,
        VALUE,
        /** A table that the job reads, and so must not write over. */
        INPUT
    }

    public static Option flag(String name, String help) {
        return new Option(name, Kind.FLAG, false, help);
    }

    public static Option value(String name, String help) {
        return new Option(name, Kind.VALUE, false, help);
    }

    public static Option input(String name, String help) {
        return new Option(name, Kind.INPUT, false, help);
    }

    public Option asRequired() {
        return new Option(name, kind, true, help);
    }
}
