package org.milepost.tools.server;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Describes a server and lays out its home directory. By default it has Milepost alone and no authentication. */
public final class ServerBuilder {
    /** The flags that Neo4j's own start script passes and that its storage engine relies on. */
    private static final List<String> STANDARD_FLAGS = List.of(
            "-XX:+UseG1GC",
            "-Dfile.encoding=UTF-8",
            "--add-opens=java.base/java.nio=ALL-UNNAMED",
            "--add-opens=java.base/java.io=ALL-UNNAMED",
            "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED");

    private final Path home;
    private final Set<Plugin> plugins = EnumSet.of(Plugin.MILEPOST);
    private final List<Class<?>> procedureClasses = new ArrayList<>();
    private final Map<String, String> settings = new LinkedHashMap<>();
    private final List<String> jvmFlags = new ArrayList<>();
    private Distribution distribution = Distribution.fromClassPath();
    private boolean auth;
    private @Nullable Path milepostJar;

    ServerBuilder(Path home) {
        this.home = home.toAbsolutePath();
    }

    /** Sets the largest heap, spelled as for {@code -Xmx}: {@code "1g"}. */
    public ServerBuilder heap(String size) {
        return jvmFlag("-Xmx" + size);
    }

    /** Installs exactly these plugins. */
    public ServerBuilder plugins(Plugin... chosen) {
        plugins.clear();
        plugins.addAll(List.of(chosen));
        return this;
    }

    /** Installs this jar as Milepost, in place of the one that has just been built. */
    public ServerBuilder milepostJar(Path jar) {
        milepostJar = jar;
        return this;
    }

    /** Installs one self-contained class of procedures or functions as a plugin of its own. */
    public ServerBuilder procedureClass(Class<?> type) {
        procedureClasses.add(type);
        return this;
    }

    /** With authentication, a new server has the user {@code neo4j}, who must change the password {@code neo4j}. */
    public ServerBuilder auth(boolean enabled) {
        auth = enabled;
        return this;
    }

    /** Adds a line to {@code neo4j.conf}. The addresses and the telemetry settings cannot be overridden. */
    public ServerBuilder setting(String key, String value) {
        settings.put(key, value);
        return this;
    }

    public ServerBuilder jvmFlag(String flag) {
        jvmFlags.add(flag);
        return this;
    }

    public ServerBuilder distribution(Distribution release) {
        distribution = release;
        return this;
    }

    /** Starts the server and waits until it takes queries. Data already in the home directory is kept. */
    public Neo4jServer start() throws IOException {
        Neo4jServer server = new Neo4jServer(this, home);
        server.start();
        return server;
    }

    /** Writes the plugins and the configuration, and returns the command that runs the server. */
    List<String> install(Ports ports) throws IOException {
        Path conf = Files.createDirectories(home.resolve("conf"));
        Files.write(conf.resolve("neo4j.conf"), configuration(ports));

        List<String> command = new ArrayList<>();
        command.add(distribution.javaHome().resolve("bin").resolve("java").toString());
        command.addAll(STANDARD_FLAGS);
        command.addAll(jvmFlags);
        command.addAll(List.of("-cp", installJars(), Launcher.class.getName(), distribution.mainClass()));
        command.addAll(List.of("--home-dir=" + home, "--config-dir=" + conf, "--console-mode"));
        return command;
    }

    /** Returns the class path, with the plugins first as in Neo4j's start script. */
    private String installJars() throws IOException {
        Path pluginDirectory = home.resolve("plugins");
        // An earlier server in this home may have had other plugins.
        Directories.delete(pluginDirectory);
        Files.createDirectories(pluginDirectory);
        List<Path> jars = new ArrayList<>();
        for (Plugin plugin : plugins) {
            if (plugin == Plugin.MILEPOST && milepostJar != null) {
                jars.add(Files.copy(milepostJar, pluginDirectory.resolve(milepostJar.getFileName())));
            } else {
                jars.addAll(plugin.installInto(pluginDirectory));
            }
        }
        for (Class<?> type : procedureClasses) {
            jars.add(ClassJar.write(type, pluginDirectory));
        }
        jars.add(ClassJar.write(Launcher.class, Files.createDirectories(home.resolve("lib"))));
        jars.addAll(distribution.libraries());
        return jars.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }

    private List<String> configuration(Ports ports) {
        Map<String, String> all = new LinkedHashMap<>();
        all.put("dbms.security.auth_enabled", String.valueOf(auth));
        String unrestricted = plugins.stream()
                .flatMap(plugin -> plugin.unrestricted().stream())
                .collect(Collectors.joining(","));
        if (!unrestricted.isEmpty()) {
            all.put("dbms.security.procedures.unrestricted", unrestricted);
        }
        all.putAll(settings);
        all.putAll(distribution.settings());
        all.put("server.default_listen_address", Ports.HOST);
        all.put("server.http.listen_address", Ports.HOST + ":" + ports.http());
        all.put("server.http.advertised_address", Ports.HOST + ":" + ports.http());
        all.put("server.bolt.listen_address", Ports.HOST + ":" + ports.bolt());
        all.put("server.bolt.advertised_address", Ports.HOST + ":" + ports.bolt());
        all.put("dbms.usage_report.enabled", "false");
        all.put("client.allow_telemetry", "false");
        return all.entrySet().stream()
                .map(setting -> setting.getKey() + "=" + setting.getValue())
                .toList();
    }
}
