package org.milepost.internal.oracle.table;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.analysis.allpairs.AllPairs;
import org.milepost.internal.graph.WeightProfile;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.FileBacked;
import org.milepost.internal.oracle.Groundwork;
import org.milepost.internal.oracle.GuidedOracle;
import org.milepost.internal.oracle.OracleMethod;
import org.milepost.internal.search.GuidedSearch;
import org.milepost.internal.work.Bytes;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.ScratchFile;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/**
 * Every distance, in a row for each source, on the heap or in a file. A cell is zero if the target is unreachable, so a
 * file has holes where nothing is reached. Rows are arrays of their own, and file offsets are longs, so the number of
 * cells may pass 2^31.
 *
 * <p>A query is one look-up, for O(n²) space and an all-pairs computation. Choose it for a small graph of any shape;
 * not for a large one, nor for one that changes, since every change means a new table.
 */
public final class TableOracle extends GuidedOracle implements FileBacked {
    public static final OracleMethod METHOD =
            new OracleMethod(Answers.DISTANCE, "table", TableOracle::predictBytes, TableOracle::new);

    private static final int ROW_OVERHEAD = 24;

    private final WeightProfile profile;
    private final int cellBytes;
    private final byte[][] rows;
    private final @Nullable ScratchFile file;

    private TableOracle(Groundwork groundwork) {
        super(groundwork.graph, METHOD.name(), GuidedSearch.Guarantee.EXACT);
        Work work = groundwork.work;
        int nodeCount = graph().nodeCount();
        profile = groundwork.profile();
        cellBytes = cellBytes(profile);
        work.reserve(predictBytes(groundwork), "the table");
        file = groundwork.options.onDisk() ? ScratchFile.create(work) : null;
        rows = new byte[file == null ? nodeCount : 0][];
        work.phase("filling the table", nodeCount);
        AllPairs.rows(graph(), AllPairs.Method.AUTO, null, Integer.MAX_VALUE, work)
                .forEach(row -> {
                    store(row);
                    work.advance(1);
                });
    }

    private static int cellBytes(WeightProfile profile) {
        return profile.fitsInt() ? Integer.BYTES : Long.BYTES;
    }

    /** On the heap. A table on disk takes none, but must fit there. */
    private static long predictBytes(Groundwork groundwork) {
        long nodeCount = groundwork.graph.nodeCount();
        long rowBytes = cellBytes(groundwork.profile()) * nodeCount;
        long bytes = (long) Math.min(Long.MAX_VALUE / 2.0, (double) rowBytes * nodeCount);
        if (!groundwork.options.onDisk()) {
            return bytes + ROW_OVERHEAD * nodeCount;
        }
        long free = ScratchFile.freeSpace(groundwork.work);
        if (bytes > free || rowBytes > Growth.MAX_ARRAY_LENGTH) {
            throw new TooLargeException(
                    "It needs " + Bytes.describe(bytes) + " of disk, and " + Bytes.describe(free) + " are free.", "");
        }
        groundwork.checkSize(bytes);
        return 0;
    }

    private void store(AllPairs.Row row) {
        int[] targets = row.targets();
        int nodeCount = graph().nodeCount();
        if (file != null && targets.length == 0) {
            return;
        }
        int first = file == null ? 0 : targets[0];
        ByteBuffer cells =
                ByteBuffer.allocate(cellBytes * ((file == null ? nodeCount : targets[targets.length - 1] + 1) - first));
        for (int i = 0; i < targets.length; i++) {
            if (profile.fitsInt()) {
                cells.putInt(cellBytes * (targets[i] - first), (int) profile.units(row.distances()[i]) + 1);
            } else {
                cells.putLong(cellBytes * (targets[i] - first), Double.doubleToLongBits(row.distances()[i]) + 1);
            }
        }
        if (file == null) {
            rows[row.source()] = cells.array();
        } else {
            file.write(cells, offset(row.source(), first));
        }
    }

    private long offset(int source, int target) {
        return ((long) source * graph().nodeCount() + target) * cellBytes;
    }

    @Override
    public double distance(int source, int target, Work work) {
        if (source == target) {
            return 0;
        }
        ByteBuffer cells = file == null
                ? ByteBuffer.wrap(rows[source])
                : file.read(ByteBuffer.allocate(cellBytes), offset(source, target));
        int at = file == null ? cellBytes * target : 0;
        long cell = profile.fitsInt() ? cells.getInt(at) : cells.getLong(at);
        if (cell == 0) {
            return Double.POSITIVE_INFINITY;
        }
        return profile.fitsInt() ? (cell - 1) / profile.scale() : Double.longBitsToDouble(cell - 1);
    }

    @Override
    protected Map<String, Object> facts() {
        return Map.of("bytesPerEntry", cellBytes, "diskBytes", file == null ? 0 : offset(graph().nodeCount(), 0));
    }

    @Override
    public long sizeInBytes() {
        return (ROW_OVERHEAD + (long) cellBytes * rows.length) * rows.length;
    }

    @Override
    public Optional<ScratchFile> file() {
        return Optional.ofNullable(file);
    }
}
