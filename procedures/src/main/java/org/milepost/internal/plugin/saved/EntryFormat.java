package org.milepost.internal.plugin.saved;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.oracle.order.Blueprint;
import org.milepost.internal.work.Bytes;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;

/** The bytes of a saved entry: a header, the definition and the node order. The last two each end in a checksum. */
final class EntryFormat {
    private static final long MAGIC = 0x4d494c45504f5354L; // "MILEPOST"
    private static final int VERSION = 1;

    /** Of a definition. The fields after these are optional, and a release ignores those that it does not know. */
    private static final int REQUIRED_FIELDS = 6;

    /** Parameters are the only part of a definition that can be large. */
    private static final int MAX_DEFINITION_BYTES = 16 << 20;

    private EntryFormat() {}

    static void write(SavedEntry entry, @Nullable Blueprint blueprint, OutputStream file) throws IOException {
        ByteArrayOutputStream definition = new ByteArrayOutputStream();
        ValueCodec.write(
                Arrays.asList(
                        entry.name(),
                        entry.owner(),
                        entry.call(),
                        entry.nonce(),
                        entry.configuration(),
                        entry.summary(),
                        entry.ownerId(),
                        entry.store()),
                new DataOutputStream(definition),
                0);
        if (definition.size() > MAX_DEFINITION_BYTES) {
            throw new MilepostException("The entry's definition takes " + Bytes.describe(definition.size())
                    + ", and at most " + Bytes.describe(MAX_DEFINITION_BYTES)
                    + " can be saved. Pass smaller parameters, or set persist: false.");
        }
        CRC32C checksum = new CRC32C();
        DataOutputStream out = new DataOutputStream(new CheckedOutputStream(file, checksum));
        out.writeLong(MAGIC);
        out.writeInt(VERSION);
        out.writeInt(definition.size());
        definition.writeTo(out);
        out.writeInt((int) checksum.getValue());
        int[] order = blueprint == null ? new int[0] : blueprint.order();
        out.writeLong(blueprint == null ? 0 : blueprint.topology());
        out.writeInt(order.length);
        for (int node : order) {
            out.writeInt(node);
        }
        out.writeInt((int) checksum.getValue());
        out.flush();
    }

    /** Reads a file from its start, part by part. */
    static final class Reader {
        private final CRC32C checksum = new CRC32C();
        private final DataInputStream in;
        private final long fileSize;

        Reader(InputStream file, long fileSize) {
            in = new DataInputStream(new CheckedInputStream(file, checksum));
            this.fileSize = fileSize;
        }

        @SuppressWarnings("unchecked")
        SavedEntry definition() throws IOException {
            if (in.readLong() != MAGIC) {
                throw new UnreadableException("is not a saved Milepost entry");
            }
            int version = in.readInt();
            if (version != VERSION) {
                throw new UnreadableException(
                        "has the format version " + version + ", and this release reads " + VERSION);
            }
            byte[] bytes = new byte[readCount(Math.min(fileSize, MAX_DEFINITION_BYTES))];
            in.readFully(bytes);
            verifyChecksum();
            try {
                List<?> fields = (List<?>) Objects.requireNonNull(ValueCodec.read(ByteBuffer.wrap(bytes), 0));
                fields.subList(0, REQUIRED_FIELDS).forEach(Objects::requireNonNull);
                return new SavedEntry(
                        (String) fields.get(0),
                        (String) fields.get(1),
                        (String) fields.get(2),
                        (Long) fields.get(3),
                        (Map<String, Object>) fields.get(4),
                        (Map<String, Object>) fields.get(5),
                        fields.size() > 6 ? (String) fields.get(6) : null,
                        fields.size() > 7 ? (String) fields.get(7) : null);
            } catch (RuntimeException e) {
                throw new UnreadableException("holds a malformed definition (" + e.getMessage() + ")");
            }
        }

        /** Call after {@link #definition}. Null if the entry has no order. */
        @Nullable
        Blueprint blueprint(Work work) throws IOException {
            long topology = in.readLong();
            int length = readCount(Math.min(fileSize / Integer.BYTES, Growth.MAX_ARRAY_LENGTH));
            work.reserve(5L * length, "the saved order");
            int[] order = new int[length];
            BitSet listed = new BitSet();
            for (int i = 0; i < length; i++) {
                work.tick(i);
                order[i] = readCount(length - 1L);
                listed.set(order[i]);
            }
            verifyChecksum();
            if (listed.cardinality() != length) {
                throw new UnreadableException("holds an order that repeats a node");
            }
            return length == 0 ? null : Blueprint.ofOrder(topology, order);
        }

        private int readCount(long max) throws IOException {
            int count = in.readInt();
            if (count < 0 || count > max) {
                throw new UnreadableException("is damaged: it holds the impossible number " + count);
            }
            return count;
        }

        private void verifyChecksum() throws IOException {
            int expected = (int) checksum.getValue();
            if (in.readInt() != expected) {
                throw new UnreadableException("is damaged: its checksum does not match");
            }
        }
    }
}
