package org.milepost.spark.distances;

import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.milepost.MilepostException;
import org.milepost.spark.job.Arguments;
import org.milepost.spark.job.Job;
import org.milepost.spark.job.Option;
import org.milepost.spark.table.Columns;
import org.milepost.spark.table.Output;
import org.milepost.spark.table.Tables;

/** The job {@code pairs}, which answers by a {@link BroadcastOracle} or a {@link LabelTable}. */
public final class PairsJob implements Job {
    @Override
    public String name() {
        return "pairs";
    }

    @Override
    public String summary() {
        return "Adds the distance or reachability to each pair of nodes.";
    }

    @Override
    public List<Option> options() {
        List<Option> own = List.of(
                Option.input("pairs", "The table of pairs. All its columns are kept.")
                        .asRequired(),
                GraphOptions.OUTPUT,
                Option.input("edges", "A table of edges, from which each executor builds an oracle."),
                Option.input("labels", "A table of labels to join, in place of --edges."),
                GraphOptions.ANSWERS,
                Option.value("from", "The column of a pair's start. Default: source."),
                Option.value("to", "The column of a pair's end. Default: target."),
                Option.value("as", "The new column. Default: distance or reachable."),
                Option.value("whenAbsent", "fail (default), or isolated: an unknown node reaches only itself."));
        return Stream.of(own, GraphOptions.OF_EDGES, GraphOptions.OF_LABELS, Tables.OPTIONS)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public void run(Arguments arguments, SparkSession spark) {
        requireOneGraph(arguments);
        Kind kind = GraphOptions.kind(arguments);
        WhenAbsent whenAbsent = arguments.choice("whenAbsent", WhenAbsent.FAIL);
        Tables tables = new Tables(spark, arguments);
        Output output = tables.output("output");
        Dataset<Row> pairs = tables.read("pairs");
        String from = Columns.field(pairs, arguments.text("from", "source")).name();
        String to = Columns.field(pairs, arguments.text("to", "target")).name();
        String result = arguments.text("as", kind == Kind.DISTANCE ? "distance" : "reachable");
        if (Columns.has(pairs, result)) {
            throw new MilepostException("The pairs have a column '" + result + "'. Name the new one with --as.");
        }
        Dataset<Row> answered = arguments.has("edges")
                ? GraphOptions.oracle(arguments, tables).answer(pairs, from, to, result, whenAbsent)
                : LabelTable.of(tables.read("labels"), arguments.text("id", "id"), arguments.text("label", "label"))
                        .answer(pairs, from, to, result, kind, whenAbsent);
        output.write(output.isNeo4j() ? endsFirst(answered, from, to) : answered, from, to);
    }

    private static void requireOneGraph(Arguments arguments) {
        boolean edges = arguments.has("edges");
        if (edges == arguments.has("labels")) {
            throw new MilepostException("Give exactly one of --edges and --labels.");
        }
        for (Option option : edges ? GraphOptions.OF_LABELS : GraphOptions.OF_EDGES) {
            if (arguments.has(option.name())) {
                throw new MilepostException("--" + option.name() + " goes with " + (edges ? "--labels" : "--edges")
                        + ", and would be ignored here. Remove it.");
            }
        }
    }

    private static Dataset<Row> endsFirst(Dataset<Row> rows, String from, String to) {
        return rows.select(Stream.concat(Stream.of(from, to), Stream.of(rows.columns()))
                .distinct()
                .map(name -> Columns.column(rows, name))
                .toArray(Column[]::new));
    }
}
