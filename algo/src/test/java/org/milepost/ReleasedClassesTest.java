package org.milepost;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A program compiled against the jar of commit abd36f5 still links. The listing is {@link #describe} of that jar. */
class ReleasedClassesTest {
    private static final Path LISTING = Path.of("src/test/resources/release-0.1.0/classes.tsv");

    @Test
    void everyPublicClassAndMemberRemains() throws IOException {
        assertThat(Files.readAllLines(LISTING)).isNotEmpty().allSatisfy(line -> {
            String[] cells = line.split("\t", -1);
            assertThat(describe(Class.forName(cells[0]))).contains(cells[1]);
        });
    }

    private static List<String> describe(Class<?> type) {
        return Stream.of(
                        Stream.of(type.toGenericString(), "extends " + type.getSuperclass()),
                        Stream.of(type.getConstructors()).map(Constructor::toGenericString),
                        Stream.of(type.getMethods())
                                .filter(method -> method.getDeclaringClass().equals(type))
                                .map(Method::toGenericString),
                        Stream.of(type.getFields()).map(Field::toGenericString))
                .flatMap(lines -> lines)
                .sorted()
                .toList();
    }
}
