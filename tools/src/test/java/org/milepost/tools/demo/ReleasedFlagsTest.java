package org.milepost.tools.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The demo's command line of commit abd36f5 keeps its meaning. */
class ReleasedFlagsTest {
    @Test
    void everyFlagIsStillRead() {
        DemoOptions options = DemoOptions.parse("--once", "--distance", "50", "--max-gap", "1e2", "herd");

        assertThat(options.once()).isTrue();
        assertThat(options.scale()).isEqualTo(Map.of("distance", 50.0, "maxGap", 100.0));
        assertThat(options.input()).contains(Path.of("herd"));
        assertThat(options.help()).isFalse();
        assertThat(DemoOptions.parse().once()).isFalse();
        assertThat(DemoOptions.parse("--help").help()).isTrue();
        assertThat(DemoOptions.parse("-h").help()).isTrue();
    }
}
