package org.milepost.spark.groups;

import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.milepost.spark.job.Arguments;
import org.milepost.spark.job.Job;
import org.milepost.spark.job.Option;
import org.milepost.spark.table.Tables;

/** Turns fixes into contacts, groups and companions. */
public final class GroupsJob implements Job {
    @Override
    public String name() {
        return "groups";
    }

    @Override
    public String summary() {
        return "Turns fixes into contacts, groups and companions.";
    }

    @Override
    public List<Option> options() {
        return Tables.OPTIONS;
    }

    @Override
    public void run(Arguments arguments, SparkSession spark) {
        throw new UnsupportedOperationException();
    }
}
