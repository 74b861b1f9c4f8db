package org.milepost.internal.disk.separator;

/** How often each step of a division ran. */
final class Steps {
    int searches;
    /** The blocks that the searches moved, which the source's bound leaves out. */
    long searchTransfers;

    int levelCuts;
    int cycleCuts;
}
