package org.milepost.internal.plugin.saved;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.config.Text;
import org.milepost.internal.oracle.order.Blueprint;
import org.milepost.internal.work.FileErrors;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/**
 * The folder of one database's saved entries. A file is named by a hash of its entry's name, so any name is safe. A file
 * that cannot be used is reported, and is never deleted or overwritten.
 */
public final class EntryFiles {
    private static final String ENTRY = ".entry";
    private static final String UNFINISHED = ".unfinished";

    private final Path directory;
    private final String store;
    private final Consumer<String> warn;
    private final Map<Path, String> unusable = new ConcurrentHashMap<>();

    /** {@code store} tells this database from any other that has had its name */
    public EntryFiles(Path directory, String store, Consumer<String> warn) {
        this.store = store;
        this.directory = directory;
        this.warn = warn;
    }

    public Path directory() {
        return directory;
    }

    /** Writes to the server's log. */
    public void warn(String message) {
        warn.accept(message);
    }

    /** For a database that has been dropped. Never throws. */
    public static void deleteAll(Path directory, Consumer<String> warn) {
        if (Files.isDirectory(directory)) {
            try (Stream<Path> listing = Files.list(directory)) {
                for (Path file : listing.toList()) {
                    Files.deleteIfExists(file);
                }
                Files.delete(directory);
            } catch (IOException | UncheckedIOException e) {
                warn.accept("Cannot delete the saved entries of a dropped database in " + directory + ": " + e);
            }
        }
    }

    /** Every readable definition. Also clears away what a crash left of a save. Never throws. */
    public List<SavedEntry> scan() {
        List<SavedEntry> entries = new ArrayList<>();
        if (!Files.exists(directory)) {
            return entries;
        }
        try (Stream<Path> listing = Files.list(directory)) {
            for (Path file : listing.sorted().toList()) {
                if (file.toString().endsWith(ENTRY)) {
                    SavedEntry entry = readDefinition(file).orElse(null);
                    if (entry != null && entry.store() != null && !entry.store().equals(store)) {
                        warn.accept("The entry " + Text.quote(entry.name())
                                + " was saved for an earlier database of this name. It is set aside as "
                                + setAside(file) + ". Create it again if you need it.");
                    } else if (entry != null) {
                        entries.add(entry);
                    }
                } else if (file.toString().endsWith(UNFINISHED)) {
                    Files.deleteIfExists(file);
                }
            }
        } catch (IOException | UncheckedIOException e) {
            warn.accept("Cannot read all the saved entries in " + directory + ": " + e);
        }
        return entries;
    }

    private Optional<SavedEntry> readDefinition(Path file) {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            SavedEntry entry = new EntryFormat.Reader(in, Files.size(file)).definition();
            if (!file.equals(fileOf(entry.name()))) {
                throw new UnreadableException("has been renamed");
            }
            return Optional.of(entry);
        } catch (IOException e) {
            report(file, describe(e));
            return Optional.empty();
        }
    }

    /** Null if there is none, or if it is damaged; the order is then computed anew. */
    public @Nullable Blueprint readBlueprint(String name, Work work) {
        Path file = fileOf(name);
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            EntryFormat.Reader reader = new EntryFormat.Reader(in, Files.size(file));
            reader.definition();
            return reader.blueprint(work);
        } catch (IOException e) {
            report(file, describe(e));
            return null;
        } catch (TooLargeException e) {
            return null;
        }
    }

    private static String describe(IOException e) {
        if (e instanceof EOFException) {
            return "is damaged: it ends too soon";
        }
        return e instanceof UnreadableException
                ? String.valueOf(e.getMessage())
                : "cannot be read (" + FileErrors.describe(e) + ")";
    }

    /** Reports a file that is intact but of no use. {@code problem} completes "The file ...". */
    public void reject(String name, String problem) {
        report(fileOf(name), problem);
    }

    private void report(Path file, String problem) {
        unusable.put(file, problem);
        warn.accept("The saved file " + file + " " + problem + ". It is kept as it is.");
    }

    /** A sentence on why an entry of this name was not loaded, if there is a file for it. */
    public Optional<String> problemWith(String name) {
        return Optional.ofNullable(unusable.get(fileOf(name)))
                .map(problem -> "Its saved file " + fileOf(name).getFileName() + " " + problem
                        + ". Create the entry again; the file will be kept.");
    }

    /** After a crash at any point, the file is either as it was or complete. */
    public void save(SavedEntry entry, @Nullable Blueprint blueprint) {
        Path file = fileOf(entry.name());
        Path unfinished = Path.of(file + UNFINISHED);
        try {
            Files.createDirectories(directory);
            try {
                writeDurably(unfinished, entry.savedFor(store), blueprint);
                setAsideIfUnusable(file);
                Files.move(unfinished, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(unfinished);
            }
            syncDirectory();
        } catch (IOException e) {
            throw new MilepostException(
                    "Cannot save the entry " + Text.quote(entry.name()) + " (" + FileErrors.describe(e)
                            + "). Check the space and permissions of the data directory, or set persist: false.");
        }
    }

    private static void writeDurably(Path file, SavedEntry entry, @Nullable Blueprint blueprint) throws IOException {
        try (FileChannel channel = FileChannel.open(
                file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING)) {
            EntryFormat.write(entry, blueprint, new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16));
            channel.force(true);
        }
    }

    public void delete(String name) {
        try {
            setAsideIfUnusable(fileOf(name));
            if (Files.isDirectory(directory) && Files.deleteIfExists(fileOf(name))) {
                syncDirectory();
            }
        } catch (IOException e) {
            throw new MilepostException("Cannot delete the saved file of " + Text.quote(name) + " ("
                    + FileErrors.describe(e) + "). Check the permissions of the data directory.");
        }
    }

    private void setAsideIfUnusable(Path file) throws IOException {
        if (unusable.containsKey(file) && Files.exists(file)) {
            setAside(file);
        }
        unusable.remove(file);
    }

    private static Path setAside(Path file) throws IOException {
        return Files.move(file, Path.of(file + ".kept-" + UUID.randomUUID()));
    }

    private void syncDirectory() throws IOException {
        // Windows cannot open a directory, and makes a rename durable without that.
        if (directory.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            try (FileChannel channel = FileChannel.open(directory, StandardOpenOption.READ)) {
                channel.force(true);
            }
        }
    }

    private Path fileOf(String name) {
        // The raw UTF-16 units, since an encoder would map all malformed names to the same bytes.
        ByteBuffer units = ByteBuffer.allocate(Character.BYTES * name.length());
        units.asCharBuffer().put(name);
        try {
            return directory.resolve(HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-256").digest(units.array()))
                    + ENTRY);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }
}
