package org.milepost.tools.benchmark.geometry;

import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import org.milepost.internal.geometry.Places;
import org.milepost.tools.benchmark.release.Release;
import org.milepost.tools.benchmark.report.Timed;

/** The release's spanner of geographic points. Its internal classes are reached by reflection. */
final class ReleasedSpanner {
    private static final String INTERNAL = "org.milepost.internal.";

    private ReleasedSpanner() {}

    static Timed<List<Places.Link>> of(double[] coordinates, double stretch) throws IOException {
        try (URLClassLoader release =
                new URLClassLoader(new URL[] {Release.jar().toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
            Class<?> workType = release.loadClass(INTERNAL + "work.Work");
            Class<?> placesType = release.loadClass(INTERNAL + "geometry.Places");
            Class<?> linkType = release.loadClass(INTERNAL + "geometry.Places$Link");
            Method spanner = release.loadClass(INTERNAL + "spanner.PointSpanner")
                    .getMethod("of", placesType, double.class, workType);
            Object places =
                    placesType.getConstructor(double[].class, boolean.class).newInstance(coordinates, true);
            Object work = workType.getMethod("unlimited").invoke(null);
            System.gc();
            long start = System.nanoTime();
            List<?> found = (List<?>) spanner.invoke(null, places, stretch, work);
            double seconds = (System.nanoTime() - start) / 1e9;
            List<Places.Link> links = new ArrayList<>();
            for (Object link : found) {
                links.add(new Places.Link(
                        (Integer) linkType.getMethod("source").invoke(link),
                        (Integer) linkType.getMethod("target").invoke(link),
                        (Double) linkType.getMethod("length").invoke(link)));
            }
            return new Timed<>(links, seconds);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
