package org.milepost.internal.trajectory.companions;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.milepost.internal.graph.Buckets;
import org.milepost.internal.graph.DisjointSets;
import org.milepost.internal.trajectory.groups.GroupFilter;
import org.milepost.internal.trajectory.groups.Grouping;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;

/**
 * Parts entities into those who travel together. Two are companions if they are in contact for a given share of the
 * longer one's time present, and a party is a component of that relation. If neither is present for any length of time,
 * their instants are counted instead.
 *
 * <p>One pass over the contacts sums each pair's time. Joining the pairs from the strongest down (Kruskal, 1956) gives the
 * parties, and the last pair that each needed is its weakest link. For c contacts, p pairs and l lives that takes
 * O(c + l + p log p).
 */
public final class Companions {
    public static final double DEFAULT_MIN_SHARE = 0.6;

    /** So that three fifths reach 0.6, however the times round. */
    static final double SHARE_ROUNDING = 1e-9;

    private static final int BYTES_PER_ENTITY = 160;
    private static final int BYTES_PER_PAIR = 112;

    /**
     * Entities that travel together, in ascending order.
     *
     * @param start with {@code end}, the first and last contact of two companions; for one alone, its presence
     * @param share the greatest {@code minShare} that holds them together; 1 for one alone
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Party(int[] members, double start, double end, double share) {}

    private record Bond(int first, int second, double share, Tally contact) {}

    private final Grouping grouping;
    private final GroupFilter filter;
    private final Work work;
    private final Tally[] presence;

    private Companions(Grouping grouping, int entityCount, GroupFilter filter, Work work) {
        this.grouping = grouping;
        this.filter = filter;
        this.work = work;
        work.reserve((long) BYTES_PER_ENTITY * entityCount, "the companions");
        presence = new Tally[entityCount];
        Arrays.setAll(presence, this::presenceOf);
    }

    /** The parties by start, then first member. Only the filter's period is judged, and its duration is ignored. */
    public static Stream<Party> find(
            Grouping grouping, int entityCount, double minShare, GroupFilter filter, Work work) {
        Companions companions = new Companions(grouping, entityCount, filter, work);
        return companions.parties(companions.bonds(minShare));
    }

    public static boolean reaches(double share, double minShare) {
        return share >= minShare - SHARE_ROUNDING;
    }

    private Tally presenceOf(int entity) {
        work.tick(entity);
        Tally tally = new Tally();
        double[] lives = grouping.presence(entity);
        for (int i = 0; i < lives.length; i += 2) {
            if (lives[i] <= filter.to() && lives[i + 1] >= filter.from()) {
                tally.add(clip(lives[i]), clip(lives[i + 1]));
            }
        }
        return tally;
    }

    private double clip(double time) {
        return Math.max(filter.from(), Math.min(filter.to(), time));
    }

    /** The pairs of companions, strongest first. */
    private List<Bond> bonds(double minShare) {
        Long2ObjectOpenHashMap<Tally> pairs = new Long2ObjectOpenHashMap<>();
        Growth growth = new Growth(work, BYTES_PER_PAIR, "the pairs in contact");
        grouping.contacts(new GroupFilter(2, 0, GroupFilter.ANYONE, filter.from(), filter.to()), work)
                .forEach(contact -> {
                    growth.ensure(pairs.size() + 1L);
                    long pair = (long) contact.first() * presence.length + contact.second();
                    pairs.computeIfAbsent(pair, (long absent) -> new Tally())
                            .add(clip(contact.start()), clip(contact.end()));
                });
        List<Bond> bonds = new ArrayList<>();
        long step = 0;
        for (Long2ObjectMap.Entry<Tally> pair : pairs.long2ObjectEntrySet()) {
            work.tick(step++);
            int first = (int) (pair.getLongKey() / presence.length);
            int second = (int) (pair.getLongKey() % presence.length);
            // A coarse resolution can move a contact into a period that one of the two has left.
            if (presence[first].count > 0 && presence[second].count > 0) {
                double share = pair.getValue().shareOf(presence[first], presence[second]);
                if (reaches(share, minShare)) {
                    bonds.add(new Bond(first, second, share, pair.getValue()));
                }
            }
        }
        bonds.sort(Comparator.comparingDouble(Bond::share).reversed());
        return bonds;
    }

    private Stream<Party> parties(List<Bond> bonds) {
        int count = presence.length;
        DisjointSets sets = new DisjointSets(count);
        double[] weakest = new double[count];
        Arrays.fill(weakest, 1);
        for (int i = 0; i < bonds.size(); i++) {
            work.tick(i);
            Bond bond = bonds.get(i);
            if (sets.unite(bond.first, bond.second)) {
                weakest[sets.find(bond.first)] = bond.share;
            }
        }
        Buckets members = Buckets.of(count, count, sets::find);
        IntUnaryOperator size = root -> members.end(root) - members.begin(root);
        Tally[] spans = new Tally[count];
        Arrays.setAll(spans, root -> size.applyAsInt(root) == 1 ? presence[root] : new Tally());
        for (int i = 0; i < bonds.size(); i++) {
            work.tick(i);
            Bond bond = bonds.get(i);
            spans[sets.find(bond.first)].add(bond.contact.start, bond.contact.end);
        }
        IntStream roots = filter.member() == GroupFilter.ANYONE
                ? IntStream.range(0, count)
                : IntStream.of(sets.find(filter.member()));
        List<Integer> listed = roots.filter(root -> spans[root].count > 0 && size.applyAsInt(root) >= filter.minSize())
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(root -> spans[root].start)
                        .thenComparingInt(root -> members.item(members.begin(root))))
                .toList();
        return listed.stream().map(root -> {
            work.checkpoint();
            return new Party(members.copy(root), spans[root].start, spans[root].end, weakest[root]);
        });
    }
}
