package org.milepost.it.real;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.milepost.it.Harness;
import org.milepost.tools.data.MovementLoader;
import org.milepost.tools.data.MovementReader;
import org.milepost.tools.data.Progress;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/** Where ships met in New York harbour, against positions that are interpolated here in degrees. */
class HarbourGeometryIT extends RealData {
    private static final double METRES = 200;

    /** For each ship, its longitude and latitude by epoch second. */
    private final Map<String, TreeMap<Double, double[]>> ships = new HashMap<>();

    HarbourGeometryIT() {
        super("ais-ny-harbor");
    }

    @Override
    void load() throws IOException {
        MovementLoader.load(Harness.driver(), MovementReader.read(directory, notice -> {}), Progress.NONE);
        run("""
                CALL milepost.tracks.project('ships', 'Fix',
                  {entityRelationship: 'OF', timeProperty: 'time', positionProperty: 'location'})""");
        run("CALL milepost.grouping.build('near', 'ships', {distance: $metres})", "metres", METRES);
        for (Record fix : run("MATCH (f:Fix) RETURN f.entity, datetime(f.time), f.location")) {
            ships.computeIfAbsent(fix.get(0).asString(), id -> new TreeMap<>())
                    .put(seconds(fix.get(1)), degrees(fix.get(2)));
        }
    }

    private static double seconds(Value time) {
        Instant instant = time.asZonedDateTime().toInstant();
        return instant.getEpochSecond() + instant.getNano() / 1e9;
    }

    private static double[] degrees(Value point) {
        return new double[] {point.asPoint().x(), point.asPoint().y()};
    }

    private static String id(Value ship) {
        return ship.get("id").asString();
    }

    private double[] position(String ship, double time) {
        TreeMap<Double, double[]> track = Objects.requireNonNull(ships.get(ship));
        Map.Entry<Double, double[]> before = Objects.requireNonNullElse(track.floorEntry(time), track.firstEntry());
        Map.Entry<Double, double[]> after = track.higherEntry(before.getKey());
        if (after == null) {
            return before.getValue();
        }
        double share = (time - before.getKey()) / (after.getKey() - before.getKey());
        return IntStream.range(0, 2)
                .mapToDouble(i -> (1 - share) * before.getValue()[i] + share * after.getValue()[i])
                .toArray();
    }

    private double[] mean(List<String> members, double start, double end, int samples) {
        double[] mean = new double[2];
        for (String member : members) {
            for (int i = 0; i < samples; i++) {
                double[] at = position(member, start + (i + 0.5) / samples * (end - start));
                mean[0] += at[0] / samples / members.size();
                mean[1] += at[1] / samples / members.size();
            }
        }
        return mean;
    }

    private static double metres(double[] a, double[] b) {
        double east = (a[0] - b[0]) * Math.cos(Math.toRadians((a[1] + b[1]) / 2));
        return 6_378_140 * Math.toRadians(Math.hypot(east, a[1] - b[1]));
    }

    /** A metre allows for the gap between a great circle and a straight line in degrees. */
    @Test
    void noSampleIsCloserThanTheClosestApproach() {
        List<Record> contacts = run("CALL milepost.contacts('near', {geometry: true})");

        assertThat(contacts).hasSizeGreaterThan(100);
        for (Record contact : contacts) {
            List<String> pair = List.of(id(contact.get("a")), id(contact.get("b")));
            DoubleUnaryOperator apart = at -> metres(position(pair.get(0), at), position(pair.get(1), at));
            double start = seconds(contact.get("startTime"));
            double end = seconds(contact.get("endTime"));
            double time = seconds(contact.get("closestTime"));
            double closest = contact.get("closestDistance").asDouble();
            assertThat(time).isBetween(start, end);
            assertThat(closest)
                    .isCloseTo(apart.applyAsDouble(time), within(1.0))
                    .isLessThan(METRES + 0.5);
            assertThat(IntStream.rangeClosed(0, 100)
                            .mapToDouble(i -> apart.applyAsDouble(start + i * (end - start) / 100))
                            .min()
                            .orElseThrow())
                    .isGreaterThan(closest - 1);
            assertThat(metres(degrees(contact.get("closestPoint")), mean(pair, time, time, 1)))
                    .isLessThan(1);
        }
    }

    @Test
    void centresLinesAndFeaturesFollowTheShips() throws IOException {
        List<Record> groups = run("CALL milepost.groups('near', {geometry: true, condense: 0.8, minDuration: 60})");
        String text = (String) value(
                "RETURN milepost.groups.geoJson('near', {condense: 0.8, minDuration: 60, captionProperty: 'id'})");
        JsonNode features = new ObjectMapper().readTree(text).get("features");

        assertThat(groups).hasSizeGreaterThan(30).hasSize(features.size());
        assertThat(run("CALL milepost.groups('near', {minDuration: 60})")).hasSizeGreaterThan(groups.size());
        for (int i = 0; i < groups.size(); i++) {
            Record group = groups.get(i);
            List<String> members = group.get("members").asList(HarbourGeometryIT::id);
            List<double[]> line = group.get("line").asList(HarbourGeometryIT::degrees);
            double start = seconds(group.get("startTime"));
            double end = seconds(group.get("endTime"));
            assertThat(metres(degrees(group.get("centre")), mean(members, start, end, 300)))
                    .isLessThan(1);
            assertThat(metres(line.get(0), mean(members, start, start, 1))).isLessThan(1);
            assertThat(metres(line.get(line.size() - 1), mean(members, end, end, 1)))
                    .isLessThan(1);

            JsonNode feature = features.get(i);
            JsonNode coordinates = feature.at("/geometry/coordinates");
            JsonNode first = feature.at("/geometry/type").asText().equals("Point") ? coordinates : coordinates.get(0);
            assertThat(first).map(JsonNode::asDouble).containsExactly(line.get(0)[0], line.get(0)[1]);
            assertThat(feature.at("/properties/members"))
                    .map(JsonNode::textValue)
                    .isEqualTo(members);
            assertThat(feature.at("/properties/duration").asDouble()).isCloseTo(end - start, within(1e-5));
            assertThat(ZonedDateTime.parse(feature.at("/properties/startTime").asText()))
                    .isEqualTo(group.get("startTime").asZonedDateTime());
        }
    }

    @Test
    void holdFindsWhoIsTogetherAtTheLastFix() {
        double now = ships.values().stream().mapToDouble(TreeMap::lastKey).max().orElseThrow();
        List<String> recent = ships.entrySet().stream()
                .filter(ship -> ship.getValue().lastKey() >= now - 300)
                .map(Map.Entry::getKey)
                .toList();
        Map<String, Set<String>> components = new HashMap<>();
        for (String a : recent) {
            Set<String> joined = new HashSet<>();
            recent.stream()
                    .filter(b -> metres(position(a, now), position(b, now)) <= METRES)
                    .forEach(b -> joined.addAll(components.getOrDefault(b, Set.of(b))));
            joined.forEach(ship -> components.put(ship, joined));
        }

        assertThat(run(
                        "CALL milepost.groupsAt('near', datetime({epochSeconds: $now}), {hold: duration('PT5M'), minSize: 1})",
                        "now",
                        (long) now))
                .map(row -> Set.copyOf(row.get("members").asList(HarbourGeometryIT::id)))
                .anyMatch(component -> component.size() > 2)
                .containsExactlyInAnyOrderElementsOf(new HashSet<>(components.values()));
    }
}
