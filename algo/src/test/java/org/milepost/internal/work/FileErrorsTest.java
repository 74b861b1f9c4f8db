package org.milepost.internal.work;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileErrorsTest {
    @Test
    void aBlockedDirectoryIsExplainedWithoutAClassName(@TempDir Path directory) throws IOException {
        Path blocked = Files.createFile(directory.resolve("scratch"));
        try (Work work = new Work(new MemoryBudget(1 << 20), 1, () -> {}, blocked)) {
            assertThatThrownBy(() -> ScratchFile.create(work))
                    .asString()
                    .startsWith("Milepost: Cannot use the disk")
                    .contains(blocked + ": a file is in the way")
                    .doesNotContain("Exception");
        }
    }
}
