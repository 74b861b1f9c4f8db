package org.milepost.internal.plugin.cypher;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.UserFunction;

/** The plugin's version. It needs no catalog, so it works on any database. */
public final class VersionFunction {
    @UserFunction("milepost.version")
    @Description("Returns the version of Milepost.")
    public String version() throws IOException {
        try (InputStream version = VersionFunction.class.getResourceAsStream("version.txt")) {
            return new String(Objects.requireNonNull(version).readAllBytes(), StandardCharsets.UTF_8).strip();
        }
    }
}
