package org.milepost.spark.distances;

import java.util.List;
import org.milepost.spark.job.Arguments;
import org.milepost.spark.job.Option;
import org.milepost.spark.table.Tables;

/** The options that the jobs {@code labels} and {@code pairs} share. */
final class GraphOptions {
    static final Option EDGES = Option.input("edges", "The table of edges.");
    static final Option OUTPUT = Option.value("output", "The table to write.").asRequired();
    static final Option ANSWERS = Option.value("answers", "distance (default) or reachability.");

    /** They say how edges become an oracle. */
    static final List<Option> OF_EDGES = List.of(
            Option.value("source", "The column of an edge's start. Default: source."),
            Option.value("target", "The column of an edge's end. Default: target."),
            Option.value("weight", "The column of weights. Default: weight."),
            Option.value("defaultWeight", "Stands in for a missing weight."),
            Option.value("orientation", "NATURAL (default), REVERSE or UNDIRECTED."),
            Option.value("onInvalid", "fail (default) or skip, for an edge without an end or a usable weight."),
            Option.value("method", "The oracle's method. Default: auto."));

    /** They name the columns of a table of labels. */
    static final List<Option> OF_LABELS = List.of(
            Option.value("id", "The column of the labelled nodes' ids. Default: id."),
            Option.value("label", "The column of labels. Default: label."));

    private GraphOptions() {}

    static Kind kind(Arguments arguments) {
        return arguments.choice("answers", Kind.DISTANCE);
    }

    static BroadcastOracle oracle(Arguments arguments, Tables tables) {
        Edges edges = Edges.of(tables.read("edges"))
                .ends(arguments.text("source", "source"), arguments.text("target", "target"))
                .orientation(arguments.choice("orientation", Edges.Orientation.NATURAL))
                .skipInvalid(arguments.choice("onInvalid", "fail", "skip").equals("skip"));
        arguments.find("weight").ifPresent(edges::weight);
        if (arguments.has("defaultWeight")) {
            edges.defaultWeight(arguments.number("defaultWeight"));
        }
        BroadcastOracle oracle = BroadcastOracle.of(edges, kind(arguments), arguments.text("method", "auto"));
        if (oracle.skippedEdges() > 0) {
            System.out.println("skippedInvalid: " + oracle.skippedEdges());
        }
        return oracle;
    }
}
