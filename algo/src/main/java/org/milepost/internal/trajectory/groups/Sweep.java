package org.milepost.internal.trajectory.groups;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.milepost.internal.graph.Buckets;
import org.milepost.internal.trajectory.reeb.EventType;
import org.milepost.internal.trajectory.reeb.LabelHistory;
import org.milepost.internal.trajectory.reeb.LinkForest;
import org.milepost.internal.trajectory.reeb.Links;
import org.milepost.internal.trajectory.reeb.Moments;
import org.milepost.internal.trajectory.reeb.ReebGraph;
import org.milepost.internal.trajectory.tracks.Lives;
import org.milepost.internal.work.Work;

/**
 * The pass over time that finds components, events and maximal groups. A {@link LinkForest} keeps the components, and
 * {@link MergeTrees} how long their members have been together.
 *
 * <p>At each {@link Moments rank}, lives appear and links form; then links break and lives end. Each half is settled
 * once for all that happens in it, because taking simultaneous events one at a time would report groups that are not
 * maximal.
 *
 * <p>A link that neither merges nor splits costs O(log n), and another up to the size of its component. So c links among n
 * lives take O((c + n) n) time and space at worst.
 */
final class Sweep {
    private static final int BYTES_PER_LIFE = LinkForest.BYTES_PER_LIFE + 64;

    /** The edge of a component that has just appeared, until it is known whether it starts alone. */
    private static final int NEWBORN = -1;

    private final Links links;
    private final Work work;
    private final int[] lifeToBirth;
    private final int[] lifeToDeath;
    private final LinkForest forest;
    private final MergeTrees trees;
    private final ReebGraph.Builder reeb;
    private final LabelHistory.Builder history;
    private final MaximalGroups.Builder groups;
    private final int[] labelToRoot;
    private final int[] labelToEdge;
    /** The last moment at which each label was put in {@link #touched}. */
    private final int[] labelToTouch;

    /** The components that change in this half of a rank, as they were before it. */
    private final List<Component> touched = new ArrayList<>();

    private int rank;
    private int moment;
    private long steps;

    private record Component(int label, int member, int root, int edge) {}

    record Result(MemberSets sets, MaximalGroups groups, ReebGraph reeb, LabelHistory history) {}

    private Sweep(int[] lifeToBirth, int[] lifeToDeath, Links links, long maxGroups, Work work) {
        this.links = links;
        this.work = work;
        this.lifeToBirth = lifeToBirth;
        this.lifeToDeath = lifeToDeath;
        int lifeCount = lifeToBirth.length;
        forest = new LinkForest(links, lifeCount, this::onRelabel);
        trees = new MergeTrees(lifeToBirth, work);
        reeb = new ReebGraph.Builder(lifeCount, work);
        history = new LabelHistory.Builder(lifeCount, work);
        groups = new MaximalGroups.Builder(maxGroups, work);
        labelToRoot = IntStream.range(0, lifeCount).toArray();
        labelToEdge = new int[lifeCount];
        labelToTouch = new int[lifeCount];
        Arrays.fill(labelToEdge, NEWBORN);
        Arrays.fill(labelToTouch, -1);
    }

    static Result run(Lives lives, Moments moments, Links links, long maxGroups, Work work) {
        long scratch = (long) BYTES_PER_LIFE * lives.count()
                + (4L + LinkForest.BYTES_PER_LINK) * links.count()
                + 12L * moments.count();
        return work.withScratch(scratch, "following the groups", () -> {
            int[] births = new int[lives.count()];
            int[] deaths = new int[lives.count()];
            Arrays.setAll(births, life -> moments.rank(lives.birth(life)));
            Arrays.setAll(deaths, life -> moments.rank(lives.death(life)));
            return new Sweep(births, deaths, links, maxGroups, work).run(moments.count());
        });
    }

    private Result run(int rankCount) {
        work.phase("following groups", rankCount);
        Buckets born = Buckets.of(rankCount, lifeToBirth.length, life -> lifeToBirth[life]);
        Buckets dying = Buckets.of(rankCount, lifeToDeath.length, life -> lifeToDeath[life]);
        Buckets expiring = Buckets.of(rankCount, links.count(), links.ranks::end);
        int link = 0;
        for (rank = 0; rank < rankCount; rank++) {
            work.step(rank);
            moment = 2 * rank;
            for (int i = born.begin(rank); i < born.end(rank); i++) {
                touch(born.item(i));
                history.set(born.item(i), moment, forest.label(born.item(i)));
            }
            for (; link < links.count() && links.ranks.start(link) == rank; link++) {
                link(link);
            }
            settleMerges();
            moment++;
            unlink(expiring, dying);
        }
        work.phase("indexing groups", 0);
        MemberSets sets = trees.finish();
        work.checkpoint();
        MaximalGroups maximal = groups.build(rankCount, sets.count());
        work.checkpoint();
        return new Result(sets, maximal, reeb.build(), history.build());
    }

    private void onRelabel(int life) {
        work.tick(steps++);
        history.set(life, moment, forest.label(life));
        if (moment % 2 == 1) {
            trees.disturb(life);
        }
    }

    private void touch(int life) {
        int label = forest.label(life);
        if (labelToTouch[label] != moment) {
            labelToTouch[label] = moment;
            touched.add(new Component(label, life, labelToRoot[label], labelToEdge[label]));
        }
    }

    private void link(int link) {
        work.tick(steps++);
        int a = links.first(link);
        int b = links.second(link);
        boolean merges = forest.label(a) != forest.label(b);
        if (merges) {
            touch(a);
            touch(b);
            int root = trees.join(labelToRoot[forest.label(a)], labelToRoot[forest.label(b)], rank);
            labelToRoot[forest.label(a)] = root;
            labelToRoot[forest.label(b)] = root;
        }
        forest.insert(link);
    }

    private void settleMerges() {
        if (touched.isEmpty()) {
            return;
        }
        touched.sort(Comparator.comparingInt(component -> forest.label(component.member)));
        for (int from = 0, to = 0; from < touched.size(); from = to) {
            int label = forest.label(touched.get(from).member);
            while (to < touched.size() && forest.label(touched.get(to).member) == label) {
                to++;
            }
            recordMerge(touched.subList(from, to));
            labelToEdge[label] = reeb.openEdge(labelToRoot[label]);
        }
        touched.clear();
    }

    /** Lives that appear together start as one component. One that appears beside others starts alone, then merges. */
    private void recordMerge(List<Component> before) {
        if (before.stream().allMatch(component -> component.edge == NEWBORN)) {
            reeb.addVertex(EventType.START, rank);
            before.forEach(component -> reeb.startLife(component.member));
            return;
        }
        int[] edges = new int[before.size()];
        for (int i = 0; i < edges.length; i++) {
            edges[i] = before.get(i).edge;
            if (edges[i] == NEWBORN) {
                reeb.addVertex(EventType.START, rank);
                reeb.startLife(before.get(i).member);
                edges[i] = reeb.openEdge(before.get(i).root);
            }
        }
        reeb.addVertex(EventType.MERGE, rank);
        Arrays.stream(edges).forEach(reeb::closeEdge);
    }

    private void unlink(Buckets expiring, Buckets dying) {
        // All components are noted first, since the cuts hand out new labels.
        for (int i = expiring.begin(rank); i < expiring.end(rank); i++) {
            if (forest.contains(expiring.item(i))) {
                touch(links.first(expiring.item(i)));
            }
        }
        for (int i = dying.begin(rank); i < dying.end(rank); i++) {
            touch(dying.item(i));
        }
        if (touched.isEmpty()) {
            return;
        }
        for (int i = expiring.begin(rank); i < expiring.end(rank); i++) {
            if (forest.contains(expiring.item(i))) {
                forest.cut(expiring.item(i));
            }
        }
        for (int i = dying.begin(rank); i < dying.end(rank); i++) {
            trees.disturb(dying.item(i));
            history.set(dying.item(i), moment, LabelHistory.ABSENT);
        }
        touched.forEach(this::settleSplit);
        touched.clear();
    }

    /** The mirror of {@link #recordMerge}: a life that ends among survivors splits off first. */
    private void settleSplit(Component before) {
        IntArrayList dead = new IntArrayList();
        IntUnaryOperator labelIfAlive = life -> {
            if (lifeToDeath[life] > rank) {
                return forest.label(life);
            }
            dead.add(life);
            return MergeTrees.NONE;
        };
        int[] parts = trees.split(before.root, before.label, labelIfAlive, (set, since) -> {
            work.tick(steps++);
            groups.add(set, since, rank);
        });
        reeb.addVertex(parts.length == 0 ? EventType.END : EventType.SPLIT, rank);
        reeb.closeEdge(before.edge);
        if (parts.length == 0) {
            return;
        }
        for (int i = 0; i < parts.length; i += 2) {
            labelToRoot[parts[i]] = parts[i + 1];
            labelToEdge[parts[i]] = reeb.openEdge(parts[i + 1]);
        }
        for (int edge : dead.intStream().map(reeb::openEdge).toArray()) {
            reeb.addVertex(EventType.END, rank);
            reeb.closeEdge(edge);
        }
    }
}
