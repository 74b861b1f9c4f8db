package org.milepost.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles the manual's examples together, outside this package, and compares what each prints with the text below it. */
class LibraryManualTest {
    private static final Pattern EXAMPLE =
            Pattern.compile("```java\n(.*?)```\n(?:\n```text\n(.*?)```)?", Pattern.DOTALL);

    @Test
    void everyExamplePrintsWhatTheManualSays(@TempDir Path folder) throws Exception {
        List<MatchResult> examples = EXAMPLE.matcher(Files.readString(Path.of("../docs/library.md")))
                .results()
                .toList();
        assertThat(examples).isNotEmpty();
        compile(Files.writeString(folder.resolve("Examples.java"), source(examples)));
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            for (int i = 0; i < examples.size(); i++) {
                ByteArrayOutputStream printed = new ByteArrayOutputStream();
                loader.loadClass("Examples")
                        .getMethod("example" + i, PrintStream.class)
                        .invoke(null, new PrintStream(printed, true, UTF_8));
                assertThat(printed.toString(UTF_8))
                        .as(examples.get(i).group(1))
                        .isEqualToNormalizingNewlines(examples.get(i).group(2));
            }
        }
    }

    private static String source(List<MatchResult> examples) {
        return IntStream.range(0, examples.size())
                .mapToObj(i -> "public static void example" + i + "(java.io.PrintStream out) throws Exception {\n"
                        + examples.get(i).group(1).replace("System.out", "out") + "}\n")
                .collect(Collectors.joining(
                        "",
                        "import org.milepost.api.*; import java.nio.file.*; import java.util.*; public class Examples {\n",
                        "}"));
    }

    private static void compile(Path file) {
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        String classPath = System.getProperty("java.class.path");
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, errors, errors, "-proc:none", "-encoding", "UTF-8", "-cp", classPath, file.toString());
        assertThat(status).as(errors.toString(UTF_8)).isZero();
    }
}
