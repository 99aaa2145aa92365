package dev.hindcast.cli;

import dev.hindcast.pipeline.Listener;
import dev.hindcast.text.Wording;
import java.io.PrintWriter;
import java.time.Duration;

/** Progress and warnings on standard error: one line that is redrawn on a terminal, and now and then a new one in a log. */
final class Terminal implements Listener {
    private static final Duration REDRAW = Duration.ofMillis(100);
    private static final Duration LOG = Duration.ofSeconds(5);

    private final PrintWriter err;
    private final boolean interactive = Boolean.getBoolean("hindcast.terminal");
    private long total;
    private long reused;
    private long done;
    private long began;
    private long shown;

    Terminal(PrintWriter err) {
        this.err = err;
    }

    @Override
    public void status(String message) {
        err.println(Wording.printable(message));
    }

    @Override
    public void warning(String message) {
        status("warning: " + message);
    }

    @Override
    public synchronized void begin(long fits, long alreadyDone) {
        total = fits;
        reused = alreadyDone;
        done = alreadyDone;
        began = System.nanoTime();
        if (reused > 0) {
            status("Reusing " + Wording.count(reused, "fit") + " from the store");
        }
        show();
    }

    @Override
    public synchronized void advance(int fits) {
        done += fits;
        if (System.nanoTime() - shown > (interactive ? REDRAW : LOG).toNanos()) {
            show();
        }
    }

    @Override
    public synchronized void end() {
        show();
        if (interactive) {
            err.println();
        }
    }

    private void show() {
        shown = System.nanoTime();
        String line = "Fitting: " + 100 * done / Math.max(1, total) + "% of " + Wording.count(total, "fit") + ", "
                + Duration.ofNanos(shown - began).toSeconds() + " s";
        err.print(interactive ? "\r" + line : line + System.lineSeparator());
        err.flush();
    }
}
