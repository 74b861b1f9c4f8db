package org.milepost.internal.plugin.projection.tracks;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.plugin.catalog.Content;
import org.milepost.internal.plugin.catalog.Derivation;
import org.milepost.internal.plugin.config.Config;
import org.milepost.internal.trajectory.groups.GroupingOptions;
import org.milepost.internal.trajectory.groups.Groupings;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.config.Setting;

/** Builds a grouping on projected tracks. */
public final class GroupingDerivation implements Derivation {
    private static final String DISTANCE = "distance";

    public static final List<String> KEYS = List.of(DISTANCE, "tolerance", "resolution", "maxContacts", "maxGroups");

    private final double distance;
    private final TimeLength tolerance;
    private final TimeLength resolution;
    private final long maxContacts;
    private final long maxGroups;

    public GroupingDerivation(Config config) {
        Double given = config.number(DISTANCE);
        if (given == null || given < 0 || given > 1e100) {
            throw config.invalid(DISTANCE, "a number from 0 to 1e100: how near two entities must be to be linked");
        }
        distance = given;
        tolerance = TimeLength.parse(config, "tolerance", 0);
        resolution = TimeLength.parse(config, "resolution", 0);
        maxContacts = config.whole("maxContacts", 0, GroupingOptions.DEFAULT_MAX_CONTACTS);
        maxGroups = config.whole("maxGroups", 0, GroupingOptions.DEFAULT_MAX_GROUPS);
    }

    @Override
    public Content build(Content base, Setting setting, Work work) {
        TrackFeed feed = ((TracksContent) base).feed;
        TracksSnapshot snapshot = feed.current();
        TimeScale scale = snapshot.scale();
        GroupingOptions options = new GroupingOptions(
                distance, scale.ticks(tolerance), scale.ticks(resolution), scale.precision(), maxContacts, maxGroups);
        GroupingContent content = new GroupingContent(
                feed, new GroupingSnapshot(snapshot, Groupings.build(snapshot.live(), options, work), distance));
        work.onClose(content::release);
        return content;
    }

    @Override
    public @Nullable Content rebase(Content content, Content base) {
        return ((GroupingContent) content).feed == ((TracksContent) base).feed ? content : null;
    }
}
