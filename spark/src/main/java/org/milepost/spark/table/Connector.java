package org.milepost.spark.table;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.DataFrameWriter;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.SparkSession;
import org.milepost.MilepostException;
import org.milepost.spark.job.Arguments;

/** Neo4j's Spark connector, set up for one server. The password comes from the environment or a file. */
final class Connector {
    private static final String FORMAT = "org.neo4j.spark.DataSource";
    private static final Pattern PLAIN_NAME = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_ -]*");

    private final SparkSession spark;
    private final Map<String, String> settings = new HashMap<>();

    Connector(SparkSession spark, Arguments arguments) {
        this.spark = spark;
        requireOnClassPath();
        settings.put("authentication.basic.username", "neo4j");
        // The connector takes its columns and their types from a sample, by default of only ten.
        settings.put("schema.flatten.limit", "1000");
        takeVariable("NEO4J_URI", "url");
        takeVariable("NEO4J_USERNAME", "authentication.basic.username");
        takeVariable("NEO4J_PASSWORD", "authentication.basic.password");
        takeVariable("NEO4J_DATABASE", "database");
        arguments.find(Tables.NEO4J_CONFIG).ifPresent(this::takeFile);
        arguments.find(Tables.NEO4J_URL).ifPresent(url -> settings.put("url", url));
        if (!settings.containsKey("url")) {
            throw new MilepostException("No Neo4j server is named. Pass --neo4jUrl, or set NEO4J_URI.");
        }
        settings.putIfAbsent(
                "authentication.type", settings.containsKey("authentication.basic.password") ? "basic" : "none");
    }

    private static void requireOnClassPath() {
        if (Thread.currentThread().getContextClassLoader().getResource(FORMAT.replace('.', '/') + ".class") == null) {
            throw new MilepostException("Neo4j's connector is missing. Pass spark-submit --packages "
                    + "org.neo4j:neo4j-connector-apache-spark_2.13:5.3.8_for_spark_3.");
        }
    }

    private void takeVariable(String variable, String setting) {
        String value = System.getenv(variable);
        if (value != null && !value.isEmpty()) {
            settings.put(setting, value);
        }
    }

    private void takeFile(String file) {
        Properties properties = new Properties();
        try (Reader reader = Files.newBufferedReader(Path.of(file))) {
            properties.load(reader);
        } catch (IOException | IllegalArgumentException e) {
            throw new MilepostException(
                    "Cannot read '" + file + "'. Give --neo4jConfig a properties file in UTF-8, on the driver.");
        }
        properties.stringPropertyNames().forEach(key -> settings.put(key, properties.getProperty(key)));
    }

    DataFrameReader reader() {
        return spark.read().format(FORMAT).options(settings);
    }

    /** The connector's word for merging on keys is "overwrite". It deletes nothing. */
    DataFrameWriter<Row> merger(Dataset<Row> rows) {
        for (String column : rows.columns()) {
            plain(column);
        }
        return Storable.of(rows).write().format(FORMAT).options(settings).mode(SaveMode.Overwrite);
    }

    /** The connector puts names into Cypher without escaping them, so only those that need none may reach it. */
    static String plain(String name) {
        if (!PLAIN_NAME.matcher(name).matches()) {
            throw new MilepostException("'" + name + "' cannot be a name for Neo4j's connector. "
                    + "Use letters, digits, spaces, '_' and '-', or a neo4j:query: table.");
        }
        return name;
    }

    /** Refuses to mix new rows with those that are there, unless the user asked for that. */
    static void checkMergeable(Arguments arguments, String what, Supplier<Dataset<Row>> present) {
        if (!arguments.has(Tables.MERGE) && !present.get().isEmpty()) {
            throw new MilepostException("Neo4j already has " + what
                    + ". Choose another name, delete them, or pass --merge to update them and add to them.");
        }
    }
}
