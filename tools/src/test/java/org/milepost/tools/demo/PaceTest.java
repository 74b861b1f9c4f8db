package org.milepost.tools.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.milepost.tools.data.MovementReader;

class PaceTest {
    @TempDir
    Path folder;

    @Test
    void readsUnorderedDecimalCommasAndLeavesOutGaps() throws IOException {
        assertThat(pace("entity;time;x;y\na;1;6;8\na;0;0;0\na;0,5;3;4\na;900;7000;0\na;;1;1\nb;2;;\n"))
                .isEqualTo(new Pace(0.5, 5));
    }

    @Test
    void measuresDatesInSecondsAndDegreesInMetres() throws IOException {
        assertThat(pace("entity,time,lon,lat\na,2020-01-01 10:00:00,0,0\na,2020-01-01T10:01:00Z,0,0.001\n"))
                .isEqualTo(new Pace(60, 100));
    }

    @Test
    void leavesUnreadableTimesToThePlugin() throws IOException {
        assertThat(pace("entity,time,x,y\na,03/04/2020,0,0\na,04/04/2020 10:00,5,5\n"))
                .isEqualTo(new Pace(1, 1));
    }

    private Pace pace(String fixes) throws IOException {
        Files.writeString(folder.resolve("fixes.csv"), fixes);
        return Pace.of(MovementReader.read(folder, notice -> {}));
    }
}
