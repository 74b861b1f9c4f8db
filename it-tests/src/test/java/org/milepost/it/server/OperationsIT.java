package org.milepost.it.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.milepost.it.LongRun;
import org.milepost.tools.server.Neo4jServer;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.SessionConfig;
import org.neo4j.driver.exceptions.Neo4jException;

/** One real server with a 1 GB heap, authentication and two users. The crashes come last, as they change the server. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@LongRun
class OperationsIT {
    private static final String PASSWORD = "only-for-this-test";
    private static final String DISTANCE = "MATCH (a:P {id: 1}), (b:P {id: 3}) RETURN milepost.distance('%s', a, b)";

    @TempDir
    static Path home;

    private static Neo4jServer server;
    private static Driver ada;
    private static Driver bob;

    @BeforeAll
    static void start() throws IOException {
        server = Neo4jServer.builder(home)
                .heap("1g")
                .auth(true)
                .setting("server.milepost.memory.max", "400m")
                .start();
        administer("neo4j", "ALTER CURRENT USER SET PASSWORD FROM 'neo4j' TO $password");
        administer(PASSWORD, "CREATE USER ada SET PASSWORD $password CHANGE NOT REQUIRED");
        administer(PASSWORD, "CREATE USER bob SET PASSWORD $password CHANGE NOT REQUIRED");
        connect();
        run(ada, "CREATE (:P {id: 1})-[:R {w: 2}]->(:P {id: 2})-[:R {w: 3}]->(:P {id: 3})");
    }

    private static void administer(String password, String command) {
        try (Driver admin = server.connect(AuthTokens.basic("neo4j", password));
                Session session = admin.session(SessionConfig.forDatabase("system"))) {
            session.run(command, Map.of("password", PASSWORD)).consume();
        }
    }

    private static void connect() {
        ada = connect("ada");
        bob = connect("bob");
    }

    private static Driver connect(String user) {
        return server.connect(AuthTokens.basic(user, PASSWORD));
    }

    @AfterAll
    static void stop() {
        ada.close();
        bob.close();
        server.kill();
    }

    private static List<Record> run(Driver user, String cypher) {
        try (Session session = user.session()) {
            return session.run(cypher).list();
        }
    }

    private static List<Object> column(Driver user, String cypher) {
        return run(user, cypher).stream().map(row -> row.get(0).asObject()).toList();
    }

    private static void assertRefused(Driver user, String cypher, String... parts) {
        assertThatThrownBy(() -> run(user, cypher))
                .hasMessageContainingAll(parts)
                .hasMessageNotContainingAny("org.milepost", "java.");
    }

    @Test
    @Order(1)
    void entriesArePrivateUnlessSharedAndOnlyTheOwnerChangesThem() {
        run(ada, "CALL milepost.graph.project('secret', 'P', 'R')");
        run(ada, "CALL milepost.graph.project('open', 'P', 'R', {relationshipWeightProperty: 'w', shared: true})");
        run(ada, "CALL milepost.oracle.build('fast', 'open')");
        assertThat(column(bob, "CALL milepost.list() YIELD name, owner RETURN name + ':' + owner"))
                .containsExactly("fast:ada", "open:ada");
        assertThatThrownBy(() -> run(bob, DISTANCE.formatted("secrets"))).hasMessageNotContaining("'secret'");
        for (String call : List.of(
                DISTANCE.formatted("secret"),
                "CALL milepost.drop('secret')",
                "CALL milepost.oracle.build('x', 'secret')")) {
            assertRefused(bob, call, "no entry named 'secret'");
        }
        assertRefused(bob, "CALL milepost.graph.project('secret', 'P', 'R', {replace: true})", "not available");
        for (String call :
                List.of("drop('fast')", "refresh('open')", "oracle.build('fast', 'open', {replace: true})")) {
            assertRefused(bob, "CALL milepost." + call, "Only its owner", "'ada'");
        }
        assertThat(column(bob, DISTANCE.formatted("fast"))).containsExactly(5.0);

        run(
                ada,
                "CALL milepost.graph.projectQuery('asked', 'MATCH (source:P)-[r]->(target) RETURN source, target, r.w AS weight', {shared: true})");
        run(bob, "MATCH ()-[r:R {w: 3}]->() SET r.w = 4");
        run(bob, "MATCH (n:P {id: 2}) REMOVE n:P");
        assertThat(column(bob, DISTANCE.formatted("fast"))).containsExactly((Object) null);
        run(bob, "MATCH (n {id: 2}) SET n:P");
        assertThat(column(bob, DISTANCE.formatted("fast"))).containsExactly(6.0);
        assertRefused(bob, DISTANCE.formatted("asked"), "Ask 'ada'", "milepost.refresh('asked')");
        run(ada, "CALL milepost.refresh('asked')");
        assertThat(column(bob, DISTANCE.formatted("asked"))).containsExactly(6.0);
        run(ada, "CALL milepost.drop('asked')");

        run(bob, "CALL milepost.oracle.build('mine', 'open')");
        run(ada, "CALL milepost.graph.project('open', 'P', 'R', {relationshipWeightProperty: 'w', replace: true})");
        assertThat(run(bob, "CALL milepost.list()")).isEmpty();
    }

    @Test
    @Order(2)
    void aProjectionQueryCannotWriteEvenFromAWritingQuery() {
        assertRefused(ada, """
                CREATE (:Outer) WITH 1 AS one
                CALL milepost.graph.projectQuery('x', 'CREATE (n:P) RETURN n AS source, n AS target') YIELD name RETURN name""", "only reads");
        assertThat(column(ada, "MATCH (n) RETURN count(n)")).containsExactly(3L);
    }

    @Test
    @Order(3)
    void whatCannotFitIsRefusedAndTheServerGoesOn() throws IOException {
        // A table of all pairs would take gigabytes.
        run(ada, "UNWIND range(0, 19999) AS id CREATE (:Big {id: id})");
        run(ada, """
                CALL milepost.graph.projectQuery('big', 'MATCH (n:Big) WITH collect(n) AS p UNWIND range(0, 19999) AS i
                  UNWIND [i + 1, i * 7919 + 13] AS j RETURN p[i] AS source, p[j % 20000] AS target', {persist: false})""");
        assertRefused(
                ada,
                "CALL milepost.oracle.build('x', 'big', {method: 'table'})",
                "It needs",
                "heap available",
                "Use method");
        assertRefused(ada, """
                CALL milepost.graph.projectQuery('x', 'MATCH (n:P {id: 1}) UNWIND range(1, 1000000000) AS i RETURN n AS source, n AS target')""", "Not enough memory");
        run(ada, """
                CALL milepost.tracks.projectQuery('crowd', 'UNWIND range(1, 30000) AS entity RETURN entity, 0 AS time,
                  point({x: entity, y: 0}) AS position', {persist: false})""");
        assertRefused(ada, "CALL milepost.grouping.build('x', 'crowd', {distance: 1e9})", "smaller distance");
        assertThat(column(ada, DISTANCE.formatted("fast"))).containsExactly(6.0);
        assertThat(server.log()).doesNotContain("OutOfMemoryError");
    }

    @Test
    @Order(4)
    void entriesFollowTheirOwnerThroughARenameAndAnAdministratorCanHandThemOn() {
        administer(PASSWORD, "CREATE USER carol SET PASSWORD $password CHANGE NOT REQUIRED");
        try (Driver carol = connect("carol")) {
            run(
                    carol,
                    "CALL milepost.graph.project('hers', 'P', 'R') YIELD name CALL milepost.oracle.build('hers too', name) YIELD kind RETURN kind");
        }
        administer(PASSWORD, "RENAME USER carol TO caroline");
        administer(PASSWORD, "CREATE USER carol SET PASSWORD $password CHANGE NOT REQUIRED");
        try (Driver newcomer = connect("carol");
                Driver renamed = connect("caroline")) {
            assertThat(run(newcomer, "CALL milepost.list()")).isEmpty();
            assertThat(column(renamed, DISTANCE.formatted("hers too"))).containsExactly(2.0);
            administer(PASSWORD, "CREATE OR REPLACE USER caroline SET PASSWORD $password CHANGE NOT REQUIRED");
        }
        try (Driver namesake = connect("caroline");
                Driver admin = connect("neo4j")) {
            assertThat(run(namesake, "CALL milepost.list()")).isEmpty();
            assertThat(column(admin, "CALL milepost.admin.list() YIELD name, owner RETURN name + ':' + owner"))
                    .contains("hers:caroline", "secret:ada");
            assertRefused(
                    admin,
                    "CALL milepost.admin.transfer('hers', 'bobb')",
                    "no user named 'bobb'",
                    "Did you mean 'bob'?");
            assertRefused(admin, "CALL milepost.admin.transfer('hers too', 'bob')", "Transfer 'hers'");
            assertThat(column(
                            admin,
                            "CALL milepost.admin.transfer('hers', 'bob') YIELD name, owner RETURN name + ':' + owner"))
                    .containsExactly("hers:bob", "hers too:bob");
        }
        assertThat(column(bob, DISTANCE.formatted("hers too"))).containsExactly(2.0);
        run(bob, "CALL milepost.drop('hers')");
    }

    @Test
    @Order(5)
    void aCancelledBuildOnDiskLeavesNoFile() {
        DiskMishaps disk = new DiskMishaps(server, bob);
        disk.create();
        disk.cancelABuild();
    }

    @Test
    @Order(6)
    void aFullDiskIsAnErrorAndSpoilsNoAnswer() throws IOException {
        new DiskMishaps(server, bob).fillTheDisk();
    }

    @Test
    @Order(7)
    void entriesOutliveAKillInTheMiddleOfSaving() throws IOException {
        List<Object> built = buildUnusualOracles();
        Path folder = home.resolve("data/milepost/neo4j");
        List<Path> before = files(folder);
        run(ada, "CALL milepost.graph.project('damaged', 'P', 'R')");
        Path damaged = files(folder).stream()
                .filter(file -> !before.contains(file))
                .findFirst()
                .orElseThrow();
        run(ada, "CALL milepost.graph.project('churn', 'P', 'R')");
        run(ada, "CREATE (:Deal {id: 1})-[:PAYS {w: -5}]->(:Deal)-[:PAYS {w: 2}]->(:Deal {id: 3})");
        run(ada, "CALL milepost.graph.project('deals', 'Deal', 'PAYS', {relationshipWeightProperty: 'w'})");
        run(ada, "CALL milepost.oracle.build('rebates', 'deals')");
        run(ada, "MATCH (c:P {id: 3}) CREATE (c)-[:R {w: 1}]->(:P {id: 4})");
        run(ada, "MATCH (n:P) SET n.label = milepost.label('fast', n)");
        CompletableFuture<?> building = new DiskMishaps(server, bob).startEndlessWork();
        CompletableFuture<?> saving = CompletableFuture.runAsync(
                () -> run(
                        ada,
                        "UNWIND range(1, 1000000) AS i CALL milepost.graph.project('churn', 'P', 'R', {replace: true}) YIELD name RETURN count(*)"));
        while (files(folder).stream().noneMatch(file -> file.toString().endsWith(".unfinished"))) {
            assertThat(saving).isNotDone();
        }
        server.kill();
        assertThatThrownBy(saving::join).hasCauseInstanceOf(Neo4jException.class);
        assertThatThrownBy(building::join).hasCauseInstanceOf(Neo4jException.class);
        Files.write(damaged, Arrays.copyOf(Files.readAllBytes(damaged), 40));
        ada.close();
        bob.close();
        server.restart();
        connect();

        assertThat(column(ada, "CALL milepost.list() YIELD name, status RETURN name + ':' + status"))
                .containsExactly(
                        "churn:saved", "deals:saved", "fast:saved", "open:saved", "rebates:saved", "secret:saved");
        assertThat(column(ada, "MATCH (a:Deal {id: 1}), (b:Deal {id: 3}) RETURN milepost.distance('rebates', a, b)"))
                .containsExactly(-3.0);
        assertThat(column(bob, """
                        CALL milepost.list() YIELD name WHERE name STARTS WITH 'unusual '
                        MATCH (a:Q {x: 0}), (b:Q {x: 3})
                        CALL milepost.refresh(name) YIELD method, sizeInBytes
                        RETURN [name, method, sizeInBytes, length(milepost.path(name, a, b))]""")).containsExactlyInAnyOrderElementsOf(built);
        run(bob, "CALL milepost.drop('unusual')");
        new DiskMishaps(server, bob).checkAfterRestartAndDrop();
        assertThat(run(bob, "CALL milepost.list()")).isEmpty();
        assertThat(
                        column(
                                ada,
                                "MATCH (a:P {id: 1}), (b:P {id: 4}) RETURN milepost.labels.distance(a.label, milepost.label('fast', b))"))
                .containsExactly(7.0);
        assertThat(column(ada, "CALL milepost.list('fast') YIELD status, details RETURN [status, details.orderReused]"))
                .containsExactly(List.of("ready", true));
        run(ada, "MATCH (a:P {id: 1}), (b:P {id: 3}) CREATE (a)-[:R {w: 1}]->(b)");
        assertThat(column(ada, DISTANCE.formatted("churn"))).containsExactly(1.0);
        assertRefused(ada, DISTANCE.formatted("damaged"), "is damaged");
        assertThat(server.log()).contains(damaged.getFileName() + " is damaged");
        assertThat(files(folder))
                .contains(damaged)
                .allMatch(file -> file.toString().endsWith(".entry"));
    }

    /** Each one's name, method and size, and the length of the path from end to end. */
    private static List<Object> buildUnusualOracles() {
        run(bob, "CREATE (:Q {x: 0, y: 0})-[:S]->(:Q {x: 1, y: 0})-[:S]->(:Q {x: 2, y: 0})-[:S]->(:Q {x: 3, y: 0})");
        run(
                bob,
                "CALL milepost.graph.project('unusual', 'Q', 'S', {orientation: 'UNDIRECTED', xProperty: 'x', yProperty: 'y'})");
        return column(bob, """
                WITH [{method: 'blocks'}, {method: 'bags'}, {method: 'thin'}, {method: 'aStar'},
                  {method: 'coarse', nearestCount: 2}, {method: 'transit', coverage: 0.5},
                  {method: 'transit', selection: 'midpoint', transitNodeCount: 1},
                  {answers: 'reachability', method: 'frames'},
                  {answers: 'reachability', method: 'planar', storePaths: true}] AS configs
                UNWIND range(0, size(configs) - 1) AS i
                CALL milepost.oracle.build('unusual ' + i, 'unusual', configs[i]) YIELD name, method, sizeInBytes
                RETURN [name, method, sizeInBytes, 3]""");
    }

    /** Community Edition has no DROP DATABASE, but this is what it leaves. */
    @Test
    @Order(8)
    void aNewDatabaseOfTheSameNameInheritsNoEntries() throws IOException {
        server.kill();
        org.neo4j.io.fs.FileUtils.deleteDirectory(home.resolve("data/databases/neo4j"));
        org.neo4j.io.fs.FileUtils.deleteDirectory(home.resolve("data/transactions/neo4j"));
        ada.close();
        bob.close();
        server.restart();
        connect();
        assertThat(run(ada, "CALL milepost.admin.list()")).isEmpty();
        assertThat(server.log()).contains("'fast' was saved for an earlier database");
        assertThat(files(home.resolve("data/milepost/neo4j")))
                .filteredOn(file -> file.toString().endsWith(".entry"))
                .hasSize(1);
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> listing = Files.list(folder)) {
            return listing.toList();
        }
    }
}
