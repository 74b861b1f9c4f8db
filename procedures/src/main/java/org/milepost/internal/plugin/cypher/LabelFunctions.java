package org.milepost.internal.plugin.cypher;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.milepost.api.Labels;
import org.milepost.internal.config.Arguments;
import org.milepost.internal.config.Text;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.UserFunction;

/** Labels that can be stored as properties, and the answers that two of them give with no oracle. */
public final class LabelFunctions extends CypherSurface {
    @UserFunction("milepost.label")
    @Description("Returns a node's self-contained label from an oracle, as bytes that a property can hold.")
    public byte @Nullable [] label(@Name("name") @Nullable String name, @Name("node") @Nullable Node node) {
        if (name == null || node == null) {
            return null;
        }
        return askIndex(
                name,
                oracle -> true,
                () -> Text.quote(name) + " is a graph, which has no labels. Build an oracle on it.",
                built -> compute(
                        1, work -> built.build().label(built.graph().indexOf(node, name), built.nonce(), work)));
    }

    @UserFunction("milepost.labels.distance")
    @Description("Returns the distance from the node of label a to that of label b, or null if there is no path.")
    public @Nullable Double distance(@Name("a") @Nullable Object a, @Name("b") @Nullable Object b) {
        if (a == null || b == null) {
            return null;
        }
        double distance = Labels.distance(bytes("a", a), bytes("b", b));
        return distance < Double.POSITIVE_INFINITY ? distance : null;
    }

    @UserFunction("milepost.labels.reachable")
    @Description("Returns whether there is a path from the node of label a to that of label b.")
    public @Nullable Boolean reachable(@Name("a") @Nullable Object a, @Name("b") @Nullable Object b) {
        return (a == null || b == null) ? null : Labels.reachable(bytes("a", a), bytes("b", b));
    }

    /** Cypher's list operations, and some exports, turn bytes into a list of integers. */
    private static byte[] bytes(String argument, Object label) {
        if (label instanceof byte[] bytes) {
            return bytes;
        }
        List<?> items = label instanceof long[] longs
                ? Arrays.stream(longs).boxed().toList()
                : label instanceof List<?> list ? list : List.of(label);
        byte[] bytes = new byte[items.size()];
        for (int i = 0; i < bytes.length; i++) {
            if (!(items.get(i) instanceof Number number)
                    || number.doubleValue()
                            != (number.longValue() < 0 ? number.byteValue() : number.byteValue() & 0xff)) {
                throw Arguments.invalid(argument, label, "a label as milepost.label returns it");
            }
            bytes[i] = number.byteValue();
        }
        return bytes;
    }
}
