package org.milepost.spark;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.sql.SparkSession;
import org.milepost.MilepostException;
import org.milepost.spark.distances.LabelsJob;
import org.milepost.spark.distances.PairsJob;
import org.milepost.spark.groups.GroupsJob;
import org.milepost.spark.job.Arguments;
import org.milepost.spark.job.Job;
import org.milepost.spark.table.ReadFailures;
import org.milepost.spark.table.Tables;

/** What {@code spark-submit} runs. The first argument names a job, and the rest are its options. */
public final class Main {
    private static final List<Job> JOBS = List.of(new LabelsJob(), new PairsJob(), new GroupsJob());

    private Main() {}

    /** Ends with status 2 and a message, without a stack trace, if the user can mend the failure. */
    public static void main(String[] words) {
        try {
            run(() -> SparkSession.builder().getOrCreate(), List.of(words));
        } catch (MilepostException e) {
            System.err.println(e);
            System.exit(2);
        }
        if (SparkSession.getDefaultSession().isDefined()) {
            SparkSession.getDefaultSession().get().stop();
        }
    }

    /** Runs a command line in a session that stays open. Bad input throws a {@link MilepostException}. */
    public static void run(SparkSession spark, String... words) {
        run(() -> spark, List.of(words));
    }

    /** Asks for the session last, so that help and mistakes in the options need no cluster. */
    private static void run(Supplier<SparkSession> spark, List<String> words) {
        if (words.isEmpty()) {
            throw new MilepostException("Name a job.\n" + overview());
        }
        if (words.get(0).equals("--help")) {
            System.out.println(overview());
            return;
        }
        Job job = named(words.get(0));
        if (words.contains("--help")) {
            System.out.println(help(job));
            return;
        }
        Arguments arguments = Arguments.parse(job.options(), words.subList(1, words.size()));
        try {
            job.run(arguments, spark.get());
        } catch (Exception e) { // Scala throws checked exceptions without declaring them.
            boolean readsNeo4j = arguments.inputs().stream()
                    .anyMatch(input -> arguments.text(input).startsWith("neo4j:"));
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof MilepostException mendable) {
                    throw mendable;
                }
                ReadFailures.explain(cause, readsNeo4j).ifPresent(explained -> {
                    throw explained;
                });
            }
            throw e;
        }
    }

    private static Job named(String name) {
        return JOBS.stream()
                .filter(job -> job.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new MilepostException("There is no job '" + name + "'. Use "
                        + JOBS.stream().map(Job::name).collect(joining(", ")) + "."));
    }

    private static String overview() {
        return "Usage: spark-submit milepost-spark.jar JOB [--option value]...\n\n"
                + JOBS.stream().map(job -> line(job.name(), job.summary())).collect(joining())
                + "\nJOB --help lists a job's options.";
    }

    private static String help(Job job) {
        return job.name() + ": " + job.summary() + "\n\n"
                + job.options().stream()
                        .map(option ->
                                line("--" + option.name(), option.help() + (option.required() ? " Required." : "")))
                        .collect(joining())
                + "\n" + Tables.HELP;
    }

    private static String line(String term, String meaning) {
        return String.format("  %-18s %s\n", term, meaning);
    }
}
