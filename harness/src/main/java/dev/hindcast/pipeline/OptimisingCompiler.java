package dev.hindcast.pipeline;

import java.lang.management.ManagementFactory;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * The JVM's optimising compiler, which the launcher confines to the fits' loops ({@code short-run.directives}) since
 * most runs end before its other work pays off. No result depends on it.
 */
final class OptimisingCompiler {
    /** From about this many fits, compiling everything saves more time than it takes. */
    static final long FITS_OF_A_LONG_RUN = 150_000;

    private OptimisingCompiler() {}

    /** Lets it compile all the code that gets hot from now on. */
    static void unconfine() {
        // Without the launcher's word, any directives are the user's own.
        if (!Boolean.getBoolean("hindcast.shortRunDirectives")) {
            return;
        }
        try {
            ManagementFactory.getPlatformMBeanServer()
                    .invoke(
                            new ObjectName("com.sun.management:type=DiagnosticCommand"),
                            "compilerDirectivesClear",
                            new Object[0],
                            new String[0]);
        } catch (JMException e) {
            // Only HotSpot has this command, and only HotSpot has read the directives.
        }
    }
}
