package org.milepost.internal.plugin.projection.graph;

import org.milepost.internal.plugin.catalog.Client;
import org.milepost.internal.plugin.catalog.Content;

/** Content that answers questions about pairs of nodes: an oracle, or a graph, which searches. */
public interface Routable extends Content {
    /**
     * The current state, for one question.
     *
     * @param name the entry's
     * @param bySearch whether to do without an index, which can be superseded in the middle of a question
     */
    ProjectedGraph view(String name, Client client, boolean bySearch);

    /** The current state of a graph, without gaps in its numbers, for the calls that work on all of it. */
    default ProjectedGraph whole(String name, Client client) {
        return view(name, client, true);
    }
}
