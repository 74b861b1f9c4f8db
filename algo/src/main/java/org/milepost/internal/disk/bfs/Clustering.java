package org.milepost.internal.disk.bfs;

/** The ways to group the nodes of an undirected graph. No answer depends on the choice. */
public enum Clustering {
    /** By {@link RandomCentres}. */
    RANDOM("random"),
    /** By {@link TourPieces}, around a spanning forest. */
    DETERMINISTIC("deterministic");

    private final String spelling;

    Clustering(String spelling) {
        this.spelling = spelling;
    }

    @Override
    public String toString() {
        return spelling;
    }
}
