package org.milepost.internal.plugin.platform;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import org.eclipse.collections.api.LongIterable;
import org.eclipse.collections.api.iterator.LongIterator;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.plugin.freshness.Changes;
import org.milepost.internal.plugin.freshness.IdSet;
import org.milepost.internal.plugin.freshness.Watch;
import org.milepost.internal.plugin.freshness.Writes;
import org.neo4j.collection.diffset.LongDiffSets;
import org.neo4j.storageengine.api.txstate.EntityState;
import org.neo4j.storageengine.api.txstate.NodeState;
import org.neo4j.storageengine.api.txstate.ReadableTransactionState;
import org.neo4j.storageengine.api.txstate.RelationshipState;
import org.neo4j.token.TokenHolders;
import org.neo4j.token.api.NamedToken;
import org.neo4j.token.api.TokenHolder;
import org.neo4j.values.storable.Value;

/**
 * Reads a transaction's own record of its writes. Unlike the lists that listeners get, that includes what triggers wrote,
 * and costs the writer no copy of the old values. Only the methods that Neo4j 5.26 and 2026 share are used.
 */
record TransactionWrites(ReadableTransactionState state, TokenHolders tokens) implements Writes {
    private static final int NO_TOKEN = -1;

    @Override
    public Changes to(Watch watch, long limit) {
        Changes changes = new Changes(limit);
        if (state.hasDataChanges()) {
            listRelationships(watch, changes);
            listNodes(watch, changes);
        }
        return changes;
    }

    @Override
    public void listDeletions(LongConsumer nodes, LongConsumer relationships) {
        state.addedAndRemovedNodes().getRemoved().each(nodes::accept);
        state.addedAndRemovedRelationships().getRemoved().each(relationships::accept);
    }

    /** A name that the database has not seen yet is {@link #NO_TOKEN}. */
    static int[] idsOf(List<String> names, TokenHolder holder) {
        int[] ids = new int[names.size()];
        Arrays.setAll(ids, i -> holder.getIdByName(names.get(i)));
        return ids;
    }

    private void listRelationships(Watch watch, Changes changes) {
        boolean allTypes = watch.types().contains(Watch.ALL);
        int[] types = idsOf(watch.types(), tokens.relationshipTypeTokens());
        if (allTypes) {
            listDeleted(state.addedAndRemovedRelationships(), Watch.ALL, changes);
        }
        for (int i = 0; i < types.length && !allTypes; i++) {
            if (types[i] != NO_TOKEN) {
                listDeleted(
                        state.relationshipsWithTypeChanged(types[i]),
                        watch.types().get(i),
                        changes);
            }
        }
        int[] keys = idsOf(watch.relationshipProperties(), tokens.propertyKeyTokens());
        boolean allKeys = watch.relationshipProperties().contains(Watch.ALL);
        for (RelationshipState relationship :
                types.length == 0 ? List.<RelationshipState>of() : state.modifiedRelationships()) {
            int named = indexOf(relationship.getType(), types);
            if (named < 0 && !allTypes) {
                continue;
            }
            String type = named < 0
                    ? tokens.relationshipTypeGetName(relationship.getType())
                    : watch.types().get(named);
            boolean created = state.relationshipIsAddedInThisBatch(relationship.getId());
            @Nullable Object[] values = valuesOf(relationship, keys, created);
            if (created || (allKeys ? relationship.hasPropertyChanges() : isRead(watch, type, values))) {
                if (!changes.hasRoom()) {
                    return;
                }
                changes.writtenRelationships.add(new Changes.WrittenRelationship(
                        relationship.getId(),
                        type,
                        relationship.getStartNodeId(),
                        relationship.getEndNodeId(),
                        values));
            }
        }
    }

    private static int indexOf(int token, int[] tokens) {
        int index = tokens.length - 1;
        while (index >= 0 && tokens[index] != token) {
            index--;
        }
        return index;
    }

    private static void listDeleted(LongDiffSets relationships, String type, Changes changes) {
        for (LongIterator ids = relationships.getRemoved().longIterator(); ids.hasNext() && changes.hasRoom(); ) {
            changes.deletedRelationships.add(new Changes.DeletedRelationship(ids.next(), type));
        }
    }

    private static boolean isRead(Watch watch, String type, @Nullable Object[] values) {
        for (int i = 0; i < values.length; i++) {
            if (values[i] != Changes.UNCHANGED
                    && watch.reads().test(type, watch.relationshipProperties().get(i))) {
                return true;
            }
        }
        return false;
    }

    private static @Nullable Object[] valuesOf(EntityState entity, int[] keys, boolean created) {
        @Nullable Object[] values = new Object[keys.length];
        for (int i = 0; i < keys.length; i++) {
            Value value = keys[i] == NO_TOKEN ? null : entity.propertyValue(keys[i]);
            values[i] = value != null ? value.asObjectCopy() : created ? null : Changes.UNCHANGED;
        }
        return values;
    }

    private void listNodes(Watch watch, Changes changes) {
        if (changes.isTruncated() || watch.labels().isEmpty()) {
            return;
        }
        int[] keys = idsOf(watch.nodeProperties(), tokens.propertyKeyTokens());
        state.addedAndRemovedNodes().getRemoved().each(changes.deletedNodes()::add);
        IdSet listed = new IdSet();
        if (watch.hasAllLabels()) {
            listLabelled(state.addedAndRemovedNodes().getAdded(), keys, listed, changes);
        }
        for (int label : watch.hasAllLabels() ? new int[0] : idsOf(watch.labels(), tokens.labelTokens())) {
            if (label != NO_TOKEN) {
                listLabelled(state.nodesWithLabelChanged(label).getAdded(), keys, listed, changes);
                listLabelled(state.nodesWithLabelChanged(label).getRemoved(), keys, listed, changes);
            }
        }
        if (keys.length > 0 && !changes.isTruncated()) {
            listEdited(keys, watch.nodeProperties().contains(Watch.ALL), changes.editedNodes());
        }
    }

    private void listLabelled(LongIterable nodes, int[] keys, IdSet listed, Changes changes) {
        for (LongIterator ids = nodes.longIterator(); ids.hasNext() && changes.hasRoom(); ) {
            long id = ids.next();
            if (!state.nodeIsAddedInThisBatch(id)) {
                changes.relabelledNodes.add(id);
            } else if (!listed.contains(id)) {
                listed.add(id);
                changes.newNodes.add(new Changes.NewNode(id, valuesOf(state.getNodeState(id), keys, true)));
            }
        }
    }

    /** With {@code anything}, every property counts, and every label too. */
    private void listEdited(int[] keys, boolean anything, IdSet edited) {
        LongConsumer unlessNew = id -> {
            if (!state.nodeIsAddedInThisBatch(id)) {
                edited.add(id);
            }
        };
        for (NodeState node : state.modifiedNodes()) {
            if (node.hasPropertyChanges() && (anything || writesAny(node, keys))) {
                unlessNew.accept(node.getId());
            }
        }
        if (anything) {
            for (NamedToken label : tokens.labelTokens().getAllTokens()) {
                state.nodesWithLabelChanged(label.id()).getAdded().each(unlessNew::accept);
                state.nodesWithLabelChanged(label.id()).getRemoved().each(unlessNew::accept);
            }
        }
    }

    private static boolean writesAny(EntityState entity, int[] keys) {
        for (int key : keys) {
            if (key != NO_TOKEN && entity.propertyValue(key) != null) {
                return true;
            }
        }
        return false;
    }
}
