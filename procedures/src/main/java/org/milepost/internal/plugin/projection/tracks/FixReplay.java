package org.milepost.internal.plugin.projection.tracks;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.plugin.freshness.Changes;
import org.milepost.internal.plugin.freshness.IdSet;
import org.milepost.internal.plugin.freshness.Replay;
import org.milepost.internal.plugin.store.OutdatedException;
import org.milepost.internal.plugin.store.StoreIds;
import org.milepost.internal.trajectory.reading.GivenFix;
import org.milepost.internal.trajectory.reading.TimeColumn;
import org.milepost.internal.trajectory.tracks.LiveTracks;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Transaction;

/** Makes commits' changes on stored tracks. Whatever it cannot follow it throws, and the fixes are then read again. */
final class FixReplay implements Replay {
    private final StoredFixes projection;
    private final TracksContent content;
    private final Work work;
    private final TracksSnapshot start;
    private final LiveTracks.Editor editor;

    /** The new reason for each fix that has changed; null where it is not left out. */
    private final Map<Long, GivenFix.@Nullable Skip> skips = new HashMap<>();

    private Entities entities;
    private IdSet toRead = new IdSet();
    private IdSet lastRead = new IdSet();

    FixReplay(StoredFixes projection, TracksContent content, Work work) {
        this.projection = projection;
        this.content = content;
        this.work = work;
        start = content.current();
        editor = start.live().edit();
        entities = start.entities();
    }

    @Override
    public void apply(Changes commit) {
        long[] joinsLeft = {commit.deletedRelationships.size()};
        commit.deletedNodes().forEach(id -> {
            joinsLeft[0] -= remove(id) ? 1 : 0;
            toRead.remove(id);
        });
        // A commit does not tell the ends of a deleted relationship. Each deleted fix accounts for one.
        if (joinsLeft[0] > 0) {
            throw new MilepostException("A fix may have lost its entity.");
        }
        toRead.addAll(commit.relabelledNodes);
        toRead.addAll(commit.editedNodes());
        commit.writtenRelationships.forEach(join -> {
            toRead.add(join.start());
            toRead.add(join.end());
        });
        for (Changes.NewNode node : commit.newNodes) {
            GivenFix fix = projection.fixOf(node);
            if (fix == null) {
                toRead.add(node.id());
            } else {
                put(fix);
            }
        }
    }

    private boolean remove(long id) {
        skips.put(id, null);
        return editor.remove(id);
    }

    private void put(GivenFix given) {
        work.tick(skips.size());
        remove(given.id());
        GivenFix.Verdict verdict = given.judge(content.cleaning);
        if (!(verdict instanceof GivenFix.Usable fix)) {
            skips.put(given.id(), (GivenFix.Skip) verdict);
            return;
        }
        double ticks = TimeColumn.ticksOn(start.scale(), fix.time());
        if (Double.isNaN(ticks) || content.somePosition == null) {
            throw new MilepostException("The tracks need another scale of time.");
        }
        fix.position().checkSameSystem(content.somePosition, given.owner());
        int number = entities.search(fix.entity());
        if (number < 0) {
            number = ~number;
            entities = entities.with(fix.entity(), number);
            editor.addEntity(number);
        }
        double[] at = fix.inSpace();
        editor.put(given.id(), number, ticks, at[0], at[1], at[2]);
    }

    @Override
    public boolean needsLookUp() {
        return !toRead.isEmpty();
    }

    @Override
    public void lookUp(Transaction transaction) {
        lastRead = toRead;
        toRead = new IdSet();
        lastRead.forEach(id -> {
            try {
                Node node = StoreIds.node(transaction, id);
                if (projection.watch().selects(node)) {
                    put(projection.fixOf(node));
                } else {
                    remove(id);
                }
            } catch (OutdatedException | NotFoundException e) {
                // A later commit has deleted it, and will be applied before anyone sees this edit.
            }
        });
    }

    @Override
    public boolean isDisturbedBy(Changes commit) {
        return lastRead.intersects(commit.relabelledNodes)
                || lastRead.intersects(commit.editedNodes())
                || lastRead.intersects(commit.deletedNodes())
                || !commit.deletedRelationships.isEmpty()
                || commit.writtenRelationships.stream()
                        .anyMatch(join -> lastRead.contains(join.start()) || lastRead.contains(join.end()));
    }

    @Override
    public void finish(long committedAt) {
        content.feed.publish(new TracksSnapshot(editor.finish(work), entities, start.scale(), start.budget()));
        skips.forEach(content.skipped::set);
    }
}
