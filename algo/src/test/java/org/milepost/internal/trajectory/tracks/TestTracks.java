package org.milepost.internal.trajectory.tracks;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.milepost.internal.geometry.Earth;
import org.milepost.internal.work.Work;
import org.milepost.testing.SharedData;

/** Tracks from a few numbers. */
public final class TestTracks {
    private TestTracks() {}

    /** Each entity as triples of time, x and y. */
    public static Tracks flat(double[]... entities) {
        Fixes fixes = new Fixes(Work.unlimited());
        for (int entity = 0; entity < entities.length; entity++) {
            for (int i = 0; i < entities[entity].length; i += 3) {
                fixes.add(entity, entities[entity][i], entities[entity][i + 1], entities[entity][i + 2], 0);
            }
        }
        return clean(fixes, entities.length, false, Double.POSITIVE_INFINITY);
    }

    public static Tracks clean(Fixes fixes, int entityCount, boolean geographic, double maxGap) {
        TrackCleaner.Rules rules = new TrackCleaner.Rules(
                geographic, maxGap, TrackCleaner.OnConflict.FIRST, (entity, time) -> entity + "@" + time);
        return TrackCleaner.clean(fixes, entityCount, rules, Work.unlimited()).tracks();
    }

    /** A real data set with numeric ids and times. Entities are numbered in the order in which {@code ids} lists them. */
    public static Tracks real(String name, double maxGap, List<String> ids) {
        Fixes fixes = new Fixes(Work.unlimited());
        Map<String, Integer> numbers = new LinkedHashMap<>();
        boolean geographic = name.equals("starkey-cattle");
        SharedData.forEachRow(name, "fixes.csv.gz", row -> {
            double x = Double.parseDouble(row[2]);
            double y = Double.parseDouble(row[3]);
            double[] at = geographic ? Earth.toSpace(x, y, 0) : new double[] {x, y, 0};
            fixes.add(
                    numbers.computeIfAbsent(row[0], id -> numbers.size()),
                    Double.parseDouble(row[1]),
                    at[0],
                    at[1],
                    at[2]);
        });
        ids.addAll(numbers.keySet());
        return clean(fixes, ids.size(), geographic, maxGap);
    }

    /** Unsynchronised walks with gaps and jumps, on a lattice half the time, so that distances tie. */
    public static Tracks random(SplittableRandom random) {
        Fixes fixes = new Fixes(Work.unlimited());
        int entities = 1 + random.nextInt(30);
        boolean lattice = random.nextBoolean();
        int height = random.nextInt(2);
        for (int entity = 0; entity < entities; entity++) {
            double[] at = {random.nextInt(12), random.nextInt(12), random.nextInt(3)};
            double time = random.nextInt(30);
            for (int fix = random.nextInt(40); fix >= 0; fix--) {
                fixes.add(entity, time, at[0] + (random.nextInt(60) == 0 ? 500 : 0), at[1], height * at[2]);
                time += lattice ? 1 + random.nextInt(3) * random.nextInt(3) : 4.5 * random.nextDouble();
                Arrays.setAll(at, axis -> at[axis] + (lattice ? random.nextInt(3) - 1 : random.nextDouble(-1, 1)));
            }
        }
        return clean(fixes, entities, false, 4);
    }
}
