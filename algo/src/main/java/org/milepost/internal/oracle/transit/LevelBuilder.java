package org.milepost.internal.oracle.transit;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import org.milepost.internal.graph.BreadthFirst;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.oracle.TransitShape;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Parallel;
import org.milepost.internal.work.ScratchPool;
import org.milepost.internal.work.Work;

/** Builds the levels from the top down. Each starts with the members of the one above, which nests them. */
final class LevelBuilder {
    private static final int RADIUS_SAMPLES = 64;
    private static final int NODES_PER_BATCH = 256;

    private final Graph graph;
    private final Skeleton skeleton;
    private final List<Direction> directions;
    private final LongConsumer checkSize;
    private final Work work;
    private final ScratchPool<Surroundings> scratch;
    private final BitSet members = new BitSet();
    private final AtomicLong bytes = new AtomicLong();
    /** The radius of the level above; negative at the top. */
    private int radiusAbove = -1;

    LevelBuilder(Graph graph, Skeleton skeleton, boolean symmetric, LongConsumer checkSize, Work work) {
        this.graph = graph;
        this.skeleton = skeleton;
        this.checkSize = checkSize;
        this.work = work;
        directions = symmetric ? List.of(Direction.OUTGOING) : List.of(Direction.values());
        scratch = new ScratchPool<>(
                (long) Surroundings.BYTES_PER_NODE * graph.nodeCount(), () -> new Surroundings(graph, skeleton));
    }

    /** The radius whose balls hold about 2√n nodes, which balances the size of the table against local searches. */
    int suggestedRadius() {
        BreadthFirst ball = new BreadthFirst(skeleton);
        for (int radius = 1; ; radius += 1 + radius / 8) {
            long total = 0;
            boolean growing = false;
            for (int sample = 0; sample < RADIUS_SAMPLES && graph.nodeCount() > 0; sample++) {
                ball.reset();
                ball.visit((int) ((long) sample * graph.nodeCount() / RADIUS_SAMPLES), radius + 1, work);
                total += ball.count();
                growing |= ball.hops(ball.order()[ball.count() - 1]) > radius;
            }
            if (!growing || total > RADIUS_SAMPLES * 2 * Math.sqrt(graph.nodeCount())) {
                return radius;
            }
        }
    }

    /** A level whose members hit {@code coverage} of the ways out. Nodes with another way out get no access nodes. */
    Level exact(int radius, double coverage) {
        Growth growth = new Growth(work, Integer.BYTES, "the paths that transit nodes must cover");
        IntArrayList paths = new IntArrayList();
        listWaysOut(radius, Direction.OUTGOING, paths, growth);
        int firstIncoming = paths.size();
        if (directions.contains(Direction.INCOMING)) {
            listWaysOut(radius, Direction.INCOMING, paths, growth);
        }
        GreedyCover.extend(members, paths, graph.nodeCount(), coverage, work);
        BitSet openSources = origins(paths, 0, firstIncoming);
        BitSet openTargets = origins(paths, firstIncoming, paths.size());
        paths.clear();
        paths.trim();
        growth.release();
        return level(
                radius, direction -> direction == Direction.OUTGOING ? openSources : openTargets, Surroundings::access);
    }

    /** A level of at most {@code count} members, with the radius that they need. */
    Level ofSize(TransitShape.Selection selection, int count) {
        int radius = PathBreakers.extend(members, graph, selection, count, work);
        return level(radius, direction -> new BitSet(), Surroundings::allMembers);
    }

    /** The members of the lowest level so far, ascending. */
    int[] members() {
        return members.stream().toArray();
    }

    private void listWaysOut(int radius, Direction direction, IntArrayList paths, Growth growth) {
        work.phase("listing local paths", graph.nodeCount());
        for (int first = 0; first < graph.nodeCount(); first += NODES_PER_BATCH) {
            int[][] found = new int[Math.min(NODES_PER_BATCH, graph.nodeCount() - first)][];
            int offset = first;
            Parallel.forEach(
                    work, found.length, i -> found[i] = explore(offset + i, radius, direction, Surroundings::waysOut));
            for (int[] ways : found) {
                growth.ensure((long) paths.size() + ways.length);
                paths.addElements(paths.size(), ways);
            }
        }
    }

    /** Of the ways out that are not erased. Each lists its origin last. */
    private static BitSet origins(IntArrayList paths, int from, int to) {
        BitSet origins = new BitSet();
        for (int place = from; place < to; place++) {
            if (paths.getInt(place) >= 0 && paths.getInt(place + 1) < 0) {
                origins.set(paths.getInt(place));
            }
        }
        return origins;
    }

    private Level level(
            int radius, Function<Direction, BitSet> uncovered, BiFunction<Surroundings, int[], Row> accessNodes) {
        int[] nodeToMember = numberMembers();
        checkTable(members.cardinality());
        work.phase("finding access nodes", (long) directions.size() * graph.nodeCount());
        List<Row[]> access = new ArrayList<>();
        for (Direction direction : directions) {
            BitSet open = uncovered.apply(direction);
            work.advance(open.cardinality());
            access.add(rows(
                    graph.nodeCount(),
                    node -> open.get(node)
                            ? Row.UNCOVERED
                            : explore(node, radius, direction, around -> accessNodes.apply(around, nodeToMember))));
        }
        Level level = new Level(radius, access.get(0), access.get(access.size() - 1), table(nodeToMember, radius));
        radiusAbove = radius;
        return level;
    }

    Level within(double additiveError) {
        FarthestVertices centres = new FarthestVertices(graph, members, additiveError / 2, this::checkTable, work);
        int[] nodeToMember = numberMembers();
        List<Row[]> access = directions.stream()
                .map(direction -> direction == Direction.OUTGOING ? centres.toCentre : centres.fromCentre)
                .map(distances -> rows(
                        graph.nodeCount(),
                        node -> new Row(
                                new int[] {nodeToMember[centres.nodeToCentre[node]]}, new double[] {distances[node]})))
                .toList();
        int reach = radiusAbove < 0 ? 0 : centres.maxHops(skeleton, work);
        return new Level(-1, access.get(0), access.get(access.size() - 1), table(nodeToMember, reach));
    }

    private <T> T explore(int node, int radius, Direction direction, Function<Surroundings, T> reading) {
        work.advance(1);
        return scratch.with(work, around -> {
            around.explore(node, radius, direction, work);
            return reading.apply(around);
        });
    }

    private int[] numberMembers() {
        int[] nodeToMember = new int[graph.nodeCount()];
        for (int node = 0, count = 0; node < nodeToMember.length; node++) {
            nodeToMember[node] = members.get(node) ? count++ : -1;
        }
        return nodeToMember;
    }

    /** Refuses a full table before the searches that would fill it. */
    private void checkTable(int memberCount) {
        if (radiusAbove < 0) {
            long tableBytes = (long) Double.BYTES * memberCount * memberCount;
            checkSize.accept(tableBytes);
            work.withScratch(tableBytes, "the table of " + memberCount + " transit nodes", () -> tableBytes);
        }
    }

    /** If two access nodes are not in each other's rows, the ends are more hops apart than the radius above. */
    private Row[] table(int[] nodeToMember, int accessHops) {
        int[] nodes = members();
        int reach = (int) Math.min(Integer.MAX_VALUE, radiusAbove + 2L * accessHops);
        work.phase("filling the table", nodes.length);
        return rows(
                nodes.length,
                member -> scratch.with(work, around -> {
                    work.advance(1);
                    return radiusAbove < 0
                            ? new Row(new int[0], around.distancesTo(nodes[member], nodes, work))
                            : around.membersNear(nodes[member], reach, nodeToMember, work);
                }));
    }

    private Row[] rows(int count, IntFunction<Row> maker) {
        Row[] rows = new Row[count];
        Parallel.forEach(work, count, index -> {
            rows[index] = maker.apply(index);
            work.reserve(rows[index].sizeInBytes(), "the transit tables");
            checkSize.accept(bytes.addAndGet(rows[index].sizeInBytes()));
        });
        return rows;
    }
}
