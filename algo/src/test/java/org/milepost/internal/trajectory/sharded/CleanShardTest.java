package org.milepost.internal.trajectory.sharded;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.milepost.internal.config.Config;
import org.milepost.internal.trajectory.reading.CleaningRules;
import org.milepost.internal.trajectory.reading.GroupingRules;
import org.milepost.internal.trajectory.reading.TimeScale;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Work;

class CleanShardTest {
    @Test
    void needsMemoryForItsOwnFixesHoweverManyRowsTheInputHas() {
        int count = 5000;
        EntityFixes fixes = new EntityFixes(
                new Object[] {"ship"},
                new int[count],
                LongStream.range(0, count).map(fix -> 1 + 2_000_000 * fix).toArray(),
                IntStream.range(0, 3 * count).mapToDouble(i -> i).toArray());
        Config config = Config.of(Map.of("distance", 1), CleaningRules.KEYS, GroupingRules.KEYS);
        CleaningRules cleaning = CleaningRules.parse(config);
        TimeScale scale = new Findings(0).conclude(cleaning);
        Plan plan = new Plan(cleaning, false, scale, GroupingRules.parse(config).on(scale, 1, 1), count);
        Work work = new Work(new MemoryBudget(400L * count), 1, () -> {});

        assertThat(CleanShard.of(0, List.of(fixes).iterator(), plan, work)
                        .tracks()
                        .fixCount())
                .isEqualTo(count);
    }
}
