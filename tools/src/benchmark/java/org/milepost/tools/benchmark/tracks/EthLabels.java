package org.milepost.tools.benchmark.tracks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.milepost.internal.trajectory.groups.GroupFilter;
import org.milepost.internal.trajectory.groups.Grouping;
import org.milepost.internal.trajectory.groups.GroupingOptions;
import org.milepost.internal.trajectory.groups.Groupings;
import org.milepost.internal.trajectory.tracks.Tracks;
import org.milepost.internal.work.Work;
import org.milepost.tools.benchmark.report.Measure;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.data.CsvFile;
import org.milepost.tools.data.MovementReader;
import org.milepost.tools.data.Movements;

/** Compares maximal groups, pair by pair, with the ETH publishers' labels of who walks together. */
final class EthLabels {
    private static final List<Double> DISTANCES = List.of(1.0, 1.5);
    private static final List<Double> MIN_DURATIONS = List.of(2.1, 4.0);

    record Pair(String first, String second) {}

    private EthLabels() {}

    static void compare(Path data, String name, Report report) throws IOException {
        Movements walkers = MovementReader.read(data.resolve(name), report::note);
        Tracks tracks = PlanarTracks.of(walkers, PlanarTracks.NO_GAP_LIMIT);
        Set<Pair> labelled = labelled(data.resolve(name), report);
        for (double distance : DISTANCES) {
            Grouping grouping = Groupings.build(tracks, GroupingOptions.of(distance, 0), Work.unlimited());
            for (double minDuration : MIN_DURATIONS) {
                Set<Pair> predicted = pairs(grouping.groups(GroupFilter.of(2, minDuration), Work.unlimited())
                        .map(group -> Arrays.stream(group.members())
                                .mapToObj(
                                        member -> walkers.entities().get(member).id())
                                .toList()));
                long both = predicted.stream().filter(labelled::contains).count();
                String setting = String.format(
                        Locale.ROOT, " on `%s`, `distance` %.1f, `minDuration` %.1f", name, distance, minDuration);
                report.add(Measure.of("Precision" + setting, Quantity.share(both, predicted.size())));
                report.add(Measure.of("Recall" + setting, Quantity.share(both, labelled.size())));
            }
        }
        report.note("Precision and recall count pairs. A pair is predicted if it is in some maximal group, and true if"
                + " the publishers (Pellegrini et al. 2009) put it in one group.");
        report.note("`%s` has %,d labelled pairs.", name, labelled.size());
    }

    static Set<Pair> labelled(Path directory, Report report) throws IOException {
        Path path = CsvFile.find(directory, "groups")
                .orElseThrow(() -> new IOException(directory + " holds no groups.csv. Add the publishers' labels."));
        Map<String, List<String>> groups = new HashMap<>();
        try (CsvFile file = CsvFile.open(path, List.of("group", "entity"), report::note)) {
            while (file.next()) {
                groups.computeIfAbsent(file.text("group"), group -> new ArrayList<>())
                        .add(file.text("entity"));
            }
        }
        return pairs(groups.values().stream());
    }

    static Set<Pair> pairs(Stream<List<String>> groups) {
        return groups.flatMap(members -> members.stream()
                        .flatMap(a ->
                                members.stream().filter(b -> a.compareTo(b) < 0).map(b -> new Pair(a, b))))
                .collect(Collectors.toSet());
    }
}
