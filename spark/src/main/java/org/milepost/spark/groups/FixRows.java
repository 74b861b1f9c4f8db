package org.milepost.spark.groups;

import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.milepost.MilepostException;
import org.milepost.api.Fix;
import org.milepost.api.GroupingOptions;
import org.milepost.spark.table.Columns;

/** The rows of a DataFrame as fixes. Only types are checked here: the library judges the values, as the plugin does. */
final class FixRows {
    private static final int ENTITY = 0;
    private static final int TIME = 1;
    private static final int X = 2;
    private static final int Y = 3;
    private static final int Z = 4;
    private static final int SRID = 5;

    private static final List<String> POINT_FIELDS = List.of("x", "y", "z", "srid");
    private static final int WGS_84 = 4326;
    private static final int WGS_84_3D = 4979;

    /** Its columns are those numbered above, as far as the positions have them. */
    private final Dataset<Row> table;

    private final Function<InternalRow, Fix<Object>> reader;
    private final boolean geographic;

    FixRows(Dataset<Row> fixes, FixColumns columns) {
        List<StructField> fields =
                columns.names().stream().map(name -> Columns.field(fixes, name)).toList();
        Cells entities = Cells.ofEntities(fields.get(ENTITY));
        Cells times = Cells.ofTimes(fields.get(TIME));
        if (columns.form == FixColumns.Form.POINT) {
            table = withPointsUnpacked(fixes, fields);
            int srid = firstSrid(table);
            geographic = isGeographic(srid);
            reader = ofPoints(entities, times, srid);
        } else {
            table = fixes.select(columns.names().stream()
                    .map(name -> Columns.column(fixes, name))
                    .toArray(Column[]::new));
            geographic = columns.form == FixColumns.Form.GEOGRAPHIC;
            reader = ofCoordinates(entities, times, fields);
        }
    }

    JavaRDD<Fix<Object>> fixes() {
        return table.queryExecution().toRdd().toJavaRDD().map(reader);
    }

    DataType entityType() {
        return table.schema().fields()[ENTITY].dataType();
    }

    /** Longitudes and WGS-84 points make any options geographic. */
    GroupingOptions inTheirSystem(GroupingOptions options) {
        return geographic ? options.geographic() : options;
    }

    private static Function<InternalRow, Fix<Object>> ofCoordinates(
            Cells entities, Cells times, List<StructField> fields) {
        Cells xs = Cells.ofCoordinates(fields.get(X));
        Cells ys = Cells.ofCoordinates(fields.get(Y));
        Cells zs = fields.size() > Z ? Cells.ofCoordinates(fields.get(Z)) : null;
        return row -> {
            Object entity = entities.read(row, ENTITY);
            Object time = times.read(row, TIME);
            Object z = zs == null ? null : zs.read(row, Z);
            return zs != null && z == null
                    ? new Fix<>(entity, time, null, null, null)
                    : new Fix<>(entity, time, xs.read(row, X), ys.read(row, Y), z);
        };
    }

    private static Dataset<Row> withPointsUnpacked(Dataset<Row> fixes, List<StructField> fields) {
        StructField points = fields.get(X);
        if (!(points.dataType() instanceof StructType parts
                && List.of(parts.fieldNames()).containsAll(POINT_FIELDS))) {
            throw new MilepostException("The column '" + points.name() + "' has the type "
                    + points.dataType().simpleString() + ", which is not a point. Use a struct of " + POINT_FIELDS
                    + ", or name a column for each coordinate.");
        }
        Column point = Columns.column(fixes, points.name());
        // The whole point stays too. Neo4j's connector agrees to read only some of its fields, and then sends them all,
        // each under another's name.
        return fixes.select(
                        Columns.column(fixes, fields.get(ENTITY).name()),
                        Columns.column(fixes, fields.get(TIME).name()),
                        point.getField("x").cast("double"),
                        point.getField("y").cast("double"),
                        point.getField("z").cast("double"),
                        point.getField("srid").cast("int"),
                        point)
                .toDF("entity", "time", "x", "y", "z", "srid", "point");
    }

    /** Zero if there is no point. */
    private static int firstSrid(Dataset<Row> table) {
        List<Row> first = table.filter(table.col("srid").isNotNull()).takeAsList(1);
        return first.isEmpty() ? 0 : first.get(0).getInt(SRID);
    }

    private static Function<InternalRow, Fix<Object>> ofPoints(Cells entities, Cells times, int firstSrid) {
        Cells numbers = InternalRow::getDouble;
        return row -> {
            Object entity = entities.read(row, ENTITY);
            Object time = times.read(row, TIME);
            if (row.isNullAt(SRID)) {
                return new Fix<>(entity, time, null, null, null);
            }
            int srid = row.getInt(SRID);
            if (isGeographic(srid) != isGeographic(firstSrid)) {
                throw new MilepostException("Mixed coordinate systems: the position of the row for '" + entity
                        + "' at " + time + " has the SRID " + srid + ", but an earlier one has " + firstSrid
                        + ". Convert them all to one system.");
            }
            return new Fix<>(entity, time, numbers.read(row, X), numbers.read(row, Y), numbers.read(row, Z));
        };
    }

    private static boolean isGeographic(int srid) {
        return srid == WGS_84 || srid == WGS_84_3D;
    }
}
