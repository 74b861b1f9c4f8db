package org.milepost.tools.benchmark.anatomy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;
import org.milepost.tools.benchmark.report.Timed;
import org.milepost.tools.benchmark.roads.EmptyFunction;
import org.milepost.tools.benchmark.roads.Networks;
import org.milepost.tools.benchmark.roads.Unwound;
import org.milepost.tools.data.Network;
import org.milepost.tools.data.NetworkLoader;
import org.milepost.tools.data.Progress;
import org.milepost.tools.server.TemporaryHome;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Session;

/** Times ever longer beginnings of the call, in turns, so that each step's cost is a difference. */
public final class AnatomySuite implements Suite {
    private static final int WARM_UP_ROUNDS = 2;
    private static final int ROUNDS = 7;
    private static final List<String> HEADER =
            List.of("Up to and including", "Time a row", "More than the step before");

    private record Step(String function, String meaning) {}

    private static final List<Step> STEPS = List.of(
            new Step("benchmark.empty", "Neo4j's own row and dispatch"),
            new Step("benchmark.injected", "the one injected field"),
            new Step("benchmark.content", "the name, the rights and the freshness check"),
            new Step("benchmark.view", "the current state"),
            new Step("benchmark.indexes", "node ids to indexes"),
            new Step("benchmark.unboxed", "the two labels"),
            new Step("milepost.distance", "boxing and the retry loop"));

    @Override
    public String name() {
        return "roads/anatomy";
    }

    @Override
    public void run(Inputs inputs, Report report) throws IOException {
        Network network = Networks.read(inputs.network(), report);
        try (TemporaryHome home = new TemporaryHome();
                Session session = start(home, network)) {
            session.run(
                            "CALL milepost.graph.project('roads', 'Junction', 'ROAD', {relationshipWeightProperty: 'length'})")
                    .consume();
            session.run("CALL milepost.oracle.build('fast', 'roads')").consume();
            Map<Step, List<Double>> times = new HashMap<>();
            for (int round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
                for (Step step : STEPS) {
                    times.computeIfAbsent(step, key -> new ArrayList<>())
                            .add(Unwound.secondsPerPair(session, step.function));
                }
            }
            double before = 0;
            for (Step step : STEPS) {
                Quantity time = Timed.median(Objects.requireNonNull(times.get(step)).stream()
                        .skip(WARM_UP_ROUNDS)
                        .toList());
                report.row(HEADER, step.meaning, time, Math.round(1e9 * (time.value() - before)) + " ns");
                before = time.value();
            }
        }
    }

    private static Session start(TemporaryHome home, Network network) throws IOException {
        Driver driver = home.start(home.builder()
                        .heap("4g")
                        .procedureClass(EmptyFunction.class)
                        .procedureClass(Stages.class))
                .driver();
        NetworkLoader.load(driver, network, Progress.NONE);
        return driver.session();
    }
}
