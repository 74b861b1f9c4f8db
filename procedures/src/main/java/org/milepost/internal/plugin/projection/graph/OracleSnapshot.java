package org.milepost.internal.plugin.projection.graph;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.Blueprint;
import org.milepost.internal.oracle.Oracle;
import org.milepost.internal.plugin.catalog.Content;
import org.milepost.internal.work.ScratchFile;

/**
 * An oracle, and the state of the graph that it was built on.
 *
 * @param build marks its labels. It stays the same across a restart, and changes with the data or a new entry.
 */
public record OracleSnapshot(
        GraphSnapshot snapshot, Answers answers, Oracle oracle, long build, Map<String, Object> details)
        implements Content, Routable {
    @Override
    public Oracle distanceOracle() {
        if (answers != Answers.DISTANCE) {
            throw new MilepostException("This oracle answers " + answers
                    + ", not distances. Name its graph, or an oracle built with answers: 'distance'.");
        }
        return oracle;
    }

    @Override
    public Oracle pathOracle() {
        return oracle;
    }

    @Override
    public String method() {
        return oracle.method();
    }

    @Override
    public long nodeCount() {
        return snapshot.nodeCount();
    }

    @Override
    public long relationshipCount() {
        return snapshot.relationshipCount();
    }

    @Override
    public long sizeInBytes() {
        return oracle.sizeInBytes();
    }

    @Override
    public @Nullable Blueprint blueprint() {
        return oracle.blueprint();
    }

    @Override
    public Oracle manyToMany() {
        return distanceOracle();
    }

    @Override
    public @Nullable ScratchFile file() {
        return oracle.file();
    }
}
