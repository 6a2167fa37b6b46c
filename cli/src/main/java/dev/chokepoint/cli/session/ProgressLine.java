package dev.chokepoint.cli.session;

import dev.chokepoint.cli.text.Text;
import dev.chokepoint.result.Progress;
import java.io.Console;
import java.io.PrintStream;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import org.jspecify.annotations.Nullable;

/**
 * One line on a terminal that shows the plan's value and the bound while a solve runs. A clock
 * redraws it, so a quick solve shows nothing and a slow one shows that it is alive. Thread-safe.
 */
final class ProgressLine {
  private static final long PERIOD_MILLIS = 250;

  private final PrintStream terminal;
  private final boolean enabled;
  private @Nullable Timer clock;
  private @Nullable Progress latest;
  private long latestNanos;
  private int width;

  ProgressLine(PrintStream terminal, boolean enabled) {
    this.terminal = terminal;
    this.enabled = enabled;
  }

  /** Whether standard error is a terminal. Java cannot ask that, so the launcher tells. */
  @SuppressWarnings("SystemConsoleNull") // isTerminal is asked where it exists
  static boolean hasTerminal() {
    String told = System.getProperty("chokepoint.terminal");
    if (told != null) {
      return Boolean.parseBoolean(told);
    }
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true; // before Java 22, only a terminal has a console
    }
  }

  /** Sets what the line shows from its next redrawing on. */
  synchronized void show(Progress progress) {
    latest = progress;
    latestNanos = System.nanoTime();
    if (enabled && clock == null) {
      TimerTask redraw =
          new TimerTask() {
            @Override
            public void run() {
              draw();
            }
          };
      clock = new Timer("chokepoint-progress", true);
      clock.schedule(redraw, PERIOD_MILLIS, PERIOD_MILLIS);
    }
  }

  /** Clears the line for other output. */
  synchronized void erase() {
    latest = null;
    if (width > 0) {
      terminal.print("\r" + " ".repeat(width) + "\r");
      width = 0;
    }
  }

  private synchronized void draw() {
    if (latest == null) {
      return;
    }
    String line =
        String.format(
            Locale.ROOT,
            "%.1f s  objective %s  bound %s  gap %s",
            latest.seconds() + (System.nanoTime() - latestNanos) / 1e9,
            Text.rounded(latest.objective()),
            Text.rounded(latest.bound()),
            Text.percent(latest.gap()));
    width = Math.max(width, line.length());
    terminal.print("\r" + line + " ".repeat(width - line.length()));
  }
}
