package org.milepost.spark.table;

import static org.apache.spark.sql.functions.base64;
import static org.apache.spark.sql.functions.regexp_replace;
import static org.apache.spark.sql.functions.to_json;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.spark.job.Arguments;

/** Parquet or CSV files, on any file system that Spark knows. */
final class FileTable implements Table {
    static final String PARQUET = "parquet";
    static final String CSV = "csv";

    private final SparkSession spark;
    private final Arguments arguments;
    private final String format;
    private final String path;

    FileTable(SparkSession spark, Arguments arguments, String format, String path) {
        this.spark = spark;
        this.arguments = arguments;
        this.format = format;
        this.path = path;
    }

    @Override
    public Dataset<Row> read() {
        if (matches().isEmpty()) {
            throw new MilepostException("There is nothing at " + qualified() + ". Check the path.");
        }
        return format.equals(PARQUET)
                ? spark.read().parquet(path)
                : new CsvInput(spark, path).read(arguments.find(Tables.DELIMITER));
    }

    @Override
    public void checkWritable() {
        if (!arguments.has(Tables.OVERWRITE) && !matches().isEmpty()) {
            throw new MilepostException(qualified() + " exists. Choose another place, or pass --overwrite.");
        }
    }

    /** Whether writing here would delete some of the other table. */
    boolean holds(FileTable other) {
        for (Path match : other.matches()) {
            if (contains(qualified(), match)
                    || (contains(match, qualified()) && !matches().isEmpty())) {
                return true;
            }
        }
        return false;
    }

    private static boolean contains(Path folder, @Nullable Path path) {
        return path != null && (path.equals(folder) || contains(folder, path.getParent()));
    }

    @Override
    public void write(Dataset<Row> rows, List<String> keys) {
        SaveMode mode = arguments.has(Tables.OVERWRITE) ? SaveMode.Overwrite : SaveMode.ErrorIfExists;
        if (format.equals(PARQUET)) {
            rows.write().mode(mode).parquet(path);
            return;
        }
        rows.select(Stream.of(rows.schema().fields())
                        .map(field -> flat(field).as(field.name()))
                        .toArray(Column[]::new))
                .write()
                .option("header", true)
                .option("sep", arguments.text(Tables.DELIMITER, ","))
                .option("escape", "\"")
                // Spark's defaults trim text, and cut times to milliseconds.
                .option("ignoreLeadingWhiteSpace", false)
                .option("ignoreTrailingWhiteSpace", false)
                .option("timestampFormat", "yyyy-MM-dd'T'HH:mm:ss.SSSSSSXXX")
                .option("timestampNTZFormat", "yyyy-MM-dd'T'HH:mm:ss.SSSSSS")
                .mode(mode)
                .csv(path);
    }

    /** CSV has no bytes and no lists, so they become Base64 on one line, and JSON. */
    private static Column flat(StructField field) {
        Column column = Columns.named(field.name());
        DataType type = field.dataType();
        if (type instanceof BinaryType) {
            return regexp_replace(base64(column), "\\s", "");
        }
        return type instanceof ArrayType || type instanceof StructType || type instanceof MapType
                ? to_json(column)
                : column;
    }

    private List<Path> matches() {
        try {
            FileStatus[] found = fileSystem().globStatus(qualified());
            return found == null
                    ? List.of()
                    : Stream.of(found).map(FileStatus::getPath).toList();
        } catch (IOException e) {
            throw unreachable(e);
        }
    }

    private Path qualified() {
        return fileSystem().makeQualified(new Path(path));
    }

    private FileSystem fileSystem() {
        try {
            return new Path(path).getFileSystem(spark.sparkContext().hadoopConfiguration());
        } catch (IOException | IllegalArgumentException e) {
            throw unreachable(e);
        }
    }

    private MilepostException unreachable(Exception e) {
        return new MilepostException("Cannot reach '" + path + "': " + e.getMessage() + ". Check the path.");
    }
}
