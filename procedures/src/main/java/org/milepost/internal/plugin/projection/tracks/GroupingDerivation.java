package org.milepost.internal.plugin.projection.tracks;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.config.Config;
import org.milepost.internal.plugin.catalog.Content;
import org.milepost.internal.plugin.catalog.Derivation;
import org.milepost.internal.trajectory.groups.GroupingOptions;
import org.milepost.internal.trajectory.groups.Groupings;
import org.milepost.internal.trajectory.reading.GroupingRules;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.config.Setting;

/** Builds a grouping on projected tracks. */
public final class GroupingDerivation implements Derivation {
    public static final List<String> KEYS = Config.keys(GroupingRules.KEYS, List.of("maxContacts", "maxGroups"));

    private final GroupingRules rules;
    private final long maxContacts;
    private final long maxGroups;

    public GroupingDerivation(Config config) {
        rules = GroupingRules.parse(config);
        maxContacts = config.whole("maxContacts", 0, GroupingOptions.DEFAULT_MAX_CONTACTS);
        maxGroups = config.whole("maxGroups", 0, GroupingOptions.DEFAULT_MAX_GROUPS);
    }

    @Override
    public Content build(Content base, Setting setting, Work work) {
        TrackFeed feed = ((TracksContent) base).feed;
        TracksSnapshot snapshot = feed.current();
        GroupingOptions options = rules.on(snapshot.scale(), maxContacts, maxGroups);
        GroupingContent content = new GroupingContent(
                feed,
                new GroupingSnapshot(snapshot, Groupings.build(snapshot.live(), options, work), rules.distance()));
        work.onClose(content::release);
        return content;
    }

    @Override
    public @Nullable Content rebase(Content content, Content base) {
        return ((GroupingContent) content).feed == ((TracksContent) base).feed ? content : null;
    }
}
