package org.milepost.internal.trajectory.storyline;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.work.Work;

/**
 * How far down each line is in each frame, for a given order. As in StoryFlow (Liu and others, 2013), neighbouring frames
 * are first aligned so that most lines run straight. As in Brandes and Köpf (2001), aligned groups form rigid blocks,
 * which are packed by longest paths. Each block then slides towards the lines that it exchanges with others. A layout
 * takes O(c log c) time for c entities in all frames.
 */
final class Heights {
    /** Pixels between the lines of a group. */
    static final int PITCH = 14;

    /** Pixels between the nearest lines of two groups. */
    static final int GAP = 42;

    private static final int SLIDES = 8;

    /** Straight lines can drift down like stairs. A picture may be this much taller than its fullest frame. */
    private static final double MAX_SLACK = 1.5;

    /** Groups of successive frames that move as one. */
    private static final class Block {
        final List<Tie> above = new ArrayList<>();
        final List<Tie> below = new ArrayList<>();
        final List<Tie> pulls = new ArrayList<>();
        int y = Integer.MIN_VALUE;
        int top;
        int bottom;
        int unplacedAbove;
    }

    /** A bound or a wish for a block's y, relative to another's. */
    private record Tie(Block other, int distance) {
        int y() {
            return other.y + distance;
        }
    }

    /** Where a line is: in which group of its frame, and how far below the y of that group's block. */
    private record Seat(int group, Block block, int offset) {}

    /** Two groups of neighbouring frames, and the offset of the later one's first line that keeps some lines straight. */
    private record Match(int before, int after, int offset) {}

    private record Chain(Match last, long weight, @Nullable Chain rest) {}

    private final List<Block> blocks = new ArrayList<>();
    private final List<Map<Integer, Seat>> seats = new ArrayList<>();
    private final Work work;

    private Heights(Work work) {
        this.work = work;
    }

    /** For each frame, the y of each entity, from 0. Keeping the line of {@code hero} straight comes first. */
    static List<Int2IntMap> of(List<List<int[]>> frames, int hero, Work work) {
        int fullest = frames.stream()
                .mapToInt(groups -> groups.stream()
                        .mapToInt(group -> (group.length - 1) * PITCH + GAP)
                        .sum())
                .max()
                .orElse(0);
        for (int period = frames.size(); ; period = (period + 1) / 2) {
            Heights heights = new Heights(work);
            for (int frame = 0; frame < frames.size(); frame++) {
                heights.add(frames.get(frame), frame % period != 0, hero);
            }
            List<Block> downwards = heights.pack();
            int height = downwards.stream()
                    .mapToInt(block -> block.y + block.bottom)
                    .max()
                    .orElse(0);
            if (period <= 1 || height <= MAX_SLACK * fullest + 4 * GAP) {
                heights.slide(downwards, height);
                return heights.read();
            }
        }
    }

    private void add(List<int[]> groups, boolean aligned, int hero) {
        work.checkpoint();
        Map<Integer, Seat> before = seats.isEmpty() ? Map.of() : seats.get(seats.size() - 1);
        Map<Integer, Block> earlierBlocks = new HashMap<>();
        before.values().forEach(seat -> earlierBlocks.put(seat.group, seat.block));
        Map<Integer, Match> matches = aligned ? align(before, groups, hero) : Map.of();
        Map<Integer, Seat> now = new HashMap<>();
        Seat last = null;
        for (int g = 0; g < groups.size(); g++) {
            Match match = matches.get(g);
            Block block = match == null ? new Block() : Objects.requireNonNull(earlierBlocks.get(match.before));
            int offset = match == null ? 0 : match.offset;
            if (match == null) {
                blocks.add(block);
            }
            if (last != null) {
                int distance = last.offset + GAP - offset;
                block.above.add(new Tie(last.block, distance));
                last.block.below.add(new Tie(block, -distance));
            }
            block.top = Math.min(block.top, offset);
            for (int entity : groups.get(g)) {
                last = new Seat(g, block, offset);
                now.put(entity, last);
                Seat from = before.get(entity);
                if (from != null && !from.block.equals(block)) {
                    block.pulls.add(new Tie(from.block, from.offset - offset));
                    from.block.pulls.add(new Tie(block, offset - from.offset));
                }
                block.bottom = Math.max(block.bottom, offset);
                offset += PITCH;
            }
        }
        seats.add(now);
    }

    /** The heaviest matches that do not cross, by their later group. A Fenwick tree holds the best chains so far. */
    private static Map<Integer, Match> align(Map<Integer, Seat> before, List<int[]> groups, int hero) {
        @Nullable Chain[] best = new @Nullable Chain[before.size() + 1];
        for (int g = 0; g < groups.size(); g++) {
            Map<Match, Long> weights = new LinkedHashMap<>();
            int[] group = groups.get(g);
            for (int i = 0; i < group.length; i++) {
                Seat seat = before.get(group[i]);
                if (seat != null) {
                    long weight = group[i] == hero ? before.size() : 1;
                    weights.merge(new Match(seat.group, g, seat.offset - i * PITCH), weight, Long::sum);
                }
            }
            List<Chain> chains = new ArrayList<>();
            weights.forEach((match, weight) -> {
                Chain rest = heaviest(best, match.before);
                chains.add(new Chain(match, weight + weight(rest), rest));
            });
            for (Chain chain : chains) {
                for (int i = chain.last.before + 1; i < best.length; i += i & -i) {
                    best[i] = chain.weight > weight(best[i]) ? chain : best[i];
                }
            }
        }
        Map<Integer, Match> matches = new HashMap<>();
        for (Chain chain = heaviest(best, before.size()); chain != null; chain = chain.rest) {
            matches.put(chain.last.after, chain.last);
        }
        return matches;
    }

    private static @Nullable Chain heaviest(@Nullable Chain[] best, int groupsBefore) {
        Chain heaviest = null;
        for (int i = groupsBefore; i > 0; i -= i & -i) {
            heaviest = weight(best[i]) > weight(heaviest) ? best[i] : heaviest;
        }
        return heaviest;
    }

    private static long weight(@Nullable Chain chain) {
        return chain == null ? 0 : chain.weight;
    }

    /** Puts each block as high as it can go. Blocks never cross, so they have an order from the top down. */
    private List<Block> pack() {
        blocks.forEach(block -> block.unplacedAbove = block.above.size());
        List<Block> downwards = new ArrayList<>(
                blocks.stream().filter(block -> block.above.isEmpty()).toList());
        for (int i = 0; i < downwards.size(); i++) {
            work.tick(i);
            Block block = downwards.get(i);
            block.y = highest(block);
            for (Tie tie : block.below) {
                if (--tie.other.unplacedAbove == 0) {
                    downwards.add(tie.other);
                }
            }
        }
        return downwards;
    }

    private static int highest(Block block) {
        return block.above.stream().mapToInt(Tie::y).reduce(-block.top, Math::max);
    }

    /** The median makes the sum of the bends least. */
    private void slide(List<Block> downwards, int height) {
        for (int round = 0; round < SLIDES; round++) {
            work.checkpoint();
            for (int i = 0; i < downwards.size(); i++) {
                work.tick(i);
                Block block = downwards.get(round % 2 == 0 ? downwards.size() - 1 - i : i);
                int[] wishes = block.pulls.stream().mapToInt(Tie::y).sorted().toArray();
                if (wishes.length > 0) {
                    int median = (wishes[(wishes.length - 1) / 2] + wishes[wishes.length / 2]) / 2;
                    int lowest = block.below.stream().mapToInt(Tie::y).reduce(height - block.bottom, Math::min);
                    block.y = Math.max(highest(block), Math.min(lowest, median));
                }
            }
        }
    }

    private List<Int2IntMap> read() {
        int top = blocks.stream().mapToInt(block -> block.y + block.top).min().orElse(0);
        List<Int2IntMap> heights = new ArrayList<>();
        for (Map<Integer, Seat> frame : seats) {
            Int2IntMap ys = new Int2IntOpenHashMap(frame.size());
            frame.forEach((entity, seat) -> ys.put((int) entity, seat.block.y + seat.offset - top));
            heights.add(ys);
        }
        return heights;
    }
}
