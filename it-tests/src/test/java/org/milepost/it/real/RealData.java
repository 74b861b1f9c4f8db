package org.milepost.it.real;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;
import org.milepost.it.EmptyDatabase;

/** Tests that share one loaded data set and leave it as they found it. Each is skipped where the data is absent. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class RealData extends EmptyDatabase {
    final Path directory;
    private boolean loaded;

    RealData(String name) {
        directory = Path.of(System.getProperty("milepost.data", ""), name);
    }

    abstract void load() throws IOException;

    /** The data stays from one test to the next. */
    @Override
    public void wipe() {}

    /** An assumption that failed before all tests would hide them from the count of those skipped. */
    @BeforeEach
    void loadOnce() throws IOException {
        assumeTrue(Files.isDirectory(directory), () -> "No real data at " + directory);
        if (!loaded) {
            super.wipe();
            load();
            loaded = true;
        }
    }

    @AfterAll
    void unload() {
        super.wipe();
    }

    /** The fields of each row of a file of expected answers. */
    List<String[]> published(String file) throws IOException {
        return Files.readAllLines(directory.resolve(file)).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
    }
}
