package org.milepost.internal.plugin.projection.graph;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.config.Config;
import org.milepost.internal.disk.regions.RegionIndex;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.live.DiskOracle;
import org.milepost.internal.live.LiveOracle;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.oracle.select.Estimate;
import org.milepost.internal.oracle.select.Oracles;
import org.milepost.internal.plugin.catalog.Content;
import org.milepost.internal.plugin.catalog.Derivation;
import org.milepost.internal.work.Bytes;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.config.Setting;

/** Builds an oracle on a projected graph. */
public final class OracleDerivation implements Derivation {
    public static final List<String> KEYS = OracleKeys.ALL;

    private final OracleOptions options;
    private final int regionSize;

    public OracleDerivation(Config config) {
        options = OracleKeys.parse(config);
        regionSize = OracleKeys.regionSize(config, options);
    }

    @Override
    public Content build(Content base, Setting setting, Work work) {
        if (!(base instanceof HeapGraph graph)) {
            return buildOnDisk((DiskSnapshot) base, setting, work);
        }
        refuseRegions();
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

    private Content buildOnDisk(DiskSnapshot graph, Setting setting, Work work) {
        refuseAllButRegions();
        DiskOracle oracle = new DiskOracle(graph.onDisk(DiskOracle.METHOD), this::regionsOf, setting.upkeep());
        work.onClose(oracle::release);
        DiskOracleContent content = new DiskOracleContent(oracle, graph);
        if (!setting.mayDefer()) {
            content.checkFit();
            oracle.build(work);
        } else if (!content.isDefective()) {
            oracle.buildInBackground();
        }
        return content;
    }

    private RegionIndex regionsOf(DiskGraph graph, Work work) {
        return RegionIndex.build(graph, regionSize, options.maxBytes(), work);
    }

    private void refuseRegions() {
        boolean named = options.method().equals(DiskOracle.METHOD);
        if (named || regionSize != RegionIndex.DEFAULT_REGION_SIZE) {
            throw new MilepostException((named ? "The method 'regions'" : "The key regionSize")
                    + " is for a graph with storage: 'disk', and this one is on the heap. Remove the key, or project"
                    + " the graph with that storage.");
        }
    }

    private void refuseAllButRegions() {
        boolean forDistances = options.answers() == Answers.DISTANCE;
        if (!forDistances || !(options.isAuto() || options.method().equals(DiskOracle.METHOD))) {
            throw new MilepostException(
                    (forDistances ? "The method '" + options.method() + "'" : "An oracle for " + options.answers())
                            + " needs a graph on the heap, and this one is on disk. Project it with storage: 'heap',"
                            + " or build a distance oracle with method: 'regions'.");
        }
    }

    @Override
    public @Nullable Content rebase(Content content, Content base) {
        return content instanceof DiskOracleContent onDisk ? onDisk.on(base) : ((OracleContent) content).on(base);
    }

    public List<Estimate> estimate(ProjectedGraph graph, Work work) {
        return graph.isOnDisk() ? List.of(estimateRegions(graph, work)) : estimateOnHeap(graph.onHeap(), work);
    }

    /** The size of the file shows only by building it. */
    private Estimate estimateRegions(ProjectedGraph graph, Work work) {
        refuseAllButRegions();
        try {
            long bytes =
                    regionsOf(graph.nonNegativeOnDisk(DiskOracle.METHOD), work).fileBytes();
            return new Estimate(
                    DiskOracle.METHOD,
                    bytes,
                    true,
                    "It was built and discarded, and took " + Bytes.describe(bytes) + " of disk.");
        } catch (TooLargeException e) {
            return new Estimate(DiskOracle.METHOD, null, false, e.problem());
        }
    }

    private List<Estimate> estimateOnHeap(GraphSnapshot snapshot, Work work) {
        refuseRegions();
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
