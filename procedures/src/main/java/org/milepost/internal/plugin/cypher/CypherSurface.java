package org.milepost.internal.plugin.cypher;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.config.Arguments;
import org.milepost.internal.config.Config;
import org.milepost.internal.config.Text;
import org.milepost.internal.live.KeyIndex;
import org.milepost.internal.live.SupersededException;
import org.milepost.internal.plugin.catalog.Content;
import org.milepost.internal.plugin.catalog.EntryRow;
import org.milepost.internal.plugin.catalog.Kind;
import org.milepost.internal.plugin.catalog.Kinds;
import org.milepost.internal.plugin.catalog.Recipe;
import org.milepost.internal.plugin.platform.Caller;
import org.milepost.internal.plugin.projection.graph.DiskOracleContent;
import org.milepost.internal.plugin.projection.graph.GraphSnapshot;
import org.milepost.internal.plugin.projection.graph.OracleContent;
import org.milepost.internal.plugin.projection.graph.ProjectedGraph;
import org.milepost.internal.plugin.projection.graph.Routable;
import org.milepost.internal.plugin.projection.tracks.GroupingContent;
import org.milepost.internal.plugin.projection.tracks.GroupingSnapshot;
import org.milepost.internal.plugin.projection.tracks.TracksContent;
import org.milepost.internal.plugin.projection.tracks.TracksSnapshot;
import org.milepost.internal.plugin.recipe.CreatingCall;
import org.milepost.internal.plugin.store.OutdatedException;
import org.milepost.internal.plugin.store.StoreIds;
import org.milepost.internal.work.RetiredException;
import org.milepost.internal.work.Streams;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Context;

/** What every class of procedures and functions needs: the caller, and the way to its entries. */
public abstract class CypherSurface {
    static final int ABSENT = KeyIndex.ABSENT;

    private static final Kinds ROUTABLE = Kinds.only(Kind.GRAPH, Kind.ORACLE);
    private static final Kinds GRAPH = Kinds.only(Kind.GRAPH);
    private static final Kinds GROUPING = Kinds.only(Kind.GROUPING);

    /** Each retry follows a commit that hit this very answer, so more than a few in a row are most unlikely. */
    private static final int MAX_RETRIES = 8;

    /** After an index has been repaired under a question this many times, a search takes over, which nothing disturbs. */
    private static final int MAX_SUPERSEDED = 3;

    /** With the wrapper that Neo4j puts around each. */
    private static final int BYTES_PER_LISTED_NODE = 64;

    @Context
    public Caller caller;

    /** Builds an entry and returns its row. */
    Stream<EntryRow> create(
            @Nullable String name,
            CreatingCall call,
            @Nullable Map<String, Object> config,
            @Nullable Object... arguments) {
        if (name == null || name.isBlank()) {
            throw Arguments.invalid("name", name, "a name that is not empty");
        }
        Config keys = call.config(config);
        Recipe recipe = call.parse(Arrays.asList(arguments), keys);
        return Stream.of(caller.catalog().create(name, recipe, keys.flag(CreatingCall.REPLACE, false), caller));
    }

    private Content content(@Nullable String name, Kinds kinds) {
        if (name == null) {
            throw Arguments.invalid("name", null, "the name of " + kinds);
        }
        return caller.catalog().content(name, kinds, caller);
    }

    GraphSnapshot graph(@Nullable String name) {
        return ((Routable) content(name, GRAPH))
                .whole(Objects.requireNonNull(name), caller)
                .onHeap();
    }

    TracksSnapshot tracks(@Nullable String name) {
        return ((TracksContent) content(name, Kinds.only(Kind.TRACKS))).current();
    }

    GroupingSnapshot grouping(@Nullable String name) {
        return ((GroupingContent) content(name, GROUPING)).current(caller);
    }

    /**
     * Puts a question to an oracle or a graph. A query also sees commits made after it started, so it may bring a node
     * that is newer than the entry, or find that a path has just been deleted. The entry then catches up.
     */
    <T extends @Nullable Object> T ask(String name, Function<ProjectedGraph, T> question) {
        return ask(name, ROUTABLE, (entry, bySearch) -> question.apply(entry.view(name, caller, bySearch)));
    }

    /** As {@link #ask}, for all of a graph on the heap or on disk. */
    <T> T withGraph(@Nullable String name, Function<ProjectedGraph, T> question) {
        String given = Arguments.required("name", name, "the name of " + GRAPH);
        return ask(given, GRAPH, (entry, bySearch) -> question.apply(entry.whole(given, caller)));
    }

    /** As {@link #withGraph}, but an oracle on disk may stand for its graph. */
    <T> T withGraphOrRegions(String name, Function<ProjectedGraph, T> question) {
        return ask(name, ROUTABLE, (entry, bySearch) -> {
            if (entry instanceof OracleContent) {
                throw new MilepostException(Text.quote(name) + " is an oracle. This call needs a graph, or an oracle"
                        + " with method: 'regions'. Name its graph.");
            }
            return question.apply(entry.whole(name, caller));
        });
    }

    /** As {@link #ask}, for a question that only an index can answer, and that may therefore wait for a build. */
    <T extends @Nullable Object> T askIndex(
            String name,
            Predicate<OracleContent> suits,
            Supplier<String> otherwise,
            Function<OracleContent.Built, T> question) {
        return ask(name, ROUTABLE, (entry, bySearch) -> {
            if (entry instanceof DiskOracleContent) {
                throw new MilepostException(
                        Text.quote(name) + " is an oracle on disk, which has no labels and answers no"
                                + " resilience. Build one on a graph with storage: 'heap'.");
            }
            if (!(entry instanceof OracleContent oracle && suits.test(oracle))) {
                throw new MilepostException(otherwise.get());
            }
            return question.apply(oracle.built(name, caller));
        });
    }

    private interface Question<T extends @Nullable Object> {
        T put(Routable entry, boolean bySearch);
    }

    private <T extends @Nullable Object> T ask(String name, Kinds kinds, Question<T> question) {
        Object caughtUpTo = null;
        for (int retries = 0, superseded = 0; ; ) {
            try {
                return question.put((Routable) content(name, kinds), superseded >= MAX_SUPERSEDED);
            } catch (AbsenceInDoubt e) {
                caller.awaitCommits();
            } catch (SupersededException e) {
                superseded++;
            } catch (OutdatedException e) {
                Object before = caughtUpTo;
                caughtUpTo = caller.catalog().catchUp(name, caller);
                if (++retries > MAX_RETRIES || caughtUpTo.equals(before)) {
                    throw e;
                }
            } catch (RetiredException e) {
                if (++retries > MAX_RETRIES) {
                    throw e;
                }
            }
        }
    }

    /** A node is missing from the entry, and may belong to a commit that the query can see but that has not been heard yet. */
    private static final class AbsenceInDoubt extends RuntimeException {
        private static final long serialVersionUID = 1L;

        AbsenceInDoubt() {
            super(null, null, false, false);
        }
    }

    /** Within a question: a node's index, or {@link #ABSENT}. */
    int find(ProjectedGraph graph, Node node) {
        int index = graph.find(StoreIds.of(node));
        if (index == ABSENT && !caller.hasAwaitedCommits()) {
            throw new AbsenceInDoubt();
        }
        return index;
    }

    /** As {@link #find}, but refuses an absent node unless the projection takes those as isolated. */
    int locate(ProjectedGraph graph, Node node, String name) {
        return graph.isolatesAbsent() ? find(graph, node) : graph.indexOf(node, name);
    }

    /** As {@link #locate}, for a list. A null is absent too. */
    int[] locate(ProjectedGraph graph, List<@Nullable Node> nodes, String name) {
        return nodes.stream()
                .mapToInt(node -> node == null ? ABSENT : locate(graph, node, name))
                .toArray();
    }

    /** The nodes of the list that was passed as {@code argument}. Any of them may be null. */
    static List<@Nullable Node> nodesIn(Object list, String argument, String expected) {
        List<@Nullable Node> nodes = new ArrayList<>();
        for (Object item : Arguments.list(argument, list, expected)) {
            if (item != null && !(item instanceof Node)) {
                throw Arguments.invalid(argument + "[" + nodes.size() + "]", item, "a node");
            }
            nodes.add((Node) item);
        }
        return nodes;
    }

    static int[] present(int[] indexes) {
        return Arrays.stream(indexes).filter(index -> index != ABSENT).toArray();
    }

    /** Runs a job that ends with the call. */
    <T extends @Nullable Object> T compute(int concurrency, Function<Work, T> job) {
        try (Work work = caller.newWork(concurrency)) {
            return job.apply(work);
        }
    }

    /** Runs a job that lasts until its rows are read or abandoned. */
    <T> Stream<T> stream(int concurrency, Function<Work, Stream<T>> job) {
        Work work = caller.newWork(concurrency);
        try {
            return job.apply(work).onClose(work::close);
        } catch (RuntimeException | Error e) {
            work.close();
            throw e;
        }
    }

    Stream<Rows.OfRelationship> relationships(ProjectedGraph graph, BitSet edges) {
        // The edges of a relationship's two weights are neighbours, and it is listed once.
        long[] last = {-1};
        return Streams.flatten(
                        edges.stream().boxed(),
                        edge -> graph.relationships(caller.transaction(), edge).iterator())
                .filter(relationship -> {
                    long before = last[0];
                    last[0] = StoreIds.of(relationship);
                    return last[0] != before;
                })
                .map(Rows.OfRelationship::new);
    }

    Stream<Rows.OfNode> nodes(ProjectedGraph graph, BitSet nodes) {
        return nodes.stream().mapToObj(node -> new Rows.OfNode(graph.node(caller.transaction(), node)));
    }

    List<Node> nodeList(ProjectedGraph graph, int[] nodes, Work work) {
        work.checkpoint();
        return work.withScratch(
                (long) BYTES_PER_LISTED_NODE * nodes.length,
                "a list of nodes",
                () -> Arrays.stream(nodes)
                        .mapToObj(node -> graph.node(caller.transaction(), node))
                        .toList());
    }
}
