package org.milepost.internal.live;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.disk.regions.RegionIndex;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.oracle.search.SearchOracle;
import org.milepost.internal.work.Chore;
import org.milepost.internal.work.Resource;
import org.milepost.internal.work.RetiredException;
import org.milepost.internal.work.Threads;
import org.milepost.internal.work.Work;

/**
 * The oracle of one graph on disk, from before its build until its file is let go. Such a graph follows no change, so it is
 * built once, and a search answers until then. Thread-safe.
 */
public final class DiskOracle extends Resource {
    public static final String METHOD = "regions";

    private final BiFunction<DiskGraph, Work, RegionIndex> builder;
    private final Upkeep upkeep;
    private final Chore builds;
    private final ReentrantLock building = new ReentrantLock();

    /** Null once it is built, since the index needs it no longer. */
    private volatile @Nullable DiskGraph graph;

    private volatile @Nullable RegionIndex index;
    private volatile @Nullable String failure;

    /** It has no index yet. Call {@link #build}, or {@link #buildInBackground}. */
    public DiskOracle(DiskGraph graph, BiFunction<DiskGraph, Work, RegionIndex> builder, Upkeep upkeep) {
        graph.file().retain();
        this.graph = graph;
        this.builder = builder;
        this.upkeep = upkeep;
        builds = upkeep.builds(this::buildQuietly);
    }

    /** Null until a build has finished. */
    public @Nullable RegionIndex index() {
        return index;
    }

    /** Returns once there is an index, which it builds on this thread unless another does. */
    public void build(Work job) {
        Threads.lock(building, job::checkpoint);
        try (Work work = job.child(this::checkHeld)) {
            DiskGraph input = graph;
            work.checkpoint();
            if (input != null) {
                install(builder.apply(input, work));
            }
        } finally {
            building.unlock();
        }
    }

    /** As {@link #build}, as a job of its own that users can watch. */
    public void settle(Work caller) {
        try (Work work = upkeep.newBuild(caller::checkpoint, false)) {
            build(work);
        }
    }

    public void buildInBackground() {
        builds.runWithin(0);
    }

    private void buildQuietly() {
        try (Work work = upkeep.newBuild(this::checkHeld, true)) {
            build(work);
        } catch (MilepostException e) {
            failure = e.getMessage();
        } catch (RuntimeException | Error e) {
            failure = "An internal error ended the build. See neo4j.log.";
            throw e;
        }
    }

    private synchronized void install(RegionIndex built) {
        checkHeld();
        built.file().retain();
        failure = null;
        index = built;
        releaseGraph();
    }

    private void releaseGraph() {
        Optional.ofNullable(graph).ifPresent(input -> input.file().release());
        graph = null;
    }

    private void checkHeld() {
        if (isReleased()) {
            throw new RetiredException();
        }
    }

    public Map<String, Object> details() {
        RegionIndex built = index;
        Map<String, Object> details = new LinkedHashMap<>();
        details.put("guarantee", "exact");
        if (built != null) {
            details.put("regionSize", (long) built.regionSize());
            details.put("regionCount", (long) built.regionCount());
            details.put("boundaryNodes", (long) built.boundaryNodes());
            details.put("tiles", built.hasTiles());
            details.put("diskBytes", built.fileBytes());
        } else {
            Optional.ofNullable(failure).ifPresent(message -> details.put("buildFailure", message));
        }
        details.put("answeredBy", built == null ? SearchOracle.NAME : METHOD);
        details.put("pendingChanges", 0L);
        return details;
    }

    @Override
    protected synchronized void dispose() {
        builds.cancel();
        Optional.ofNullable(index).ifPresent(built -> built.file().release());
        releaseGraph();
    }
}
