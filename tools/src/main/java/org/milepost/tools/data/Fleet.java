package org.milepost.tools.data;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.milepost.tools.data.Movements.Entity;
import org.milepost.tools.data.Movements.Fix;

/** An hour of three teams of trucks that drive east on parallel roads, in convoy while they share one. */
public final class Fleet {
    private static final List<Team> TEAMS = List.of(
            new Team("Amber", List.of(0, 1, 1, 1, 0, 0)),
            new Team("Birch", List.of(2, 1, 1, 2, 2, 2)),
            new Team("Cedar", List.of(3, 3, 2, 2, 2, 3)));
    private static final Instant START = Instant.parse("2024-05-06T08:00:00Z");
    private static final int TRUCKS_PER_TEAM = 3;
    private static final int STAGE_SECONDS = 600;
    private static final double CROSSING_SECONDS = 180;
    private static final int SECONDS_PER_FIX = 20;
    private static final double METRES_PER_SECOND = 15;
    private static final double METRES_BETWEEN_ROADS = 2000;
    private static final double METRES_BETWEEN_TRUCKS = 30;
    private static final double NOISE_METRES = 3;
    private static final double METRES_PER_DEGREE = 111_320;
    private static final double LONGITUDE = 10;
    private static final double LATITUDE = 52;

    /** The road that a team takes in each stage. */
    private record Team(String name, List<Integer> roads) {}

    private Fleet() {}

    /** The same fleet each time. Trucks report at different seconds, as real ones do. */
    public static Movements generate() {
        Random random = new Random(1);
        List<Entity> trucks = new ArrayList<>();
        List<Fix> fixes = new ArrayList<>();
        for (Team team : TEAMS) {
            for (int number = 1; number <= TRUCKS_PER_TEAM; number++) {
                int truck = trucks.size();
                trucks.add(new Entity("T" + (truck + 1), team.name() + " " + number));
                int end = team.roads().size() * STAGE_SECONDS;
                for (int second = random.nextInt(SECONDS_PER_FIX); second < end; second += SECONDS_PER_FIX) {
                    double east = METRES_PER_SECOND * second - METRES_BETWEEN_TRUCKS * truck;
                    double north = METRES_BETWEEN_ROADS * road(team, second) + NOISE_METRES * random.nextGaussian();
                    fixes.add(new Fix(
                            truck,
                            START.plusSeconds(second).toString(),
                            Positions.geographic(
                                    LONGITUDE + east / METRES_PER_DEGREE / Math.cos(Math.toRadians(LATITUDE)),
                                    LATITUDE + north / METRES_PER_DEGREE)));
                }
            }
        }
        return new Movements(trucks, fixes);
    }

    /** Fractional while the team crosses over at the start of a stage. */
    private static double road(Team team, int second) {
        int stage = second / STAGE_SECONDS;
        int from = team.roads().get(Math.max(0, stage - 1));
        return from + (team.roads().get(stage) - from) * Math.min(1, (second % STAGE_SECONDS) / CROSSING_SECONDS);
    }
}
