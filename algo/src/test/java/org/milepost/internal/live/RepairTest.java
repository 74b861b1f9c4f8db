package org.milepost.internal.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.graph.WeightProfile;
import org.milepost.internal.graph.separator.NestedDissection;
import org.milepost.internal.oracle.hierarchy.Hierarchy;
import org.milepost.internal.oracle.hierarchy.ShortcutRepair;
import org.milepost.internal.oracle.labels.SeparatorLabels;
import org.milepost.internal.oracle.order.EliminationTree;
import org.milepost.internal.oracle.order.Shortcuts;
import org.milepost.internal.work.Work;
import org.milepost.testing.ChangingGraph;
import org.milepost.testing.ChangingGraph.Change;
import org.milepost.testing.Effort;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.SharedData;

/** A repaired index equals one that is built afresh under the same order and profile, bit for bit. */
class RepairTest {
    private final Work work = Work.unlimited();

    @Property(tries = 150)
    void repairsEqualFreshBuildsOnRandomGraphs(@ForAll long seed) {
        assertRepairsEqualFreshBuilds(RandomGraphs.any(seed, 200), seed, 6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"osm-porto-alegre", "osm-monaco", "california"})
    void repairsEqualFreshBuildsOnRealGraphs(String name) {
        assertRepairsEqualFreshBuilds(SharedData.network(name).graph(), 1, Effort.cases(8, 100));
    }

    private void assertRepairsEqualFreshBuilds(Graph graph, long seed, int batches) {
        Skeleton skeleton = Skeleton.of(graph, work);
        EliminationTree tree = EliminationTree.of(skeleton, NestedDissection.order(skeleton, 9999, work), work);
        Hierarchy hierarchy =
                Hierarchy.customize(graph, WeightProfile.of(graph, work), Shortcuts.of(tree, skeleton, work), work);
        SeparatorLabels labels = SeparatorLabels.build(hierarchy, work);
        ShortcutRepair repair = new ShortcutRepair(hierarchy);
        ChangingGraph model = new ChangingGraph(graph, seed);
        KeyedGraph state = KeyedGraph.of(graph, work);
        for (int batch = 0; batch < batches; batch++) {
            Edit edit = model.change(state, batch % 6 == 4 ? 300 : 1 + batch % 6, Change.values());
            state = edit.graph();
            labels.repair(repair.repair(state, edit.touchedEdges(), work), repair.subtrees(), work);
            Hierarchy fresh = hierarchy.copyFor(state, work);
            assertSameFields(hierarchy, fresh, "up.arcToCost", "up.arcToParts", "down.arcToCost", "down.arcToParts");
            assertSameFields(
                    labels,
                    SeparatorLabels.build(fresh, work),
                    "outgoing.pages",
                    "incoming.pages",
                    "nodeToAnchorDistance",
                    "anchorToNodeDistance");
        }
    }

    private static void assertSameFields(Object repaired, Object fresh, String... fields) {
        for (String field : fields) {
            Function<Object, Object> read = org.assertj.core.extractor.Extractors.byName(field);
            assertThat(Objects.deepEquals(read.apply(repaired), read.apply(fresh)))
                    .as(field)
                    .isTrue();
        }
    }
}
