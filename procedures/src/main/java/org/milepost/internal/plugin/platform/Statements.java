package org.milepost.internal.plugin.platform;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.ExecutionPlanDescription;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.kernel.api.query.ExecutingQuery;

/**
 * Tells whether a statement can commit while it runs. One that cannot need not see the commits after its start, which
 * spares it a new read of a projection for each row while others write. Thread-safe.
 */
final class Statements {
    /** From the least to the most. */
    enum Effect {
        NONE,
        /** It runs subqueries in transactions of their own. */
        COMMITS_BATCHES,
        /** It calls a procedure that may write, and so may commit on any thread. */
        MAY_COMMIT
    }

    private final GraphDatabaseService database;
    private volatile @Nullable Set<String> readingProcedures;

    Statements(GraphDatabaseService database) {
        this.database = database;
    }

    Effect effectOf(ExecutingQuery query) {
        try {
            return effectOf(query.snapshot().queryPlanSupplier().get());
        } catch (RuntimeException e) {
            // Without a plan, the safe answer costs at worst more reads.
            return Effect.MAY_COMMIT;
        }
    }

    private Effect effectOf(ExecutionPlanDescription root) {
        Effect most = Effect.NONE;
        ArrayDeque<ExecutionPlanDescription> open = new ArrayDeque<>(List.of(root));
        while (!open.isEmpty()) {
            ExecutionPlanDescription operator = open.remove();
            open.addAll(operator.getChildren());
            if (operator.getName().startsWith("ProcedureCall")
                    && !onlyReads(String.valueOf(operator.getArguments().get("Details")))) {
                return Effect.MAY_COMMIT;
            }
            most = operator.getName().startsWith("Transaction") ? Effect.COMMITS_BATCHES : most;
        }
        return most;
    }

    /** The details of a call begin with the procedure's name. */
    private boolean onlyReads(String call) {
        Set<String> known = readingProcedures;
        if (known == null) {
            known = database.executeTransactionally(
                    "SHOW PROCEDURES YIELD name, mode WHERE mode IN ['READ', 'DEFAULT'] RETURN name",
                    Map.of(),
                    rows -> rows.<String>columnAs("name").stream().collect(Collectors.toSet()));
            readingProcedures = known;
        }
        return known.contains(call.substring(0, Math.max(0, call.indexOf('('))));
    }
}
