package org.milepost.internal.oracle.portable;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.milepost.MilepostException;

/** Reads one label. Whatever the bytes are, it either reads them or throws a {@link MilepostException}. */
public final class LabelReader {
    private final String which;
    private final ByteBuffer bytes;
    private final LabelKind kind;
    private final long build;

    /** {@code which} names the label in errors, as in "first". */
    public LabelReader(byte[] label, String which) {
        this.which = which;
        bytes = ByteBuffer.wrap(label);
        if (label.length < Short.BYTES || bytes.getShort() != LabelWriter.MAGIC) {
            throw invalid("is not a Milepost label");
        }
        if (label.length > Short.BYTES && label[Short.BYTES] != LabelWriter.VERSION) {
            throw invalid(
                    "has the format version " + label[Short.BYTES] + ", and this release reads " + LabelWriter.VERSION);
        }
        if (label.length < LabelWriter.HEADER_BYTES + Integer.BYTES
                || bytes.getInt(label.length - Integer.BYTES) != LabelWriter.checksum(label)) {
            throw invalid("is truncated or damaged");
        }
        bytes.limit(label.length - Integer.BYTES).get();
        byte code = bytes.get();
        kind = Arrays.stream(LabelKind.values())
                .filter(known -> known.code == code)
                .findFirst()
                .orElseThrow(() -> invalid("is of the kind " + code + ", which this release does not know"));
        build = bytes.getLong();
    }

    /** The kind of both, which must come from one build. */
    public LabelKind commonKind(LabelReader other) {
        if (build != other.build || kind != other.kind) {
            throw new MilepostException(String.format(
                    "The labels come from different builds, %016x and %016x: from two oracles, or from one before and"
                            + " after its data changed. Write all labels again from one oracle.",
                    build, other.build));
        }
        return kind;
    }

    public long count() {
        long value = 0;
        for (int shift = 0; shift < 63 && bytes.hasRemaining(); shift += 7) {
            byte next = bytes.get();
            value |= (long) (next & 0x7f) << shift;
            if (next >= 0) {
                return value;
            }
        }
        throw invalid("is malformed");
    }

    /** A count of items that follow, each of which takes at least a byte. */
    public int length() {
        long length = count();
        if (length > bytes.remaining()) {
            throw invalid("is malformed");
        }
        return (int) length;
    }

    /** A finite number of at least zero. */
    public double real() {
        double value = bytes.remaining() < Double.BYTES ? Double.NaN : bytes.getDouble();
        if (!(value >= 0 && value < Double.POSITIVE_INFINITY)) {
            throw invalid("is malformed");
        }
        return value;
    }

    public double number() {
        long twice = count();
        return twice == 1 ? real() : (double) (twice >> 1);
    }

    public MilepostException invalid(String problem) {
        return new MilepostException("The " + which + " label, of " + bytes.capacity() + " bytes, " + problem
                + ". Pass the bytes exactly as milepost.label returned them.");
    }
}
