package org.milepost.internal.plugin.projection.tracks;

import java.util.Arrays;
import java.util.List;
import org.milepost.MilepostException;
import org.milepost.internal.config.Spelling;
import org.milepost.internal.config.Text;
import org.milepost.internal.plugin.freshness.Deletions;
import org.milepost.internal.trajectory.reading.EntityKey;
import org.neo4j.graphdb.Transaction;

/** Between entity numbers and the nodes or values that they stand for. */
public final class Entities {
    private final Object[] sortedKeys;
    private final Deletions deletions;
    private final long sizeInBytes;

    Entities(Object[] sortedKeys, Deletions deletions) {
        this(
                sortedKeys,
                deletions,
                Arrays.stream(sortedKeys).mapToLong(EntityKey::sizeInBytes).sum());
    }

    private Entities(Object[] sortedKeys, Deletions deletions, long sizeInBytes) {
        this.sortedKeys = sortedKeys;
        this.deletions = deletions;
        this.sizeInBytes = sizeInBytes;
    }

    /** The number of an {@link EntityKey}, or the complement of the number that it would get. */
    int search(Object key) {
        return Arrays.binarySearch(sortedKeys, key, EntityKey.ORDER);
    }

    Entities with(Object key, int number) {
        Object[] keys = Arrays.copyOf(sortedKeys, sortedKeys.length + 1);
        System.arraycopy(sortedKeys, number, keys, number + 1, sortedKeys.length - number);
        keys[number] = key;
        return new Entities(keys, deletions, sizeInBytes + EntityKey.sizeInBytes(key));
    }

    /** Refuses a stranger, with an error that quotes the {@code name} of the entry. */
    public int numberOf(Object entity, String name) {
        Object key = EntityKey.of(entity);
        int number = key == null ? -1 : search(key);
        if (number < 0 || (key instanceof EntityKey.StoredNode node && deletions.hasNode(node.id()))) {
            throw new MilepostException("The tracks behind " + Text.quote(name) + " have no entity "
                    + Text.quote(entity) + ". " + advice(entity));
        }
        return number;
    }

    private String advice(Object entity) {
        if (sortedKeys.length == 0) {
            return "They are empty.";
        }
        if (sortedKeys[0] instanceof EntityKey.StoredNode) {
            return "Pass a node that has fixes.";
        }
        if (entity instanceof String text && sortedKeys[0] instanceof String) {
            return Spelling.suggest(
                    text, Arrays.stream(sortedKeys).map(Object::toString).toList(), "entities");
        }
        return "Pass the value that its fixes carry, such as " + Text.quote(sortedKeys[0]) + ".";
    }

    public Object value(int entity, Transaction transaction) {
        return sortedKeys[entity] instanceof EntityKey.StoredNode node
                ? deletions.node(transaction, node.id())
                : sortedKeys[entity];
    }

    public List<Object> values(int[] entities, Transaction transaction) {
        Object[] values = new Object[entities.length];
        Arrays.setAll(values, i -> value(entities[i], transaction));
        return Arrays.asList(values);
    }

    public int count() {
        return sortedKeys.length;
    }

    long sizeInBytes() {
        return sizeInBytes;
    }

    boolean sameAs(Entities other) {
        return Arrays.equals(sortedKeys, other.sortedKeys);
    }
}
