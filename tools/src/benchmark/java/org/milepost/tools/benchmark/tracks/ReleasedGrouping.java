package org.milepost.tools.benchmark.tracks;

import java.lang.reflect.Method;
import java.util.function.Consumer;

/** Cleans fixes and groups them with the release's internal classes, which are reached by reflection. */
final class ReleasedGrouping {
    private static final String TRAJECTORY = "org.milepost.internal.trajectory.";

    private final Class<?> workType;
    private final Object fixes;
    private final int entityCount;
    private final Object rules;
    private final Object options;
    private final Method clean;
    private final Method build;

    ReleasedGrouping(ClassLoader release, Consumer<FixSink> source, int entityCount, double maxGap, double distance)
            throws ReflectiveOperationException {
        this.entityCount = entityCount;
        workType = release.loadClass("org.milepost.internal.work.Work");
        Class<?> fixesType = release.loadClass(TRAJECTORY + "Fixes");
        Class<?> rulesType = release.loadClass(TRAJECTORY + "TrackCleaner$Rules");
        Class<?> conflictType = release.loadClass(TRAJECTORY + "TrackCleaner$OnConflict");
        Class<?> namingType = release.loadClass(TRAJECTORY + "TrackCleaner$Naming");
        Class<?> optionsType = release.loadClass(TRAJECTORY + "GroupingOptions");
        // The naming serves only the message about a conflict, and today's build would have failed on one first.
        rules = rulesType
                .getConstructor(boolean.class, double.class, conflictType, namingType)
                .newInstance(false, maxGap, conflictType.getField("FAIL").get(null), null);
        options = optionsType.getMethod("of", double.class, double.class).invoke(null, distance, 0.0);
        clean = release.loadClass(TRAJECTORY + "TrackCleaner")
                .getMethod("clean", fixesType, int.class, rulesType, workType);
        build = release.loadClass(TRAJECTORY + "Groupings")
                .getMethod("build", release.loadClass(TRAJECTORY + "Tracks"), optionsType, workType);
        Object collected = fixesType
                .getConstructor(workType)
                .newInstance(workType.getMethod("unlimited").invoke(null));
        Method add = fixesType.getMethod("add", int.class, double.class, double.class, double.class, double.class);
        source.accept((entity, time, x, y) -> {
            try {
                add.invoke(collected, entity, time, x, y, 0.0);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        });
        fixes = collected;
    }

    /** Returns the number of contacts. */
    int build() {
        try {
            Object work = workType.getMethod("unlimited").invoke(null);
            Object cleaned = clean.invoke(null, fixes, entityCount, rules, work);
            Object grouping =
                    build.invoke(null, cleaned.getClass().getMethod("tracks").invoke(cleaned), options, work);
            return (Integer) grouping.getClass().getMethod("contactCount").invoke(grouping);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
