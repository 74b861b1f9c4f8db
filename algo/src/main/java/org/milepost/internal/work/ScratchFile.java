package org.milepost.internal.work;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.milepost.MilepostException;

/**
 * A file that lives while someone holds it, at first the job that made it. The operating system deletes it when it is
 * closed, also by a crash, so none is ever left behind. Thread-safe.
 */
public final class ScratchFile extends Resource {
    private final Path directory;
    private final FileChannel channel;

    ScratchFile(Path directory, FileChannel channel) {
        this.directory = directory;
        this.channel = channel;
    }

    public static ScratchFile create(Work work) {
        try {
            Path path = Files.createDirectories(work.directory()).resolve(UUID.randomUUID() + ".unfinished");
            ScratchFile file = new ScratchFile(
                    work.directory(),
                    FileChannel.open(
                            path,
                            StandardOpenOption.CREATE_NEW,
                            StandardOpenOption.READ,
                            StandardOpenOption.WRITE,
                            StandardOpenOption.DELETE_ON_CLOSE));
            work.onClose(file::release);
            return file;
        } catch (IOException e) {
            throw failure(work.directory(), e);
        }
    }

    /** Keeps it for a job that did not make it. Throws {@link RetiredException} if it is gone. */
    public void holdUntilEndOf(Work work) {
        retain();
        work.onClose(this::release);
    }

    /** The bytes that can still be written where this job keeps its files. */
    public static long freeSpace(Work work) {
        try {
            return Files.getFileStore(Files.createDirectories(work.directory())).getUsableSpace();
        } catch (IOException e) {
            throw failure(work.directory(), e);
        }
    }

    @Override
    protected void dispose() {
        try {
            channel.close();
        } catch (IOException e) {
            // The contents are no longer wanted, so nothing is lost.
        }
    }

    /** Fills the buffer and rewinds it. What was never written reads as zeros. */
    public ByteBuffer read(ByteBuffer buffer, long position) {
        retain();
        try {
            while (buffer.hasRemaining()) {
                if (channel.read(buffer, position + buffer.position()) < 0) {
                    buffer.put(new byte[buffer.remaining()]);
                }
            }
            return buffer.rewind();
        } catch (IOException e) {
            throw failure(directory, e);
        } finally {
            release();
        }
    }

    /** Writes the buffer, whose position must be zero. */
    public void write(ByteBuffer buffer, long position) {
        try {
            while (buffer.hasRemaining()) {
                channel.write(buffer, position + buffer.position());
            }
        } catch (IOException e) {
            throw failure(directory, e);
        }
    }

    private static MilepostException failure(Path directory, IOException cause) {
        return new MilepostException("Cannot use the disk under " + directory + " (" + FileErrors.describe(cause)
                + "). If it is full, free some space or drop entries that have storage: 'disk'.");
    }
}
