package org.milepost.internal.oracle.labels;

/** The labels of one direction, in weight units. There is one implementation per width of entry. */
sealed interface LabelTable permits IntLabelTable, DoubleLabelTable {
    /** The least sum of two entries at the same depth below {@code length}; infinite if there is none. */
    double join(int address, LabelTable other, int otherAddress, int length);

    double entry(int address, int depth);

    /** Whether a distance could be too long for the entries, and so read as infinite. Finite answers are always exact. */
    boolean mayOverflow();

    Writer newWriter(int height);

    /** Computes one label at a time, or part of one, from the finished labels of its ancestors. Serves one thread. */
    interface Writer {
        /** Starts the entries from {@code from} up to {@code to} of a node at this depth. */
        void begin(int depth, int from, int to);

        /** Allows the way through a shortcut of finite cost to the ancestor with this label. */
        void through(double cost, LabelTable table, int address, int depth);

        /** Whether the ancestor at a depth is known to be no farther than this already, so that its label adds nothing. */
        boolean covers(int depth, double cost);

        /** Allows a way to the ancestor at a depth. */
        void offer(int depth, double cost);

        double entry(int depth);

        /** As {@link LabelTable#join}, for two labels of one length that begin at the root. */
        double join(Writer other);

        /** The range in which the entries differ from those stored, as one of {@link IntPairs}; 0 if they do not. */
        long difference(int address);

        void finish(LabelTable table, int address);
    }
}
