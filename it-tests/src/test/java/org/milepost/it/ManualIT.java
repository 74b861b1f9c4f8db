package org.milepost.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ManualIT extends EmptyDatabase {
    @ParameterizedTest
    @MethodSource("org.milepost.it.Manual#pages")
    void examplesGiveThePrintedResults(Path page) throws IOException {
        Manual.check(page, example -> true, EmptyDatabase::run);
    }

    @ParameterizedTest
    @MethodSource("org.milepost.it.Manual#pages")
    void linksLeadSomewhere(Path page) throws IOException {
        Matcher link = Pattern.compile("]\\(([\\w./-]+)(?:#([\\w-]+))?\\)").matcher(Files.readString(page));
        while (link.find()) {
            Path target = page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(Files.readAllLines(target).stream()
                                .filter(line -> line.startsWith("#"))
                                .map(ManualIT::anchor))
                        .contains(link.group(2));
            }
        }
    }

    private static String anchor(String heading) {
        return heading.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\w -]", "")
                .strip()
                .replace(' ', '-');
    }
}
