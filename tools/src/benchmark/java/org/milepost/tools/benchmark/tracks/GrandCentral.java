package org.milepost.tools.benchmark.tracks;

import java.io.IOException;
import java.nio.file.Path;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.data.MovementReader;
import org.milepost.tools.data.Movements;

/** The real crowd that both suites measure on, and its settings. */
final class GrandCentral {
    static final String NAME = "`grand-central`";
    static final double DISTANCE = 30;
    static final double MAX_GAP = 5;

    private GrandCentral() {}

    static Movements read(Path data, Report report) throws IOException {
        Movements movements = MovementReader.read(data.resolve("grand-central"), report::note);
        report.note(
                "%s: %,d people and %,d fixes, `distance` %.0f, `maxGap` %.0f.",
                NAME, movements.entities().size(), movements.fixes().size(), DISTANCE, MAX_GAP);
        return movements;
    }
}
