package org.milepost.internal.plugin.saved;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.milepost.internal.oracle.order.Blueprint;
import org.milepost.internal.work.Work;

class EntryFilesTest {
    private static final Blueprint BLUEPRINT = Blueprint.ofOrder(42, new int[] {2, 0, 3, 1});

    @TempDir
    Path root;

    private final List<String> warnings = new ArrayList<>();

    private EntryFiles open() {
        return new EntryFiles(root.resolve("saved"), "store", warnings::add);
    }

    private static SavedEntry entry(String name) {
        Map<String, Object> configuration = Map.of(
                "list", Arrays.asList(1L, null, 2.5, true, "x"), "map", Map.of("day", LocalDate.of(2020, 2, 29)));
        return new SavedEntry(name, "ada", "milepost.oracle.build", 7, configuration, Map.of(), "ada's id", "store");
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> all = Files.walk(root)) {
            return all.filter(Files::isRegularFile).toList();
        }
    }

    @Test
    void anyNameIsSafe() throws IOException {
        List<SavedEntry> entries = Stream.of(
                        "../../x", "/etc/x", "a\0b", "CON", "a", "A", "\ud800", "\ud801", "x".repeat(70_000))
                .map(EntryFilesTest::entry)
                .toList();
        entries.forEach(entry -> open().save(entry, BLUEPRINT));
        assertThat(files())
                .hasSameSizeAs(entries)
                .allMatch(file -> file.getParent().equals(root.resolve("saved")));
        assertThat(open().scan()).containsExactlyInAnyOrderElementsOf(entries);
        assertThat(open().readBlueprint("CON", Work.unlimited()).order()).containsExactly(2, 0, 3, 1);
        entries.forEach(entry -> open().delete(entry.name()));
        assertThat(files()).isEmpty();
    }

    @Test
    void everyCutAndEveryFlippedBitIsReportedAndTheFileKept() throws IOException {
        open().save(entry("a"), BLUEPRINT);
        Path file = files().get(0);
        byte[] intact = Files.readAllBytes(file);
        SplittableRandom random = new SplittableRandom(1);
        for (int at = 0; at < intact.length; at++) {
            byte[] flipped = intact.clone();
            flipped[at] ^= (byte) (1 << random.nextInt(8));
            for (byte[] damaged : List.of(flipped, Arrays.copyOf(intact, at))) {
                Files.write(file, damaged);
                warnings.clear();
                assertThat(open().scan()).isSubsetOf(entry("a"));
                assertThat(open().readBlueprint("a", Work.unlimited())).isNull();
                assertThat(warnings).isNotEmpty();
                assertThat(file).hasBinaryContent(damaged);
            }
        }
    }

    @Test
    void garbageBehindAValidChecksumCannotCrashTheReader() throws IOException {
        open().save(entry("a"), null);
        Path file = files().get(0);
        byte[] intact = Files.readAllBytes(file);
        int checksumAt = 16 + ByteBuffer.wrap(intact).getInt(12);
        SplittableRandom random = new SplittableRandom(2);
        for (int round = 0; round < 3000; round++) {
            byte[] forged = intact.clone();
            random.ints(1 + random.nextInt(4), 16, checksumAt).forEach(at -> forged[at] = (byte) random.nextInt(256));
            CRC32C checksum = new CRC32C();
            checksum.update(forged, 0, checksumAt);
            Files.write(
                    file,
                    ByteBuffer.wrap(forged)
                            .putInt(checksumAt, (int) checksum.getValue())
                            .array());
            warnings.clear();
            assertThat(open().scan().size() + warnings.size()).isEqualTo(1);
        }
    }

    @Test
    void aFileOfALaterVersionSurvivesANewEntryOfItsName() throws IOException {
        open().save(entry("a"), null);
        byte[] later = ByteBuffer.wrap(Files.readAllBytes(files().get(0)))
                .putInt(8, 99)
                .array();
        Files.write(files().get(0), later);
        EntryFiles folder = open();
        assertThat(folder.scan()).isEmpty();
        assertThat(folder.problemWith("a").orElseThrow()).contains("format version 99");
        folder.save(entry("a"), null);
        folder.delete("a");
        assertThat(files()).singleElement().satisfies(kept -> assertThat(kept).hasBinaryContent(later));
    }

    @Test
    void aCrashDuringASaveLeavesTheOldEntry() throws IOException {
        open().save(entry("a"), null);
        Files.write(Path.of(files().get(0) + ".unfinished"), new byte[] {'M', 'I'});
        assertThat(open().scan()).containsExactly(entry("a"));
        assertThat(files()).hasSize(1);
    }

    @Test
    void aFolderThatCannotBeWrittenIsAClearError() throws IOException {
        Files.createFile(root.resolve("saved"));
        assertThat(open().scan()).isEmpty();
        assertThatThrownBy(() -> open().save(entry("a"), null))
                .hasMessageContainingAll("Cannot save the entry 'a'", "persist: false");
    }
}
