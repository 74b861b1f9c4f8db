package org.milepost.internal.plugin.cypher;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.milepost.internal.config.Arguments;
import org.milepost.internal.config.Config;
import org.milepost.internal.plugin.projection.tracks.GroupingSnapshot;
import org.milepost.internal.trajectory.groups.GroupFilter;
import org.milepost.internal.trajectory.groups.Grouping;
import org.milepost.internal.trajectory.shapes.GroupCondenser;
import org.milepost.internal.work.Work;

/** The groups that a config asks for, beyond what a {@link GroupFilter} can say. */
final class GroupSelection {
    private static final String MEMBERS = "members";
    private static final String CONDENSE = "condense";
    static final List<String> KEYS = List.of(MEMBERS, CONDENSE);

    private GroupSelection() {}

    /** By start. */
    static Stream<Grouping.Group> select(Config config, GroupingSnapshot entry, String name, Work work) {
        Double share = config.number(CONDENSE);
        if (share != null && (share < 0 || share > 1)) {
            throw config.invalid(CONDENSE, "a share of a group's time from 0 to 1, such as 0.8");
        }
        int[] members = members(config, entry, name);
        GroupFilter filter = GroupProcedures.filter(config, 2, entry, name);
        if (filter.member() == GroupFilter.ANYONE && members.length > 0) {
            // One member's index spares reading all groups.
            filter = new GroupFilter(filter.minSize(), filter.minDuration(), members[0], filter.from(), filter.to());
        }
        Stream<Grouping.Group> groups = entry.grouping()
                .groups(filter, work)
                .filter(group -> GroupCondenser.holdsAll(group.members(), members));
        return share == null ? groups : GroupCondenser.condense(groups, share, work);
    }

    private static int[] members(Config config, GroupingSnapshot entry, String name) {
        Object list = config.value(MEMBERS);
        IntArrayList members = new IntArrayList();
        if (list != null) {
            for (Object member : Arguments.list(MEMBERS, list, "a list of entities")) {
                if (member == null) {
                    throw Arguments.invalid(MEMBERS + "[" + members.size() + "]", null, "an entity");
                }
                members.add(entry.entities().numberOf(member, name));
            }
        }
        return members.toIntArray();
    }
}
