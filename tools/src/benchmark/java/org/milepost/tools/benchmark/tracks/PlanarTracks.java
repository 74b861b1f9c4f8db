package org.milepost.tools.benchmark.tracks;

import org.milepost.internal.trajectory.tracks.Fixes;
import org.milepost.internal.trajectory.tracks.TrackCleaner;
import org.milepost.internal.trajectory.tracks.TrackCleaner.OnConflict;
import org.milepost.internal.trajectory.tracks.Tracks;
import org.milepost.internal.work.Work;
import org.milepost.tools.data.Movements;
import org.milepost.tools.data.Movements.Fix;
import org.neo4j.driver.types.Point;

/** Projects planar fixes with numeric times, without a database. */
final class PlanarTracks {
    static final double NO_GAP_LIMIT = Double.POSITIVE_INFINITY;

    private PlanarTracks() {}

    /** Entities keep their indexes. */
    static Tracks of(Movements movements, double maxGap) {
        Fixes fixes = new Fixes(Work.unlimited());
        forEachFix(movements, (entity, time, x, y) -> fixes.add(entity, time, x, y, 0));
        return of(fixes, movements.entities().size(), maxGap);
    }

    static void forEachFix(Movements movements, FixSink sink) {
        for (Fix fix : movements.fixes()) {
            Point location = fix.location();
            if (location == null || !(fix.time() instanceof Number time)) {
                throw new IllegalArgumentException(fix + " cannot be measured. Give it a position and a numeric time.");
            }
            sink.add(fix.entity(), time.doubleValue(), location.x(), location.y());
        }
    }

    static Tracks of(Fixes fixes, int entityCount, double maxGap) {
        return TrackCleaner.clean(fixes, entityCount, rules(maxGap), Work.unlimited())
                .tracks();
    }

    static TrackCleaner.Rules rules(double maxGap) {
        return new TrackCleaner.Rules(false, maxGap, OnConflict.FAIL, (entity, time) -> entity + " at " + time);
    }
}
