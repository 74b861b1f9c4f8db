package org.milepost.internal.oracle.labels;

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
import org.milepost.internal.live.Edit;
import org.milepost.internal.live.KeyedGraph;
import org.milepost.internal.oracle.hierarchy.Hierarchy;
import org.milepost.internal.oracle.hierarchy.ShortcutRepair;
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

    @Property(tries = 400)
    void repairsEqualFreshBuildsOnRandomGraphs(@ForAll long seed, @ForAll Layouts layout) {
        assertRepairsEqualFreshBuilds(RandomGraphs.any(seed, 200), layout, seed, 6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"osm-porto-alegre", "osm-monaco", "california"})
    void repairsEqualFreshBuildsOnRealGraphs(String name) {
        for (Layouts layout : Layouts.values()) {
            assertRepairsEqualFreshBuilds(SharedData.network(name).graph(), layout, 9, Effort.cases(6, 100));
        }
    }

    private void assertRepairsEqualFreshBuilds(Graph graph, Layouts layout, long seed, int batches) {
        Skeleton skeleton = Skeleton.of(graph, work);
        EliminationTree tree = EliminationTree.of(skeleton, NestedDissection.order(skeleton, 9999, work), work);
        Hierarchy hierarchy =
                Hierarchy.customize(graph, WeightProfile.of(graph, work), Shortcuts.of(tree, skeleton, work), work);
        SeparatorLabels labels = layout.build(hierarchy, seed);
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
                    layout.build(fresh, seed),
                    "outgoing.table.pages",
                    "incoming.table.pages",
                    "outgoing.narrow.pages",
                    "incoming.narrow.pages",
                    "outgoing.anchorDistances",
                    "incoming.anchorDistances");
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
