package org.milepost.tools.demo;

import java.io.PrintStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;

/** Runs a tour's queries and prints each with its answer and its time, in a form that Browser accepts when pasted. */
final class Guide {
    private static final double REPEAT_MILLIS = 600;
    private static final int SHOWN_ITEMS = 12;

    private final Driver driver;
    private final PrintStream out;
    private final Map<String, Object> parameters = new LinkedHashMap<>();

    record Answer(List<Record> rows, double millis) {}

    Guide(Driver driver, PrintStream out) {
        this.driver = driver;
        this.out = out;
    }

    void heading(String text) {
        out.println("\n== " + text);
    }

    void remark(String text) {
        out.println("  " + text);
    }

    /** Sets parameters for all later queries. */
    void parameters(Map<String, Object> values) {
        parameters.putAll(values);
        // Browser's :param replaces all parameters, so each line repeats the earlier ones.
        out.println(parameters.entrySet().stream()
                .map(entry -> entry.getKey() + ": " + Literals.of(entry.getValue()))
                .collect(Collectors.joining(", ", ":param {", "}")));
    }

    /** Shows a query after a single run. */
    Answer showOnce(String cypher) {
        out.println(cypher + ";");
        return print(run(cypher, parameters));
    }

    /** Shows a query whose answer is too long for the screen. */
    Answer showWithoutAnswer(String cypher) {
        out.println(cypher + ";");
        return run(cypher);
    }

    /** Repeats a query briefly and shows its fastest run, as the first ones mostly time a cold server's compilers. */
    Answer show(String cypher) {
        out.println(cypher + ";");
        Answer fastest = run(cypher, parameters);
        double spent = 0;
        while (spent < REPEAT_MILLIS) {
            Answer answer = run(cypher, parameters);
            spent += answer.millis();
            if (answer.millis() < fastest.millis()) {
                fastest = answer;
            }
        }
        return print(fastest);
    }

    /** Shows a query whose answer is a picture, without running it. */
    void suggest(String cypher) {
        remark("Paste this into Browser:");
        out.println(cypher + ";");
    }

    /** Runs a query without showing it, with the tour's parameters. */
    Answer run(String cypher) {
        return run(cypher, parameters);
    }

    /** Runs a query without showing it. */
    Answer run(String cypher, Map<String, Object> values) {
        try (Session session = driver.session()) {
            long begin = System.nanoTime();
            List<Record> rows = session.run(cypher, values).list();
            return new Answer(rows, (System.nanoTime() - begin) / 1e6);
        }
    }

    private Answer print(Answer answer) {
        for (Record row : answer.rows()) {
            out.println(row.fields().stream()
                    .map(field ->
                            field.key() + ": " + Literals.abridged(field.value().asObject(), SHOWN_ITEMS))
                    .collect(Collectors.joining(", ", "  -> ", "")));
        }
        out.printf(Locale.ROOT, "  %s%,.1f ms%n", answer.rows().isEmpty() ? "no rows, " : "", answer.millis());
        return answer;
    }
}
