package org.milepost.internal.plugin.projection.tracks;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.config.Arguments;
import org.milepost.internal.config.Config;
import org.milepost.internal.config.Text;
import org.milepost.internal.plugin.catalog.Content;
import org.milepost.internal.plugin.catalog.Projection;
import org.milepost.internal.plugin.freshness.Changes;
import org.milepost.internal.plugin.freshness.IdSet;
import org.milepost.internal.plugin.freshness.Watch;
import org.milepost.internal.plugin.projection.PositionKeys;
import org.milepost.internal.plugin.projection.Tokens;
import org.milepost.internal.plugin.store.StoreIds;
import org.milepost.internal.trajectory.reading.CleaningRules;
import org.milepost.internal.trajectory.reading.GivenFix;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.config.Setting;

/** Tracks from the nodes of one label, a node a fix. */
public final class StoredFixes implements Projection {
    private static final String ENTITY_PROPERTY = "entityProperty";
    private static final String ENTITY_RELATIONSHIP = "entityRelationship";
    private static final String TIME_PROPERTY = "timeProperty";

    public static final List<String> KEYS = Config.keys(
            List.of(ENTITY_PROPERTY, ENTITY_RELATIONSHIP, TIME_PROPERTY, Tokens.KEY),
            PositionKeys.KEYS,
            CleaningRules.KEYS);

    private final String fixLabel;
    private final @Nullable String entityProperty;
    private final @Nullable String entityRelationship;
    private final String timeProperty;
    private final PositionKeys positionKeys;
    private final CleaningRules rules;
    private final String[] keys;
    private final Tokens tokens;
    private final Watch watch;

    public StoredFixes(@Nullable String fixLabel, Config config) {
        this.fixLabel = Arguments.required("fixLabel", fixLabel, "the label of the fixes");
        entityProperty = config.text(ENTITY_PROPERTY);
        entityRelationship = config.text(ENTITY_RELATIONSHIP);
        if ((entityProperty == null) == (entityRelationship == null)) {
            throw new MilepostException(
                    "Say who moved with exactly one of " + ENTITY_PROPERTY + " and " + ENTITY_RELATIONSHIP + ".");
        }
        timeProperty =
                Arguments.required(TIME_PROPERTY, config.text(TIME_PROPERTY), "the property that holds the time");
        positionKeys = Arguments.required("the position", PositionKeys.parse(config), PositionKeys.FORMS);
        rules = CleaningRules.parse(config);
        tokens = new Tokens(config);
        keys = properties().stream().distinct().toArray(String[]::new);
        if (Watch.ALL.equals(fixLabel) || Watch.ALL.equals(entityRelationship)) {
            throw new MilepostException(
                    "Tracks take no '*'. Name one label for the fixes, and one type for their entities.");
        }
        watch = new Watch(
                List.of(this.fixLabel),
                properties(),
                Stream.ofNullable(entityRelationship).toList(),
                List.of(),
                (type, property) -> false);
    }

    @Override
    public Watch watch() {
        return watch;
    }

    @Override
    public boolean followsCommits() {
        return true;
    }

    @Override
    public Content read(Transaction transaction, Setting setting, Work work) {
        tokens.checkLabels(transaction, List.of(fixLabel));
        tokens.checkTypes(transaction, Stream.ofNullable(entityRelationship).toList());
        tokens.checkPropertyKeys(transaction, properties());
        work.phase("reading fixes", 0);
        FixCollector fixes = new FixCollector(rules, this, work);
        IdSet members = new IdSet();
        Growth growth = IdSet.newGrowth(work);
        try (ResourceIterator<Node> nodes = transaction.findNodes(Label.label(fixLabel))) {
            for (long read = 0; nodes.hasNext(); read++) {
                work.step(read);
                Node fix = nodes.next();
                members.add(StoreIds.of(fix), growth);
                try {
                    fixes.add(fixOf(fix));
                } catch (
                        NotFoundException
                                e) { // Deleted since the scan found it. That commit is followed, or makes this read
                    // stale.
                }
            }
        }
        setting.members().accept(members);
        return fixes.finish(transaction, setting);
    }

    GivenFix fixOf(Node fix) {
        // Fetching a node's properties is most of a projection's time, so it is done once and not once for each.
        Map<String, Object> values = fix.getProperties(keys);
        Object entity = entityRelationship == null ? values.get(entityProperty) : joinedEntity(fix, entityRelationship);
        return fixOf(StoreIds.of(fix), entity, values, () -> Text.quote(fix));
    }

    /** Null if the commit does not tell its entity. */
    @Nullable
    GivenFix fixOf(Changes.NewNode fix) {
        Map<String, Object> values = fix.properties(watch);
        return entityProperty == null ? null : fixOf(fix.id(), values.get(entityProperty), values, () -> "a new fix");
    }

    private GivenFix fixOf(long id, @Nullable Object entity, Map<String, Object> values, Supplier<String> owner) {
        return new GivenFix(id, entity, values.get(timeProperty), () -> positionKeys.read(values, owner), owner);
    }

    /** Where the part that was missing should have come from. */
    String sourceOf(GivenFix.Skip reason) {
        if (reason == GivenFix.Skip.NO_POSITION) {
            return positionKeys.properties().stream().map(Text::quote).collect(Collectors.joining(" and "));
        }
        return Text.quote(
                reason == GivenFix.Skip.NO_TIME
                        ? timeProperty
                        : entityProperty != null ? entityProperty : entityRelationship);
    }

    private List<String> properties() {
        return Config.keys(
                Stream.ofNullable(entityProperty).toList(), List.of(timeProperty), positionKeys.properties());
    }

    private static @Nullable Node joinedEntity(Node fix, String entityRelationship) {
        Node entity = null;
        try (ResourceIterable<Relationship> joins =
                fix.getRelationships(RelationshipType.withName(entityRelationship))) {
            for (Relationship join : joins) {
                Node other = join.getOtherNode(fix);
                if (entity != null && !entity.equals(other)) {
                    throw new MilepostException("The fix at " + Text.quote(fix) + " is joined by "
                            + Text.quote(entityRelationship) + " to both " + Text.quote(entity) + " and "
                            + Text.quote(other) + ". A fix belongs to one entity; remove one of the relationships.");
                }
                entity = other;
            }
        }
        return entity;
    }
}
