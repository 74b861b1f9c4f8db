package org.milepost.internal.oracle;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.work.Bytes;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/** The methods by name, and the choice among them. */
public final class Oracles {
    /** In the order that {@code auto} tries them: fastest first. */
    private static final List<OracleMethod> METHODS =
            List.of(LabelOracle.METHOD, HierarchyOracle.METHOD, SearchOracle.METHOD);

    private Oracles() {}

    /**
     * An oracle and how it came to be.
     *
     * @param reason why {@code auto} chose this method; null if the user did
     */
    public record Choice(Oracle oracle, @Nullable String reason) {}

    public static List<String> methodNames() {
        return Stream.concat(Stream.of(OracleOptions.AUTO), METHODS.stream().map(OracleMethod::name))
                .toList();
    }

    public static Oracle build(Graph graph, OracleOptions options, Work work) {
        return choose(graph, options, null, work).oracle();
    }

    /** Builds an oracle, reusing an {@code earlier} blueprint if it fits the graph. */
    public static Choice choose(Graph graph, OracleOptions options, @Nullable Blueprint earlier, Work work) {
        Groundwork groundwork = prepare(graph, options, earlier, work);
        if (options.isAuto()) {
            return buildFastestThatFits(groundwork);
        }
        OracleMethod method = named(options.method());
        Estimate estimate = estimate(method, groundwork);
        if (!estimate.fits()) {
            throw new TooLargeException(
                    "Cannot build with method '" + method.name() + "'. " + estimate.reason(),
                    alternatives(method, groundwork));
        }
        return new Choice(method.build(groundwork), null);
    }

    /** A row for the chosen method, or for every method if the choice is {@code auto}. */
    public static List<Estimate> estimate(Graph graph, OracleOptions options, Work work) {
        Groundwork groundwork = prepare(graph, options, null, work);
        List<OracleMethod> methods = options.isAuto() ? METHODS : List.of(named(options.method()));
        return methods.stream().map(method -> estimate(method, groundwork)).toList();
    }

    private static Groundwork prepare(Graph graph, OracleOptions options, @Nullable Blueprint earlier, Work work) {
        if (graph.minWeight() < 0) {
            throw new MilepostException("Edge " + graph.lightestEdge() + " has the negative weight " + graph.minWeight()
                    + ". Distance oracles need weights of zero or more.");
        }
        return new Groundwork(graph, options, earlier, work);
    }

    private static OracleMethod named(String name) {
        return METHODS.stream()
                .filter(method -> method.name().equals(name))
                .findFirst()
                .orElseThrow(() ->
                        new MilepostException("There is no method '" + name + "'. Use one of " + methodNames() + "."));
    }

    private static Choice buildFastestThatFits(Groundwork groundwork) {
        StringBuilder reason = new StringBuilder();
        for (OracleMethod method : METHODS) {
            Estimate estimate = estimate(method, groundwork);
            String obstacle = estimate.reason();
            if (estimate.fits()) {
                try {
                    Oracle oracle = groundwork.work.attempt(() -> method.build(groundwork));
                    return new Choice(
                            oracle, reason + "'" + method.name() + "' is the fastest exact method that fits.");
                } catch (TooLargeException e) {
                    // The finished oracle would fit, but not together with the scratch space that builds it.
                    obstacle = e.problem();
                }
            }
            reason.append("Not '")
                    .append(method.name())
                    .append("': ")
                    .append(obstacle)
                    .append(' ');
        }
        throw new IllegalStateException("A search needs no memory, so it must fit: " + reason);
    }

    private static Estimate estimate(OracleMethod method, Groundwork groundwork) {
        long bytes;
        try {
            bytes = method.predictBytes(groundwork);
        } catch (TooLargeException e) {
            return new Estimate(method.name(), null, false, e.problem());
        }
        long maxBytes = groundwork.options.maxBytes();
        long available = groundwork.work.availableBytes();
        String needs = "It needs " + Bytes.describe(bytes) + ", ";
        if (bytes > maxBytes) {
            return new Estimate(
                    method.name(), bytes, false, needs + "and maxBytes is " + Bytes.describe(maxBytes) + ".");
        }
        return new Estimate(
                method.name(),
                bytes,
                bytes <= available,
                needs + "and the heap available to Milepost is " + Bytes.describe(available) + ".");
    }

    private static String alternatives(OracleMethod refused, Groundwork groundwork) {
        return METHODS.stream()
                .filter(method -> method != refused)
                .map(method -> estimate(method, groundwork))
                .filter(Estimate::fits)
                .map(estimate -> "'" + estimate.method() + "' with "
                        + Bytes.describe(Objects.requireNonNull(estimate.requiredBytes())))
                .collect(Collectors.joining(" or ", "Use method ", "."));
    }
}
