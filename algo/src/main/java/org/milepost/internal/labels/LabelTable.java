package org.milepost.internal.labels;

/** The labels of one direction, in weight units. There is one implementation per width of entry. */
sealed interface LabelTable permits IntLabelTable, DoubleLabelTable {
    /** The least sum of two entries at the same depth below {@code length}; infinite if there is none. */
    double join(int address, LabelTable other, int otherAddress, int length);

    double entry(int address, int depth);

    Writer newWriter(int height);

    /** Computes one label at a time from the finished labels of its ancestors. Serves one thread. */
    interface Writer {
        /** Starts the label of a node at this depth. */
        void begin(int depth);

        /** Allows the way through a shortcut of finite cost to the ancestor with this label. */
        void through(double cost, int address, int depth);

        void finish(int address, int depth);
    }
}
