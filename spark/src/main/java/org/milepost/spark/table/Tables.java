package org.milepost.spark.table;

import java.util.List;
import java.util.Locale;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.spark.job.Arguments;
import org.milepost.spark.job.Option;

/** Opens the tables that a job's options name. */
public final class Tables {
    static final String OVERWRITE = "overwrite";
    static final String MERGE = "merge";
    static final String DELIMITER = "delimiter";
    static final String NEO4J_URL = "neo4jUrl";
    static final String NEO4J_CONFIG = "neo4jConfig";

    /** What every job that uses tables accepts. */
    public static final List<Option> OPTIONS = List.of(
            Option.flag(OVERWRITE, "Replaces files that are in the output's place."),
            Option.flag(MERGE, "Writes to a Neo4j label or type that is in use."),
            Option.value(
                    DELIMITER, "What separates the fields of CSV. Default: a comma, or what an input's header shows."),
            Option.value(NEO4J_URL, "Such as neo4j://host:7687. Default: $NEO4J_URI."),
            Option.value(NEO4J_CONFIG, "A properties file of options for Neo4j's connector."));

    /** How a table is named. */
    public static final String HELP = """
            A table is one of:
              PATH.parquet, parquet:PATH    Parquet files
              PATH.csv, csv:PATH            CSV files with a header
              neo4j:label:LABEL             nodes
              neo4j:type:TYPE:LABEL:KEY     relationships, between nodes that the property KEY identifies
              neo4j:query:CYPHER            what a query returns, or a query that stores each row as `event`
            Neo4j's user, password and database are $NEO4J_USERNAME, $NEO4J_PASSWORD and $NEO4J_DATABASE.""";

    private final SparkSession spark;
    private final Arguments arguments;

    public Tables(SparkSession spark, Arguments arguments) {
        this.spark = spark;
        this.arguments = arguments;
    }

    /** The table that an option names. All columns of CSV are text. */
    public Dataset<Row> read(String option) {
        return named(option).read();
    }

    /** Call this before the work, as it refuses a place that is taken. */
    public Output output(String option) {
        Table table = named(option);
        for (String input : arguments.inputs()) {
            if (table instanceof FileTable files && named(input) instanceof FileTable read && files.holds(read)) {
                throw new MilepostException("--" + option + " '" + arguments.text(option) + "' would replace --" + input
                        + " '" + arguments.text(input) + "'. Write somewhere else.");
            }
        }
        return new Output(table);
    }

    private Table named(String option) {
        String name = arguments.text(option);
        Table table = name.startsWith("neo4j:") ? inNeo4j(name) : inFiles(name);
        if (table == null) {
            throw new MilepostException("--" + option + " '" + name + "' names no table.\n" + HELP);
        }
        return table;
    }

    private @Nullable Table inFiles(String name) {
        List<String> formats = List.of(FileTable.PARQUET, FileTable.CSV);
        for (String format : formats) {
            if (name.startsWith(format + ":")) {
                return new FileTable(spark, arguments, format, name.substring(format.length() + 1));
            }
        }
        for (String format : formats) {
            if (name.toLowerCase(Locale.ROOT).matches(".*\\." + format + "(\\.gz|\\.bz2|/)?")) {
                return new FileTable(spark, arguments, format, name);
            }
        }
        return null;
    }

    private @Nullable Table inNeo4j(String name) {
        String[] parts = name.split(":", -1);
        if (parts[1].equals("query") && parts.length > 2) {
            return new QueryTable(new Connector(spark, arguments), name.substring("neo4j:query:".length()));
        }
        if (parts[1].equals("label") && parts.length == 3) {
            String label = Connector.plain(parts[2]);
            return new NodeTable(new Connector(spark, arguments), arguments, label);
        }
        if (parts[1].equals("type") && parts.length == 5) {
            String type = Connector.plain(parts[2]);
            String label = Connector.plain(parts[3]);
            String key = Connector.plain(parts[4]);
            return new RelationshipTable(new Connector(spark, arguments), arguments, type, label, key);
        }
        return null;
    }
}
