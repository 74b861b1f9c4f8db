package org.milepost.internal.trajectory.reeb;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.milepost.internal.trajectory.contacts.ContactList;
import org.milepost.internal.trajectory.tracks.Lives;
import org.milepost.internal.trajectory.tracks.TestTracks;
import org.milepost.internal.trajectory.tracks.Tracks;
import org.milepost.internal.work.Work;

class LinkForestTest {
    private static final int LIVES = 40;

    private final Work work = Work.unlimited();

    @Test
    void labelsAreTheComponentsWhenManyLinksExpireTogether() {
        double[][] resting = new double[LIVES][];
        Arrays.fill(resting, new double[] {0, 0, 0, 20, 0, 0});
        Tracks tracks = TestTracks.flat(resting);
        for (int seed = 0; seed < 100; seed++) {
            ContactList contacts = randomContacts(new SplittableRandom(seed));
            Moments moments = new Moments(Lives.of(tracks), contacts, new double[0], 0, 0, work);
            Links links = new Links(contacts, contacts.size(), moments, LIVES, work);
            LinkForest forest = new LinkForest(links, LIVES, life -> {});
            for (int rank = 0, next = 0; rank < moments.count(); rank++) {
                for (; next < links.count() && links.ranks.start(next) == rank; next++) {
                    forest.insert(next);
                }
                for (int link = 0; link < next; link++) {
                    if (links.ranks.end(link) == rank && forest.contains(link)) {
                        forest.cut(link);
                    }
                }
                assertThat(lowestWithSameLabel(forest)).as("seed %d", seed).isEqualTo(lowestLinkedAfter(rank, links));
            }
        }
    }

    private ContactList randomContacts(SplittableRandom random) {
        ContactList contacts = new ContactList(work);
        int rarity = 1 + random.nextInt(12);
        for (int a = 0; a < LIVES; a++) {
            for (int b = a + 1; b < LIVES; b++) {
                if (random.nextInt(rarity) == 0) {
                    int start = random.nextInt(10);
                    contacts.add(a, b, start, 4 * (start / 4 + 1 + random.nextInt(2)));
                }
            }
        }
        return contacts;
    }

    private static int[] lowestWithSameLabel(LinkForest forest) {
        return IntStream.range(0, LIVES)
                .map(life -> IntStream.range(0, LIVES)
                        .filter(other -> forest.label(other) == forest.label(life))
                        .findFirst()
                        .orElseThrow())
                .toArray();
    }

    private static int[] lowestLinkedAfter(int rank, Links links) {
        int[] lowest = IntStream.range(0, LIVES).toArray();
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int link = 0; link < links.count(); link++) {
                int a = links.first(link);
                int b = links.second(link);
                if (links.ranks.start(link) <= rank && rank < links.ranks.end(link) && lowest[a] != lowest[b]) {
                    lowest[a] = Math.min(lowest[a], lowest[b]);
                    lowest[b] = lowest[a];
                    changed = true;
                }
            }
        }
        return lowest;
    }

    @ParameterizedTest
    @ValueSource(ints = {64, 512, 4096, 32_768})
    void closingALongChainCostsLogarithmicallyManyRotations(int length) {
        int events = 2 * length;
        double[][] resting = new double[length][];
        Arrays.fill(resting, new double[] {0, 0, 0, 2 * events + 2, 0, 0});
        int[] chain = IntArrays.shuffle(IntStream.range(0, length).toArray(), new Random(length));
        ContactList contacts = new ContactList(work);
        for (int i = 1; i < length; i++) {
            contacts.add(chain[i - 1], chain[i], 0, 2 * events + 2);
        }
        // The ends close the chain again and again, and in between so do lives from its two halves.
        SplittableRandom random = new SplittableRandom(length);
        for (int event = 0; event < events; event++) {
            int reach = event % 2 == 0 ? 1 : length / 3;
            contacts.add(
                    chain[random.nextInt(reach)],
                    chain[length - 1 - random.nextInt(reach)],
                    2 * event + 1,
                    2 * event + 2);
        }
        Moments moments = new Moments(Lives.of(TestTracks.flat(resting)), contacts, new double[0], 0, 0, work);
        Links links = new Links(contacts, 0, moments, length, work);
        LinkForest forest = new LinkForest(links, length, life -> {});

        IntStream.range(0, links.count()).forEach(forest::insert);

        assertThat(IntStream.range(0, links.count()).filter(forest::contains))
                .hasSize(length - 1)
                .allMatch(link -> links.ranks.start(link) == 0);
        assertThat(forest.rotations() / (double) links.count()).isBetween(1.0, 3 * Math.log(length) / Math.log(2));
    }
}
