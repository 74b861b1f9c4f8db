package org.milepost.tools.server;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;

/** Hands a server one class of this module without the rest, which would bring the tests and their data along. */
final class ClassJar {
    private ClassJar() {}

    /** Writes a jar that holds the class and those nested in it, and returns its path. */
    static Path write(Class<?> type, Path directory) throws IOException {
        Path jar = directory.resolve(type.getSimpleName() + ".jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (Class<?> member : type.getNestMembers()) {
                String entry = member.getName().replace('.', '/') + ".class";
                try (InputStream bytes = Objects.requireNonNull(member.getResourceAsStream("/" + entry), entry)) {
                    out.putNextEntry(new JarEntry(entry));
                    bytes.transferTo(out);
                }
            }
        }
        return jar;
    }
}
