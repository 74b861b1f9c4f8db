package org.milepost.internal.plugin.freshness;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one transaction did to the data of one {@link Watch}, as values that outlive it. Values are absolute, so making a
 * change twice does no harm. Filled by one thread, and then only read.
 *
 * <p>A transaction does not know the labels of the nodes that it edits or deletes, so those may be anyone's until {@link
 * #keepOnly} has sorted them out.
 */
public final class Changes {
    /** Stands for a property that a transaction left alone. */
    public static final Object UNCHANGED = new Object();

    /** {@code values} follow the watch's node properties; null where there is none. */
    @SuppressWarnings("ArrayRecordComponent")
    public record NewNode(long id, @Nullable Object[] values) {
        public Map<String, Object> properties(Watch watch) {
            Map<String, Object> properties = new HashMap<>();
            for (int i = 0; i < values.length; i++) {
                if (values[i] != null) {
                    properties.put(watch.nodeProperties().get(i), values[i]);
                }
            }
            return properties;
        }
    }

    /** Created or edited. {@code values} follow the watch's relationship properties; null where there is none now. */
    @SuppressWarnings("ArrayRecordComponent")
    public record WrittenRelationship(
            long id,
            String type,
            long start,
            long end,
            @Nullable Object[] values) {}

    /** {@code type} is {@link Watch#ALL} if the watch has all types. */
    public record DeletedRelationship(long id, String type) {}

    public final List<NewNode> newNodes = new ArrayList<>();
    public final List<WrittenRelationship> writtenRelationships = new ArrayList<>();
    public final List<DeletedRelationship> deletedRelationships = new ArrayList<>();

    /** Older nodes that gained or lost a watched label. */
    public final IdSet relabelledNodes = new IdSet();

    private final long limit;
    private IdSet editedNodes = new IdSet();
    private IdSet deletedNodes = new IdSet();
    private boolean truncated;

    /** With a limit of 0, it only tells whether anything has changed. */
    public Changes(long limit) {
        this.limit = limit;
    }

    /** Older nodes of which a watched property has changed. */
    public IdSet editedNodes() {
        return editedNodes;
    }

    public IdSet deletedNodes() {
        return deletedNodes;
    }

    /** Ask before listing a change that surely matters. Once there is no room, listing may stop altogether. */
    public boolean hasRoom() {
        truncated |= certainCount() >= limit;
        return !truncated;
    }

    /** Notes that something has changed, and that it is not known what. */
    public void truncate() {
        truncated = true;
    }

    public boolean isTruncated() {
        return truncated;
    }

    void keepOnly(IdSet nodes) {
        editedNodes = editedNodes.within(nodes);
        deletedNodes = deletedNodes.within(nodes);
    }

    private long certainCount() {
        return (long) newNodes.size()
                + writtenRelationships.size()
                + deletedRelationships.size()
                + relabelledNodes.size();
    }

    long count() {
        return certainCount() + editedNodes.size() + deletedNodes.size();
    }

    public boolean isEmpty() {
        return !truncated && count() == 0;
    }
}
