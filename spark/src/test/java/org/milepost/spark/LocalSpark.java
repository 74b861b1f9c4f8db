package org.milepost.spark;

import org.apache.spark.sql.SparkSession;

/** The one local session that all quick tests share. It listens on loopback only, and ends with the JVM. */
public final class LocalSpark {
    private static final SparkSession SESSION = SparkSession.builder()
            .master("local[2]")
            .config("spark.ui.enabled", false)
            // The stricter of the two serializers, as it cannot write records.
            .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.sql.shuffle.partitions", 2)
            .config("spark.sql.session.timeZone", "UTC")
            .config("spark.sql.warehouse.dir", "target/warehouse")
            .getOrCreate();

    private LocalSpark() {}

    /** Do not stop it. To change a setting, take its {@code newSession()}. */
    public static SparkSession session() {
        return SESSION;
    }

    /** Runs a job as {@code spark-submit} would. */
    public static void run(String... words) {
        Main.run(SESSION, words);
    }
}
