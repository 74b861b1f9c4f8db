package org.milepost.internal.plugin.projection.graph;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.live.LiveOracle;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.oracle.select.Estimate;
import org.milepost.internal.oracle.select.Oracles;
import org.milepost.internal.plugin.catalog.Content;
import org.milepost.internal.plugin.catalog.Derivation;
import org.milepost.internal.plugin.config.Config;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.config.Setting;

/** Builds an oracle on a projected graph. */
public final class OracleDerivation implements Derivation {
    public static final List<String> KEYS = OracleKeys.ALL;

    private final OracleOptions options;

    public OracleDerivation(Config config) {
        options = OracleKeys.parse(config);
    }

    @Override
    public Content build(Content base, Setting setting, Work work) {
        if (!(base instanceof HeapGraph graph)) {
            throw DiskSnapshot.notOnHeap();
        }
        if (options.answers() == Answers.RESILIENCE && graph.reading().turns() != null) {
            throw Turns.notHonoured();
        }
        LiveOracle live =
                new LiveOracle(graph.live(), options, graph.reading().places(), setting.blueprint(), setting.upkeep());
        work.onClose(live::release);
        OracleContent content = new OracleContent(live, graph, options.answers(), setting.nonce());
        if (setting.mayDefer()) {
            live.buildInBackground();
        } else {
            content.checkFit(work);
            live.build(work);
        }
        return content;
    }

    @Override
    public @Nullable Content rebase(Content content, Content base) {
        return ((OracleContent) content).on(base);
    }

    public List<Estimate> estimate(GraphSnapshot snapshot, Work work) {
        Graph graph = options.answers() == Answers.RESILIENCE ? snapshot.graph() : snapshot.indexedGraph();
        OracleOptions placed = options.withPlaces(snapshot.places());
        if (options.answers() != Answers.DISTANCE || graph.minWeight() >= 0) {
            return Oracles.estimate(graph, placed, work);
        }
        snapshot.refuseNegativeUnless(Oracles.isExact(options));
        return Oracles.estimate(snapshot.measuring(work).reweighting().liftedGraph(), placed, work).stream()
                .map(row -> Oracles.isExact(OracleOptions.of(row.method()))
                        ? row
                        : new Estimate(row.method(), null, false, "It needs weights of zero or more."))
                .toList();
    }
}
