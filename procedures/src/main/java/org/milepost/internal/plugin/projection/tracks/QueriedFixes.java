package org.milepost.internal.plugin.projection.tracks;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.config.Config;
import org.milepost.internal.plugin.catalog.Content;
import org.milepost.internal.plugin.catalog.Projection;
import org.milepost.internal.plugin.freshness.Watch;
import org.milepost.internal.plugin.projection.PositionKeys;
import org.milepost.internal.plugin.projection.ProjectionQuery;
import org.milepost.internal.plugin.projection.Tokens;
import org.milepost.internal.trajectory.reading.CleaningRules;
import org.milepost.internal.trajectory.reading.GivenFix;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.config.Setting;

/** Tracks from a Cypher query, a row a fix. */
public final class QueriedFixes implements Projection {
    public static final List<String> KEYS = Config.keys(CleaningRules.KEYS, ProjectionQuery.KEYS, List.of(Tokens.KEY));

    private static final String ENTITY = "entity";
    private static final String TIME = "time";
    private static final String POSITION = "position";

    private final ProjectionQuery query;
    private final CleaningRules rules;

    public QueriedFixes(@Nullable String cypher, Config config) {
        query = new ProjectionQuery(cypher, config);
        rules = CleaningRules.parse(config);
    }

    @Override
    public Watch watch() {
        return query.watch();
    }

    @Override
    public Content read(Transaction transaction, Setting setting, Work work) {
        FixCollector fixes = new FixCollector(rules, null, work);
        AtomicLong rows = new AtomicLong();
        query.forEachRow(transaction, setting, List.of(ENTITY, TIME, POSITION), List.of(), work, row -> {
            Supplier<String> owner = GivenFix.rowOwner(row.get(ENTITY), row.get(TIME));
            Object position = row.get(POSITION);
            fixes.add(new GivenFix(
                    rows.incrementAndGet(),
                    row.get(ENTITY),
                    row.get(TIME),
                    () -> position == null ? null : PositionKeys.ofPoint(position, owner),
                    owner));
        });
        return fixes.finish(transaction, setting);
    }
}
