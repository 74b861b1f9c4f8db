package org.milepost.internal.trajectory.tracks;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The order of the entities. Each has a <em>serial</em> for life, and a <em>number</em>, its place in that order, which moves
 * when another is put before it. Immutable.
 */
public final class Numbering {
    private final int[] numberToSerial;
    private final int[] serialToNumber;

    Numbering(int[] numberToSerial) {
        this.numberToSerial = numberToSerial;
        serialToNumber = new int[numberToSerial.length];
        for (int number = 0; number < numberToSerial.length; number++) {
            serialToNumber[numberToSerial[number]] = number;
        }
    }

    public static Numbering identity(int count) {
        return new Numbering(IntStream.range(0, count).toArray());
    }

    public int size() {
        return numberToSerial.length;
    }

    int serial(int number) {
        return numberToSerial[number];
    }

    int number(int serial) {
        return serialToNumber[serial];
    }

    /** This one's number for an entity of an earlier or later numbering; -1 if it has none. */
    public int numberOf(int theirNumber, Numbering theirs) {
        int serial = theirs.serial(theirNumber);
        return serial < size() ? number(serial) : -1;
    }

    public boolean sameAs(Numbering other) {
        return Arrays.equals(numberToSerial, other.numberToSerial);
    }
}
