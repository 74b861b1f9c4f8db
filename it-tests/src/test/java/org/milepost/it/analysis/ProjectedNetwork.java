package org.milepost.it.analysis;

import org.junit.jupiter.api.BeforeEach;
import org.milepost.it.EmptyDatabase;

/** Projects the small network as 'g', with its weights. */
abstract class ProjectedNetwork extends EmptyDatabase {
    @BeforeEach
    void project() {
        createSmallNetwork();
        run("CALL milepost.graph.project('g', 'P', 'R', {relationshipWeightProperty: 'w'})");
    }
}
