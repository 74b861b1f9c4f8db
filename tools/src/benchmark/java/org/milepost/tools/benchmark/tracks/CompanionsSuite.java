package org.milepost.tools.benchmark.tracks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Stream;
import org.milepost.internal.trajectory.companions.Companions;
import org.milepost.internal.trajectory.companions.Suggestion;
import org.milepost.internal.trajectory.groups.GroupFilter;
import org.milepost.internal.trajectory.groups.Grouping;
import org.milepost.internal.trajectory.groups.GroupingOptions;
import org.milepost.internal.trajectory.groups.Groupings;
import org.milepost.internal.trajectory.tracks.Tracks;
import org.milepost.internal.work.Work;
import org.milepost.tools.benchmark.report.Measure;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;
import org.milepost.tools.benchmark.report.Timed;
import org.milepost.tools.data.MovementReader;
import org.milepost.tools.data.Movements;

/** Companions at the suggested settings, against the ETH publishers' labels, and the time that both calls take. */
public final class CompanionsSuite implements Suite {
    private static final double TARGET_F1 = 0.85;
    private static final int RUNS = 5;

    @Override
    public String name() {
        return "tracks/companions";
    }

    @Override
    public void run(Inputs inputs, Report report) throws IOException {
        score(inputs.data(), "eth-univ", report);
        score(inputs.data(), "eth-hotel", report);
        report.note(
                "Precision and recall count pairs. A pair is predicted if it is in one row of `companions`, and true"
                        + " if the publishers (Pellegrini et al. 2009) put it in one group.");

        Movements crowd = MovementReader.read(inputs.data().resolve("grand-central"), report::note);
        Tracks raw = PlanarTracks.of(crowd, PlanarTracks.NO_GAP_LIMIT);
        Timed<Suggestion> suggested = Timed.warmMedian(RUNS, () -> Suggestion.of(raw, Work.unlimited()));
        Grouping grouping = group(crowd, suggested.result());
        Timed<Long> found = Timed.warmMedian(
                RUNS,
                () -> parties(grouping, crowd)
                        .mapToLong(party -> party.members().length)
                        .sum());
        report.add(Measure.of("Suggesting settings for " + GrandCentral.NAME, suggested.time()));
        report.add(Measure.of("Companions on " + GrandCentral.NAME, found.time()));
        report.note(
                "%s: `distance` %.1f, and %,d people have companions.",
                GrandCentral.NAME, suggested.result().distance(), found.result());
    }

    private static void score(Path data, String name, Report report) throws IOException {
        Movements walkers = MovementReader.read(data.resolve(name), report::note);
        Suggestion settings = Suggestion.of(PlanarTracks.of(walkers, PlanarTracks.NO_GAP_LIMIT), Work.unlimited());
        Set<EthLabels.Pair> labelled = EthLabels.labelled(data.resolve(name), report);
        Set<EthLabels.Pair> predicted = EthLabels.pairs(parties(group(walkers, settings), walkers)
                .map(party -> Arrays.stream(party.members())
                        .mapToObj(member -> walkers.entities().get(member).id())
                        .toList()));
        long both = predicted.stream().filter(labelled::contains).count();
        Quantity f1 = Quantity.share(2 * both, (long) predicted.size() + labelled.size());
        String on = " of companions on `" + name + "`";
        report.add(Measure.of("Precision" + on, Quantity.share(both, predicted.size())));
        report.add(Measure.of("Recall" + on, Quantity.share(both, labelled.size())));
        report.add(new Measure(
                "F1" + on, f1, "", "", "at least " + new Quantity(TARGET_F1, f1.unit()), f1.value() >= TARGET_F1));
        report.note(
                "`%s`: `distance` %.2f, `tolerance` %.1f, `maxGap` %.1f.",
                name, settings.distance(), settings.tolerance(), settings.maxGap());
    }

    private static Grouping group(Movements movements, Suggestion settings) {
        return Groupings.build(
                PlanarTracks.of(movements, settings.maxGap()),
                GroupingOptions.of(settings.distance(), settings.tolerance()),
                Work.unlimited());
    }

    private static Stream<Companions.Party> parties(Grouping grouping, Movements movements) {
        return Companions.find(
                grouping,
                movements.entities().size(),
                Companions.DEFAULT_MIN_SHARE,
                GroupFilter.of(2, 0),
                Work.unlimited());
    }
}
