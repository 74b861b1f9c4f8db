package org.milepost.spark.distances;

import static org.apache.spark.sql.functions.lit;

import java.util.Iterator;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.spark.table.Columns;

/**
 * Says how the rows of a DataFrame are edges. By default they lead from {@code source} to {@code target}, and weigh
 * {@code weight}. Ids may have any type. A row with neither target nor weight adds just its node.
 *
 * <p>As in the plugin, a weight is a number, text that spells one, or a duration, and infinity closes the edge.
 */
public final class Edges {
    private static final String WEIGHT = "weight";

    private final Dataset<Row> rows;
    private String source = "source";
    private String target = "target";
    private @Nullable String weight;
    private @Nullable Double defaultWeight;
    private Orientation orientation = Orientation.NATURAL;
    private boolean skipsInvalid;

    /** Which way an edge can be used. */
    public enum Orientation {
        NATURAL,
        REVERSE,
        UNDIRECTED
    }

    private Edges(Dataset<Row> rows) {
        this.rows = rows;
    }

    public static Edges of(Dataset<Row> rows) {
        return new Edges(rows);
    }

    /** Names the columns of the two ids. */
    public Edges ends(String source, String target) {
        this.source = source;
        this.target = target;
        return this;
    }

    /** Names the column of weights. */
    public Edges weight(String column) {
        weight = column;
        return this;
    }

    /** Stands in where a weight is null or blank, and for all if no column is named and none is called "weight". */
    public Edges defaultWeight(double weight) {
        if (!(Math.abs(weight) <= Weights.MAX)) {
            throw new MilepostException(
                    "defaultWeight is " + weight + ". Use a finite number no larger than " + Weights.MAX + ".");
        }
        defaultWeight = weight;
        return this;
    }

    public Edges orientation(Orientation orientation) {
        this.orientation = orientation;
        return this;
    }

    /** Whether a row that lacks an end or a usable weight is left out and counted. By default it is an error. */
    public Edges skipInvalid(boolean skip) {
        skipsInvalid = skip;
        return this;
    }

    DataType idType() {
        return Ids.commonType(rows, source, target);
    }

    Dataset<Row> rows() {
        return rows;
    }

    /** Brings the edges to the driver, a partition at a time. */
    EdgeList collect(Kind kind) {
        boolean weighted = weight != null || Columns.has(rows, WEIGHT);
        if (!weighted && defaultWeight == null && kind == Kind.DISTANCE) {
            throw new MilepostException(
                    "The edges have no column 'weight'. Name one of " + String.join(", ", rows.columns())
                            + " as the weight, or give a defaultWeight of 1 to count edges.");
        }
        Column weights = weighted ? Columns.column(rows, weight == null ? WEIGHT : weight) : lit(null);
        Double fallback = weighted || defaultWeight != null ? defaultWeight : Double.valueOf(1);
        EdgeList.Builder edges = new EdgeList.Builder(orientation);
        Iterator<Row> rest = rows.select(Ids.text(rows, source), Ids.text(rows, target), weights)
                .toLocalIterator();
        while (rest.hasNext()) {
            Row row = rest.next();
            String problem = add(row.getString(0), row.getString(1), row.get(2), fallback, edges);
            if (problem != null && !skipsInvalid) {
                throw new MilepostException(problem + " To leave such edges out, set onInvalid to skip.");
            }
            if (problem != null) {
                edges.countSkipped();
            }
        }
        return edges.build();
    }

    /** Returns what is wrong with the row, if anything. Its nodes are in the graph even then. */
    private static @Nullable String add(
            @Nullable String from,
            @Nullable String to,
            @Nullable Object value,
            @Nullable Double fallback,
            EdgeList.Builder edges) {
        int start = from == null ? -1 : edges.node(from);
        int end = to == null ? -1 : edges.node(to);
        if (from == null) {
            return (to == null ? "An edge" : "An edge to '" + to + "'") + " has no source. Set it.";
        }
        if (to == null) {
            return Weights.isMissing(value) ? null : "An edge from '" + from + "' has a weight but no target. Set it.";
        }
        Object given = Weights.isMissing(value) ? fallback : value;
        if (given == null) {
            return subject(from, to) + " is missing. Set it, or give a defaultWeight.";
        }
        double weight = Weights.of(given);
        if (Double.isNaN(weight)) {
            return subject(from, to) + " is " + (given instanceof String ? "'" + given + "'" : given)
                    + ", which is not a usable weight. Set it to a finite number (at most " + Weights.MAX
                    + "), to text such as '12.5' or to a duration without months, or remove it and give a defaultWeight.";
        }
        if (weight != Double.POSITIVE_INFINITY) {
            edges.add(start, end, weight);
        }
        return null;
    }

    private static String subject(String from, String to) {
        return "The weight of the edge from '" + from + "' to '" + to + "'";
    }
}
