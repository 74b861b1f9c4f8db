package org.milepost.internal.oracle;

import org.milepost.internal.graph.Fingerprint;

/** An oracle that can give each node a byte string, from two of which a distance can be computed anywhere. */
public interface PortableLabels extends Oracle {
    /** The node's label, marked as belonging to {@code build}. */
    byte[] label(int node, long build);

    /** Equal for two oracles only if their labels can be combined. It is stored in labels, so it never changes. */
    default long fingerprint() {
        return Fingerprint.extend(graph().fingerprint(), method().hashCode());
    }
}
