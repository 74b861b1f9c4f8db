package org.milepost.internal.live;

/** An index was repaired while it was being read. The question must be put again, to a newer {@link Answerer}. */
public final class SupersededException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    SupersededException() {
        super(null, null, false, false);
    }
}
