package org.milepost.internal.oracle.portable;

/** How a label's body is laid out. The codes are stored, so they never change. */
public enum LabelKind {
    HUB_DISTANCES(1),
    HUB_REACHABILITY(2),
    PATH_DISTANCES(3),
    PATH_REACHABILITY(4);

    final byte code;

    LabelKind(int code) {
        this.code = (byte) code;
    }
}
