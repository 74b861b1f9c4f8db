package org.milepost.tools.data;

import java.io.PrintStream;
import java.util.Locale;

/** Hears how far a load has come. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (things, done, total) -> {};

    /** Called with {@code done} at 0 and then after each batch. */
    void report(String things, int done, int total);

    /** Prints a line for each kind of thing and a dot for each batch, which suits terminals and logs alike. */
    static Progress printingTo(PrintStream out) {
        return (things, done, total) -> {
            out.print(done == 0 ? String.format(Locale.ROOT, "Loading %,d %s ", total, things) : ".");
            if (done == total) {
                out.println(" done");
            }
            out.flush();
        };
    }
}
