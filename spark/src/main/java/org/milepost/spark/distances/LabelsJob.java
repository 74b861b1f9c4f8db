package org.milepost.spark.distances;

import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.milepost.spark.job.Arguments;
import org.milepost.spark.job.Job;
import org.milepost.spark.job.Option;
import org.milepost.spark.table.Output;
import org.milepost.spark.table.Tables;

/** The job {@code labels}, which writes {@link BroadcastOracle#labels}. */
public final class LabelsJob implements Job {
    @Override
    public String name() {
        return "labels";
    }

    @Override
    public String summary() {
        return "Turns edges into a label for each node, on one machine.";
    }

    @Override
    public List<Option> options() {
        return Stream.of(
                        List.of(GraphOptions.EDGES.asRequired(), GraphOptions.OUTPUT, GraphOptions.ANSWERS),
                        GraphOptions.OF_EDGES,
                        GraphOptions.OF_LABELS,
                        Tables.OPTIONS)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public void run(Arguments arguments, SparkSession spark) {
        Tables tables = new Tables(spark, arguments);
        Output output = tables.output("output");
        String id = arguments.text("id", "id");
        output.write(GraphOptions.oracle(arguments, tables).labels().toDF(id, arguments.text("label", "label")), id);
    }
}
