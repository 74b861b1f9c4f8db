package org.milepost.internal.graph;

/** Whether distances are measured from a node or towards it. */
public enum Direction {
    OUTGOING,
    INCOMING;

    public Direction opposite() {
        return this == OUTGOING ? INCOMING : OUTGOING;
    }
}
