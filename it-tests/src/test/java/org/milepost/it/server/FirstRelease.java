package org.milepost.it.server;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.milepost.tools.server.Neo4jServer;
import org.milepost.tools.server.Plugin;
import org.milepost.tools.server.ServerBuilder;
import org.milepost.tools.server.TemporaryHome;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;

/**
 * What the jar of commit abd36f5 wrote and answered. {@code data.cypher}, {@code entries.cypher} and the queries in
 * {@code answers.txt} use each of its keys and words. {@link #main} writes the rest of the folder from them.
 */
final class FirstRelease {
    static final Path FOLDER = Path.of("src/test/resources/release-0.1.0");
    static final String SAVED = "data/milepost/neo4j";

    private static final String INDENT = "    ";
    private static final List<String> LABELLED = List.of(
            "auto",
            "labels",
            "hierarchy",
            "hubs",
            "planar",
            "symmetric labels",
            "symmetric hierarchy",
            "symmetric hubs",
            "symmetric planar",
            "real labels",
            "real hierarchy",
            "real hubs",
            "queried labels",
            "forest",
            "reach auto",
            "reach hubs",
            "reach planar");

    private final Session session;

    FirstRelease(Session session) {
        this.session = session;
    }

    /** Takes the path of the released jar, and runs in the module's folder. */
    public static void main(String[] args) throws IOException {
        try (TemporaryHome home = new TemporaryHome()) {
            Neo4jServer server = home.start(configure(home.builder()).milepostJar(Path.of(args[0])));
            try (Session session = server.driver().session()) {
                FirstRelease release = new FirstRelease(session);
                release.run("data.cypher");
                release.run("entries.cypher");
                Files.write(FOLDER.resolve("listing.tsv"), release.listing());
                Files.write(FOLDER.resolve("answers.txt"), release.answers());
                Files.write(FOLDER.resolve("labels.tsv"), release.labelLines());
            }
            server.stop();
            copyEntries(server.home().resolve(SAVED), FOLDER.resolve("entries"));
        }
    }

    /** With the release's one setting. Neo4j refuses to start on a setting that no one declares. */
    static ServerBuilder configure(ServerBuilder builder) {
        return builder.heap("1g").plugins(Plugin.MILEPOST, Plugin.APOC).setting("server.milepost.memory.max", "400m");
    }

    static void copyEntries(Path from, Path to) throws IOException {
        Files.createDirectories(to);
        try (DirectoryStream<Path> files = Files.newDirectoryStream(from, "*.entry")) {
            for (Path file : files) {
                Files.write(to.resolve(file.getFileName()), Files.readAllBytes(file));
            }
        }
    }

    static List<String> lines(String file) throws IOException {
        return Files.readAllLines(FOLDER.resolve(file));
    }

    void run(String script) throws IOException {
        lines(script).forEach(statement -> session.run(statement).consume());
    }

    /** Each query, followed by its rows. */
    List<String> answers() throws IOException {
        List<String> transcript = new ArrayList<>();
        for (String line : lines("answers.txt")) {
            if (!line.startsWith(INDENT)) {
                transcript.add(line);
                transcript.addAll(session.run(line).list(row -> INDENT + row.values()));
            }
        }
        return transcript;
    }

    /** For each entry its kind, the values of its configuration, defaults included, and the types of its details. */
    List<String> listing() {
        List<String> facts = new ArrayList<>();
        for (Record entry : session.run("CALL milepost.list()").list()) {
            String name = entry.get("name").asString() + "\t";
            facts.add(name + "kind\t" + entry.get("kind"));
            for (String key : entry.get("configuration").keys()) {
                facts.add(name + "configuration." + key + "\t"
                        + entry.get("configuration").get(key));
            }
            for (String key : entry.get("details").keys()) {
                facts.add(name + "details." + key + "\t"
                        + entry.get("details").get(key).type().name());
            }
        }
        return facts.stream().sorted().toList();
    }

    /** The labels of a few nodes. */
    List<byte[]> labels(String oracle) {
        return session.run(
                        "MATCH (n:" + (oracle.equals("forest") ? "Twig" : "Spot")
                                + ") WHERE n.id IN [0, 7, 18, 24, 3999, 5000, 7777]"
                                + " RETURN milepost.label($oracle, n) ORDER BY n.id",
                        Map.of("oracle", oracle))
                .list(row -> row.get(0).asByteArray());
    }

    /** The answers for all pairs of one label from each list. */
    String combine(String oracle, List<byte[]> sources, List<byte[]> targets) {
        return session.run(
                        "UNWIND $sources AS a UNWIND $targets AS b RETURN milepost.labels."
                                + (oracle.startsWith("reach") ? "reachable" : "distance") + "(a, b)",
                        Map.of("sources", sources, "targets", targets))
                .list(row -> row.get(0))
                .toString();
    }

    /** For each oracle its name, its labels' answers, and the labels. */
    private List<String> labelLines() {
        List<String> lines = new ArrayList<>();
        for (String oracle : LABELLED) {
            List<byte[]> labels = labels(oracle);
            List<String> cells = new ArrayList<>(List.of(oracle, combine(oracle, labels, labels)));
            labels.forEach(label -> cells.add(HexFormat.of().formatHex(label)));
            lines.add(String.join("\t", cells));
        }
        return lines;
    }
}
