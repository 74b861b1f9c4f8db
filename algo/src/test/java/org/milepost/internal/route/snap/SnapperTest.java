package org.milepost.internal.route.snap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.milepost.internal.route.snap.Maps.GLOBE;
import static org.milepost.internal.route.snap.Maps.PLANE;
import static org.milepost.internal.route.snap.Maps.at;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.milepost.MilepostException;
import org.milepost.internal.live.GraphEditor;
import org.milepost.internal.live.KeyedGraph;
import org.milepost.internal.live.LiveGraph;
import org.milepost.internal.route.Roads;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;
import org.milepost.testing.Effort;
import org.milepost.testing.SharedData;

class SnapperTest {
    private static final double ANY = Double.POSITIVE_INFINITY;

    @SuppressWarnings("UnnecessaryLambda")
    private static final IntPredicate ALL = edge -> true;

    private final Work work = Work.unlimited();
    private final SteppedUpkeep upkeep = new SteppedUpkeep();
    private final LiveGraph live = new LiveGraph(Maps.empty(), upkeep);

    enum Region {
        PLAIN,
        GRID,
        TOWN,
        DATE_LINE,
        POLE,
        WORLD,
        GRATICULE;

        double[] draw(SplittableRandom random) {
            double u = random.nextDouble();
            double v = random.nextDouble();
            return switch (this) {
                case PLAIN -> new double[] {200 * u - 100, 200 * v - 100};
                case GRID -> new double[] {random.nextInt(6), random.nextInt(6)};
                case TOWN -> new double[] {7.4 + u / 100, 43.7 + v / 100};
                case DATE_LINE -> new double[] {179 + 2 * u - (u > 0.5 && random.nextBoolean() ? 360 : 0), 2 * v - 1};
                case POLE -> new double[] {360 * u, Math.min(90, 88 + 2.2 * v)};
                case WORLD -> new double[] {360 * u - 180, 180 * v - 90};
                case GRATICULE -> new double[] {45 * random.nextInt(9), 45 * random.nextInt(5) - 90};
            };
        }
    }

    @ParameterizedTest
    @EnumSource(Region.class)
    void agreesWithBruteForceThroughEdits(Region region) {
        Placement placement = region == Region.PLAIN || region == Region.GRID ? PLANE : GLOBE;
        for (int seed = 0; seed < Effort.cases(12, 300); seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            LiveGraph graph = new LiveGraph(Maps.empty(), upkeep);
            Snapper snapper = Snapper.of(graph, placement, false);
            List<KeyedGraph> states = new ArrayList<>();
            for (int round = 0; round < 7; round++) {
                GraphEditor editor = graph.current().edit();
                for (int step = round == 0 ? random.nextInt(500) : 15; step > 0; step--) {
                    change(editor, region, random);
                }
                if (round % 3 == 2) {
                    graph.replace(editor.finish().graph().compacted(work), work);
                } else {
                    graph.publish(editor.finish(), 0);
                }
                if (round % 4 == 0) {
                    snapper.build(work);
                }
                states.add(graph.current());
                for (int query = 0; query < 8; query++) {
                    KeyedGraph state = states.get(query < 6 ? round : random.nextInt(states.size()));
                    double[] point = (query % 4 == 3 ? Region.WORLD : region).draw(random);
                    compare(snapper, state, placement, point, query % 2 == 0 ? ALL : edge -> edge % 3 == 0);
                }
            }
        }
    }

    private static void change(GraphEditor editor, Region region, SplittableRandom random) {
        long one = random.nextInt(60) - 20L;
        long other = random.nextInt(60) - 20L;
        switch (random.nextInt(16)) {
            case 0 -> editor.removeNode(one);
            case 1 -> editor.removeEdge(random.nextInt(200));
            case 2 -> editor.putNode(one, at(Double.NaN, Double.NaN));
            case 3, 4, 5, 6, 7, 8 -> editor.putNode(one, at(region.draw(random)));
            default -> {
                if (editor.graph().node(one) >= 0 && editor.graph().node(other) >= 0) {
                    editor.putEdge(random.nextInt(200), one, other, 1, random.nextBoolean());
                }
            }
        }
    }

    private void compare(Snapper snapper, KeyedGraph state, Placement placement, double[] point, IntPredicate usable) {
        Roads roads = Roads.withoutTurns(state);
        Snap snap = snapper.snap(roads, point[0], point[1], ANY, usable, work);
        Maps.check(snap, state, placement, point, ANY, usable);
        assertThat(Snapper.scan(roads, placement, point[0], point[1], ANY, usable, work))
                .isEqualTo(snap);
        if (snap != null) {
            assertThat(snapper.snap(roads, point[0], point[1], snap.distance(), usable, work))
                    .isEqualTo(snap);
            if (snap.distance() > 0) {
                assertThat(snapper.snap(roads, point[0], point[1], Math.nextDown(snap.distance()), usable, work))
                        .isNull();
            }
        }
    }

    @Test
    void breaksTiesByKeysAndIsExactAtEnds() {
        edit(editor -> {
            editor.putNode(9, at(0.1, 0.3));
            editor.putNode(7, at(5, 0.3));
            editor.putNode(3, at(0.1, 5));
            editor.putEdge(0, 9, 7, 1, false);
            editor.putEdge(1, 9, 3, 1, false);
        });
        Snap snap = Objects.requireNonNull(snap(indexed(PLANE), -1, -1));
        assertThat(snap)
                .isEqualTo(new Snap(live.current().node(3), live.current().node(9), 1, 0.1, 0.3, snap.distance()));
    }

    @Test
    void keepsTheDataSpellingOfLongitudes() {
        edit(editor -> road(editor, 0, 170, 0, 190, 0));
        Snap snap = Objects.requireNonNull(snap(indexed(GLOBE), -175, 1));
        assertThat(snap.x()).isCloseTo(185, within(1e-9));
        assertThat(snap.fraction()).isCloseTo(0.75, within(1e-9));
    }

    @Test
    void seesThroughTheCopiesThatTurnsMake() {
        long node = 2L << 20;
        Consumer<GraphEditor> expanded = editor -> {
            editor.putNode(1L << 20, at(0, 0));
            editor.putNode(3L << 20, at(10, 10));
            for (int slot = 0; slot < 3; slot++) {
                editor.putNode(node + slot, at(10, 0));
            }
            editor.putEdge(0, 1L << 20, node + 2, 1, false);
            editor.putEdge(1, node, 3L << 20, 1, false);
            editor.putEdge(2, node + 2, 3L << 20, 5, false);
            editor.putEdge(3, node, node + 1, 0, false);
            editor.putEdge(4, node + 2, node + 1, 0, false);
        };
        edit(expanded);
        Snapper snapper = Snapper.of(live, PLANE, true);
        snapper.build(work);
        edit(editor -> {
            for (int slot = 0; slot < 3; slot++) {
                editor.putNode(node + slot, at(20, 0));
            }
        });
        Roads roads = new Roads(live.current(), true, 0);
        assertThat(snapper.snap(roads, 15, -1, ANY, ALL, work))
                .isEqualTo(new Snap(roads.node(1), roads.node(2), 0.75, 15, 0, 1))
                .isEqualTo(Snapper.scan(roads, PLANE, 15, -1, ANY, ALL, work));
        assertThat(snapper.snap(roads, 15, -1, ANY, edge -> edge > 1, work)).isNull();
        assertThat(Snapper.scan(roads, PLANE, 15, -1, ANY, edge -> edge > 1, work))
                .isNull();
    }

    @Test
    void buildsInTheBackgroundAndOnlyWhenItMust() {
        edit(editor -> rungs(editor, 0, 2000));
        Snapper snapper = Snapper.of(live, PLANE, false);
        assertThat(usesIndex(snapper, 1999)).isFalse();
        upkeep.step();
        assertThat(usesIndex(snapper, 1999)).isTrue();

        long bytes = snapper.sizeInBytes();
        edit(editor -> {
            editor.removeEdge(0);
            for (int key = 1; key < 2000; key++) {
                editor.putEdge(key, 2L * key, 2L * key + 1, 7, true);
            }
        });
        assertThat(snapper.sizeInBytes()).isEqualTo(bytes);
        assertThat(upkeep.step()).isZero();

        edit(editor -> rungs(editor, 2000, 3100));
        assertThat(usesIndex(snapper, 1999)).isTrue();
        assertThat(upkeep.step()).isEqualTo(1);

        GraphEditor unrelated = Maps.empty().edit();
        rungs(unrelated, 5000, 9000);
        live.replace(unrelated.finish().graph().compacted(work), work);
        assertThat(snapper.sizeInBytes()).isZero();
        upkeep.step();
        assertThat(usesIndex(snapper, 8999)).isTrue();
    }

    @Test
    void keepsWhatIsAddedDuringABuild() {
        edit(editor -> rungs(editor, 0, 100));
        Snapper snapper = Snapper.of(live, PLANE, false);
        AtomicBoolean edited = new AtomicBoolean();
        snapper.build(new Work(upkeep.budget(), 1, () -> {
            if (!edited.getAndSet(true)) {
                edit(editor -> rungs(editor, 100, 101));
            }
        }));
        assertThat(usesIndex(snapper, 100)).isTrue();
    }

    @Test
    void countsItsMemoryAndScansIfThereIsNone() {
        edit(editor -> rungs(editor, 0, 500));
        MemoryBudget budget = upkeep.budget();
        long graphBytes = live.sizeInBytes();
        long taken = budget.available() - 10_000;
        budget.charge(taken);
        Snapper snapper = Snapper.of(live, PLANE, false);
        assertThatThrownBy(() -> snapper.build(new Work(budget, 1, () -> {}))).isInstanceOf(TooLargeException.class);
        assertThat(usesIndex(snapper, 499)).isFalse();
        upkeep.step();
        assertThat(usesIndex(snapper, 499)).isFalse();
        assertThat(budget.available()).isEqualTo(10_000);

        budget.release(taken);
        upkeep.step();
        assertThat(live.sizeInBytes()).isGreaterThan(graphBytes).isEqualTo(budget.limit() - budget.available());
        live.release();
        assertThat(budget.available()).isEqualTo(budget.limit());
    }

    @Test
    void startsAfreshForAnotherPlacement() {
        edit(editor -> road(editor, 0, 0, 0, 10, 0));
        Snapper flat = indexed(PLANE);
        assertThat(Snapper.of(live, PLANE, false)).isSameAs(flat);
        assertThat(Objects.requireNonNull(snap(indexed(GLOBE), 5, 1)).distance())
                .isCloseTo(111_319.5, within(0.1));
        assertThat(flat.sizeInBytes()).isZero();
        assertThat(snap(flat, 5, 1)).isEqualTo(new Snap(0, 1, 0.5, 5, 0, 1));
    }

    @Test
    void refusesWhatIsNoPointOrNoDistance() {
        assertThat(snap(indexed(PLANE), 0, 0)).isNull();
        assertThatThrownBy(() -> snap(indexed(PLANE), Double.NaN, 0)).isInstanceOf(MilepostException.class);
        assertThatThrownBy(() -> snap(indexed(GLOBE), 0, 91)).hasMessageContaining("latitude");
        assertThatThrownBy(() -> Snapper.scan(Roads.withoutTurns(live.current()), PLANE, 0, 0, -1, ALL, work))
                .hasMessageContaining("maxDistance is -1");
    }

    @Test
    void agreesOnARealCity() {
        String city = "osm-porto-alegre";
        edit(editor -> {
            SharedData.forEachRow(
                    city,
                    "nodes.csv.gz",
                    row -> editor.putNode(
                            Long.parseLong(row[0]), at(Double.parseDouble(row[1]), Double.parseDouble(row[2]))));
            SharedData.forEachRow(
                    city,
                    "edges.csv.gz",
                    row -> editor.putEdge(
                            editor.changeCount(), Long.parseLong(row[0]), Long.parseLong(row[1]), 1, false));
        });
        Snapper snapper = indexed(GLOBE);
        KeyedGraph state = live.current();
        SplittableRandom random = new SplittableRandom(1);
        for (int query = 0; query < Effort.cases(60, 2000); query++) {
            int node = random.nextInt(state.nodeCount());
            double spread = Math.pow(10, query % 6 - 4);
            double x = GLOBE.x(state, node) + random.nextDouble(-spread, spread);
            double y = GLOBE.y(state, node) + random.nextDouble(-spread, spread);
            Snap snap = snap(snapper, x, y);
            assertThat(snap)
                    .isNotNull()
                    .isEqualTo(Snapper.scan(Roads.withoutTurns(state), GLOBE, x, y, ANY, ALL, work));
            if (query < 2) {
                Maps.check(snap, state, GLOBE, new double[] {x, y}, ANY, ALL);
            }
        }
    }

    /** Snaps to a rung. A scan comes to it by way of all the earlier ones, and asks about each. */
    private boolean usesIndex(Snapper snapper, int rung) {
        AtomicInteger asked = new AtomicInteger();
        KeyedGraph state = live.current();
        assertThat(snapper.snap(Roads.withoutTurns(state), rung, 0.5, ANY, edge -> asked.incrementAndGet() > 0, work))
                .isEqualTo(new Snap(state.node(2L * rung), state.node(2L * rung + 1), 0.5, rung, 0.5, 0));
        return asked.get() < 20;
    }

    private static void rungs(GraphEditor editor, int first, int end) {
        for (int key = first; key < end; key++) {
            road(editor, key, key, 0, key, 1);
        }
    }

    private static void road(GraphEditor editor, long key, double x1, double y1, double x2, double y2) {
        editor.putNode(2 * key, at(x1, y1));
        editor.putNode(2 * key + 1, at(x2, y2));
        editor.putEdge(key, 2 * key, 2 * key + 1, 1, true);
    }

    private void edit(Consumer<GraphEditor> steps) {
        GraphEditor editor = live.current().edit();
        steps.accept(editor);
        live.publish(editor.finish(), 0);
    }

    private Snapper indexed(Placement placement) {
        Snapper snapper = Snapper.of(live, placement, false);
        snapper.build(work);
        return snapper;
    }

    private @Nullable Snap snap(Snapper snapper, double x, double y) {
        return snapper.snap(Roads.withoutTurns(live.current()), x, y, ANY, ALL, work);
    }
}
