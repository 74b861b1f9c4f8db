package org.milepost.internal.oracle.portable;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32C;

/** Writes one label: a header, whatever its kind puts in the body, and a checksum. */
public final class LabelWriter {
    static final short MAGIC = 0x4d4c; // "ML"
    static final byte VERSION = 1;
    static final int HEADER_BYTES = 12;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    /** Labels can be combined only if their {@code build} is the same. */
    public LabelWriter(LabelKind kind, long build) {
        bytes.writeBytes(ByteBuffer.allocate(HEADER_BYTES)
                .putShort(MAGIC)
                .put(VERSION)
                .put(kind.code)
                .putLong(build)
                .array());
    }

    /** A number of at least zero, in seven bits a byte, the low ones first. */
    public void count(long value) {
        long rest = value;
        for (; rest >= 0x80; rest >>>= 7) {
            bytes.write((int) (rest | 0x80));
        }
        bytes.write((int) rest);
    }

    public void real(double value) {
        bytes.writeBytes(ByteBuffer.allocate(Double.BYTES).putDouble(value).array());
    }

    /** A number of at least zero: twice its value as a count if it is whole, otherwise the count 1 and a real. */
    public void number(double value) {
        boolean whole = value == Math.rint(value) && value < 0x1p53;
        count(whole ? 2 * (long) value : 1);
        if (!whole) {
            real(value);
        }
    }

    public byte[] finish() {
        byte[] label = Arrays.copyOf(bytes.toByteArray(), bytes.size() + Integer.BYTES);
        ByteBuffer.wrap(label).putInt(bytes.size(), checksum(label));
        return label;
    }

    /** Of all but the last four bytes. */
    static int checksum(byte[] label) {
        CRC32C checksum = new CRC32C();
        checksum.update(label, 0, label.length - Integer.BYTES);
        return (int) checksum.getValue();
    }
}
