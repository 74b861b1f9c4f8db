package org.milepost.internal.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.milepost.MilepostException;

class ScratchFileTest {
    @TempDir
    Path directory;

    @Test
    void livesUntilItsLastHolderLetsGo() {
        ScratchFile file;
        try (Work work = new Work(new MemoryBudget(0), 1, () -> {}, directory)) {
            file = ScratchFile.create(work);
            file.write(ByteBuffer.wrap(new byte[] {7}), 1);
            file.retain();
        }
        assertThat(file.read(ByteBuffer.allocate(3), 0).array()).containsExactly(0, 7, 0);
        file.release();
        assertThatThrownBy(file::retain).isInstanceOf(RetiredException.class);
        assertThat(directory).isEmptyDirectory();
    }

    @Test
    void aFullDiskIsAClearError() throws IOException {
        Path full = Path.of("/dev/full");
        assumeTrue(Files.isWritable(full), "This system has no device that is always full");
        try (FileChannel channel = FileChannel.open(full, StandardOpenOption.WRITE)) {
            assertThatThrownBy(() -> new ScratchFile(directory, channel).write(ByteBuffer.allocate(8), 0))
                    .isInstanceOf(MilepostException.class)
                    .hasMessageContainingAll(directory.toString(), "free some space");
        }
    }
}
