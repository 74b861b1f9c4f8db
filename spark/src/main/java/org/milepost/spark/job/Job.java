package org.milepost.spark.job;

import java.util.List;
import org.apache.spark.sql.SparkSession;

/** One thing that {@code spark-submit} can be asked to do. */
public interface Job {
    /** The first word of the command line. */
    String name();

    /** One sentence for {@code --help}. */
    String summary();

    /** All that the job accepts, in the order of its help. */
    List<Option> options();

    void run(Arguments arguments, SparkSession spark);
}
