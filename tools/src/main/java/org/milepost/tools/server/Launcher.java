package org.milepost.tools.server;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/**
 * The child JVM's main class. It runs Neo4j or Spark until standard input ends, which the operating system sees to however the
 * parent dies, so no server is ever orphaned.
 */
final class Launcher {
    private Launcher() {}

    /** Takes the name of the real main class, then that class's arguments. */
    public static void main(String[] args) throws ReflectiveOperationException {
        Thread watcher = new Thread(Launcher::exitWithParent, "parent-watcher");
        watcher.setDaemon(true);
        watcher.start();
        Object serverArguments = Arrays.copyOfRange(args, 1, args.length);
        Class.forName(args[0]).getMethod("main", String[].class).invoke(null, serverArguments);
    }

    private static void exitWithParent() {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            System.err.println("Lost the parent process: " + e.getMessage());
        }
        System.exit(0);
    }
}
