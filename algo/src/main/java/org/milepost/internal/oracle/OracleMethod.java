package org.milepost.internal.oracle;

import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * One way to build an oracle. Both functions throw a {@link TooLargeException} if it cannot cope with the graph.
 *
 * @param predictor the size of the finished oracle, found without allocating it; null if only building tells
 */
public record OracleMethod(
        Answers answers,
        String name,
        @Nullable ToLongFunction<Groundwork> predictor,
        Function<Groundwork, Oracle> builder) {}
