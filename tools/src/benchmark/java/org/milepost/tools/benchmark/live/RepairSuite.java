package org.milepost.tools.benchmark.live;

import java.io.IOException;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.live.Answerer;
import org.milepost.internal.live.GraphEditor;
import org.milepost.internal.live.KeyedGraph;
import org.milepost.internal.live.LiveGraph;
import org.milepost.internal.live.LiveOracle;
import org.milepost.internal.live.ManualUpkeep;
import org.milepost.internal.live.Upkeep;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.oracle.select.Oracles;
import org.milepost.internal.work.Work;
import org.milepost.tools.benchmark.report.Measure;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;
import org.milepost.tools.benchmark.report.Timed;
import org.milepost.tools.benchmark.roads.Networks;

/** The repair of one road's weight, in the library, beside a full build. */
public final class RepairSuite implements Suite {
    private static final int WARM_UP_ROADS = 1000;
    private static final int ROADS = 3000;

    @Override
    public String name() {
        return "live/library";
    }

    @Override
    public void run(Inputs inputs, Report report) throws IOException {
        Graph graph = Networks.graph(Networks.read(inputs.network(), report));
        Upkeep upkeep = new ManualUpkeep(Work.unlimited().budget());
        LiveGraph live = new LiveGraph(KeyedGraph.of(graph, Work.unlimited()), upkeep);
        Quantity build = Timed.warmMedian(
                        3,
                        () -> Oracles.build(graph, OracleOptions.of("labels"), Work.unlimited())
                                .method())
                .time();
        LiveOracle oracle = new LiveOracle(live, OracleOptions.of("labels"), null, upkeep);
        oracle.build(Work.unlimited());
        SplittableRandom random = new SplittableRandom(1);
        double[] seconds = DoubleStream.generate(
                        () -> Timed.of(() -> reweigh(live, oracle, random)).seconds())
                .limit(WARM_UP_ROADS + ROADS)
                .toArray();
        double[] measured =
                Arrays.stream(seconds, WARM_UP_ROADS, seconds.length).sorted().toArray();
        Quantity mean = Quantity.seconds(Arrays.stream(measured).average().orElseThrow());
        report.add(Measure.faster("Repair of one road's weight, mean", mean, "our full build", build, 1000));
        report.add(Measure.of("The same, median", Quantity.seconds(measured[ROADS / 2])));
        report.add(Measure.of("The same, longest of " + Quantity.count(ROADS), Quantity.seconds(measured[ROADS - 1])));
    }

    /** Halves or doubles a random road, both ways. */
    private static Answerer reweigh(LiveGraph live, LiveOracle oracle, SplittableRandom random) {
        KeyedGraph state = live.current();
        int road = random.nextInt(state.edgeCount());
        double factor = random.nextBoolean() ? 2 : 0.5;
        GraphEditor editor = state.edit();
        editor.edgesAt(state.source(road)).forEach(edge -> {
            if (state.otherEnd(edge, state.source(road)) == state.target(road)) {
                editor.putEdge(
                        edge, state.source(edge), state.target(edge), Math.ceil(factor * state.weight(edge)), false);
            }
        });
        live.publish(editor.finish(), System.nanoTime());
        oracle.catchUp();
        return oracle.answerer();
    }
}
