package org.milepost.internal.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingTest {
    private static final List<String> WORDS = List.of(
            "method",
            "orientation",
            "k",
            "maxGap",
            "LINK",
            "xProperty",
            "positionProperty",
            "summedProperties",
            "reverseWeightProperty",
            "relationshipWeightProperty");

    @ParameterizedTest
    @CsvSource({
        "mehtod,method",
        "orientaton,orientation",
        "link,LINK",
        "LINKS,LINK",
        "K,k",
        "max_gap,maxGap",
        "position,positionProperty",
        "weightProperty,relationshipWeightProperty"
    })
    void aTypoGetsAGuess(String typed, String meant) {
        assertThat(Spelling.suggest(typed, WORDS, "keys")).startsWith("Did you mean '" + meant + "'? The keys are");
    }

    @ParameterizedTest
    @ValueSource(strings = {"maxDepth", "properties", "FERRY_NEVER", "n", ""})
    void anotherWordGetsTheListAlone(String typed) {
        assertThat(Spelling.suggest(typed, WORDS, "keys"))
                .startsWith("The keys are")
                .contains(WORDS);
        assertThat(Spelling.suggest(typed, List.of("LINK"), "types")).isEqualTo("The only choice is 'LINK'.");
    }

    @Test
    void manyNamesAreCountedButAllKeysAreListed() {
        List<String> many = IntStream.range(10, 60).mapToObj(i -> "name" + i).toList();
        assertThat(Spelling.suggest("other", many, "labels"))
                .startsWith("The 50 labels include 'name10'")
                .doesNotContain("name59");
        assertThatThrownBy(() -> Config.of(Map.of("other", 1), many))
                .hasMessageContainingAll(many.toArray(String[]::new));
    }
}
