package org.milepost.tools.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.milepost.tools.data.Network.Junction;
import org.milepost.tools.data.Network.Road;

/**
 * A made-up town, the same every time: an uneven grid of named streets (east to west) and avenues (north to south). A
 * river parts north from south, four bridges cross it, and some streets are one-way. Lengths are whole metres.
 */
public final class Town {
    private static final List<String> TREES = List.of(
            "Alder",
            "Ash",
            "Aspen",
            "Beech",
            "Birch",
            "Cedar",
            "Cherry",
            "Chestnut",
            "Elm",
            "Fir",
            "Hazel",
            "Holly",
            "Juniper",
            "Larch",
            "Laurel",
            "Linden",
            "Maple",
            "Oak",
            "Poplar",
            "Willow");
    private static final List<String> STREET_KINDS = List.of("Street", "Lane", "Road", "Row", "Way");
    private static final List<String> BRIDGES = List.of("Mill Bridge", "Market Bridge", "Abbey Bridge", "Iron Bridge");
    private static final int SIDE = TREES.size() * STREET_KINDS.size();
    private static final int SOUTH_BANK = SIDE / 2;
    private static final int BRIDGE_SPACING = SIDE / BRIDGES.size();
    private static final double BLOCK_METRES = 90;
    private static final double RIVER_METRES = 200;
    // The town lies on the equator, where a degree is as long eastwards as northwards.
    private static final double METRES_PER_DEGREE = 111_320;

    private final double[] east = new double[SIDE * SIDE];
    private final double[] north = new double[SIDE * SIDE];
    private final List<Junction> junctions = new ArrayList<>();
    private final List<Road> roads = new ArrayList<>();

    private Town() {}

    public static Network generate() {
        Town town = new Town();
        town.placeJunctions(new Random(1));
        town.layStreets();
        town.layAvenues();
        return new Network(town.junctions, town.roads);
    }

    private void placeJunctions(Random random) {
        for (int street = 0; street < SIDE; street++) {
            for (int avenue = 0; avenue < SIDE; avenue++) {
                int index = at(street, avenue);
                east[index] = (avenue + 0.4 * random.nextDouble()) * BLOCK_METRES;
                north[index] =
                        (street + 0.4 * random.nextDouble()) * BLOCK_METRES + (street > SOUTH_BANK ? RIVER_METRES : 0);
                junctions.add(new Junction(
                        index + 1L,
                        streetName(street) + " & " + avenueName(avenue),
                        Positions.geographic(east[index] / METRES_PER_DEGREE, north[index] / METRES_PER_DEGREE)));
            }
        }
    }

    /** Of every four streets, one runs only east and one only west. */
    private void layStreets() {
        for (int street = 0; street < SIDE; street++) {
            for (int avenue = 1; avenue < SIDE; avenue++) {
                if (street % 4 != 3) {
                    addRoad(at(street, avenue - 1), at(street, avenue), streetName(street));
                }
                if (street % 4 != 1) {
                    addRoad(at(street, avenue), at(street, avenue - 1), streetName(street));
                }
            }
        }
    }

    private void layAvenues() {
        for (int avenue = 0; avenue < SIDE; avenue++) {
            boolean hasBridge = avenue % BRIDGE_SPACING == BRIDGE_SPACING / 2;
            for (int street = 0; street + 1 < SIDE; street++) {
                if (street != SOUTH_BANK || hasBridge) {
                    String name = street == SOUTH_BANK ? BRIDGES.get(avenue / BRIDGE_SPACING) : avenueName(avenue);
                    addRoad(at(street, avenue), at(street + 1, avenue), name);
                    addRoad(at(street + 1, avenue), at(street, avenue), name);
                }
            }
        }
    }

    private void addRoad(int source, int target, String name) {
        double metres = Math.hypot(east[source] - east[target], north[source] - north[target]);
        roads.add(new Road(source, target, Math.rint(metres), name));
    }

    private static int at(int street, int avenue) {
        return street * SIDE + avenue;
    }

    private static String streetName(int street) {
        return TREES.get(street % TREES.size()) + " " + STREET_KINDS.get(street / TREES.size());
    }

    private static String avenueName(int avenue) {
        int number = avenue + 1;
        String suffix =
                switch (number / 10 == 1 ? 0 : number % 10) {
                    case 1 -> "st";
                    case 2 -> "nd";
                    case 3 -> "rd";
                    default -> "th";
                };
        return number + suffix + " Avenue";
    }
}
