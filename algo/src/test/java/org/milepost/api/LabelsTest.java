package org.milepost.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.milepost.MilepostException;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.oracle.PortableLabels;
import org.milepost.internal.oracle.select.Oracles;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.Reference;

class LabelsTest {
    private final Work work = Work.unlimited();

    private byte[][] labels(Graph graph, String method, long build) {
        PortableLabels oracle = (PortableLabels) Oracles.build(graph, OracleOptions.of(method), work);
        return IntStream.range(0, graph.nodeCount())
                .mapToObj(node -> oracle.label(node, build))
                .toArray(byte[][]::new);
    }

    @Property(tries = 200)
    void twoLabelsGiveTheDistance(@ForAll long seed, @ForAll boolean hierarchy) {
        Graph graph = RandomGraphs.any(seed, 30);
        byte[][] labels = labels(graph, hierarchy ? "hierarchy" : "labels", seed);
        double[][] expected = Reference.allDistances(graph);
        for (int a = 0; a < labels.length; a++) {
            for (int b = 0; b < labels.length; b++) {
                Reference.assertDistance(graph, Labels.distance(labels[a], labels[b]), expected[a][b], a, b);
                assertThat(Labels.reachable(labels[a], labels[b])).isEqualTo(Double.isFinite(expected[a][b]));
            }
        }
    }

    /** The ends of the one-way path 0 -1.5-> 1 -2.25-> 2. These bytes are what users have stored, so they never change. */
    @Test
    void readsFormatVersion1() {
        byte[] first = HexFormat.of().parseHex("4d4c010100000000000000070a020096010400010400063eaf78");
        byte[] last = HexFormat.of().parseHex("4d4c010100000000000000070a010200020102e10100329bfd6e");
        assertThat(Labels.distance(first, last)).isEqualTo(3.75);
        assertThat(Labels.reachable(last, first)).isFalse();
    }

    @Test
    void refusesLabelsOfAnotherBuildOrVersion() {
        Graph graph = RandomGraphs.grid(3, 3, 1);
        byte[] label = labels(graph, "labels", 1)[0];
        assertThatThrownBy(() -> Labels.distance(label, labels(graph, "labels", 2)[1]))
                .hasMessageContaining("different builds");
        assertThatThrownBy(() -> Labels.distance(label, Arrays.copyOf(label, label.length - 1)))
                .hasMessageContainingAll("second label", "truncated");
        assertThatThrownBy(() -> Labels.distance(new byte[] {'M', 'L', 9}, label))
                .hasMessageContaining("format version 9");
        assertThatThrownBy(() -> Labels.distance(new byte[0], label)).hasMessageContaining("not a Milepost label");
    }

    @Property(tries = 100)
    void damageIsAlwaysNoticedAndForgeriesCannotCrashTheReader(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Graph graph = RandomGraphs.any(seed, 20);
        for (byte[] label : labels(graph, "labels", seed)) {
            byte[] damaged =
                    Arrays.copyOf(label, random.nextBoolean() ? label.length : 16 + random.nextInt(label.length));
            damaged[random.nextInt(Math.min(label.length, damaged.length))] ^= (byte) (1 + random.nextInt(255));
            assertThatThrownBy(() -> Labels.distance(label, damaged)).isInstanceOf(MilepostException.class);
            CRC32C checksum = new CRC32C();
            checksum.update(damaged, 0, damaged.length - 4);
            ByteBuffer.wrap(damaged).putInt(damaged.length - 4, (int) checksum.getValue());
            try {
                assertThat(Labels.distance(damaged, damaged)).isNotNegative();
            } catch (MilepostException e) {
                assertThat(e).hasMessageContaining("label");
            }
        }
    }
}
