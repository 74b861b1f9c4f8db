package org.milepost.internal.plugin.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.milepost.internal.plugin.freshness.Watch;
import org.neo4j.internal.kernel.api.security.AccessMode;
import org.neo4j.token.CreatingTokenHolder;
import org.neo4j.token.ReadOnlyTokenCreator;
import org.neo4j.token.TokenHolders;
import org.neo4j.token.api.TokenHolder;

/** Roles come with Enterprise Edition, so these access modes stand in for its. */
class RightsTest {
    private static final Watch WATCH =
            new Watch(List.of("P"), List.of(), List.of("R"), List.of("w"), (type, property) -> true);

    private static boolean covers(String denied) {
        AccessMode mode = (AccessMode) java.lang.reflect.Proxy.newProxyInstance(
                RightsTest.class.getClassLoader(),
                new Class<?>[] {AccessMode.class},
                (proxy, method, arguments) -> method.getName().startsWith("allows")
                        != method.getName().equals(denied));
        TokenHolder holder = new CreatingTokenHolder(ReadOnlyTokenCreator.READ_ONLY, "any");
        return Rights.cover(mode, WATCH, new TokenHolders(holder, holder, holder));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "allowsTraverseAllLabels",
                "allowsTraverseAllRelTypes",
                "allowsReadPropertyAllRelTypes",
                "hasPropertyReadRules"
            })
    void anyRestrictionOnReadingStopsTheFollowingOfCommits(String restriction) {
        assertThat(List.of(covers("nothing"), covers(restriction))).containsExactly(true, false);
    }
}
