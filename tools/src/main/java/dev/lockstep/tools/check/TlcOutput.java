package dev.lockstep.tools.check;

import dev.lockstep.io.SafeText;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What TLC says in {@code -tool} mode, but for the states of a counterexample. */
final class TlcOutput {
  private static final Pattern START = Pattern.compile("@!@!@STARTMSG (\\d+):(\\d+) @!@!@$");
  private static final Pattern END = Pattern.compile("@!@!@ENDMSG \\d+ @!@!@$");
  private static final Pattern COUNTS =
      Pattern.compile(
          "([\\d,]+) states generated.*?, ([\\d,]+) distinct.*?, ([\\d,]+) states left");
  private static final Pattern NAME = Pattern.compile("(?:Invariant|[Pp]roperty) (.+?) (is|was) v");
  private static final Pattern ASSERTION =
      Pattern.compile("Assert evaluated to FALSE; the second argument was:\\s*(.*)");
  private static final Pattern LOST_WORKER = Pattern.compile("worker cache statistic|dead worker");
  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final int LONGEST_MESSAGE = 2000;

  // Codes and severities, from tlc2.output.EC and MP.
  private static final Set<Integer> FAULTS = Set.of(1, 2);
  private static final int WARNING = 3;
  private static final Set<Integer> NAMED_VIOLATIONS = Set.of(2107, 2108, 2110, 2112);
  private static final Set<Integer> TRACE_HEADINGS = Set.of(2121, 2264);
  private static final int DEADLOCK = 2114;
  private static final int TEMPORAL_VIOLATION = 2116;
  private static final int FINISHED = 2186;
  private static final int SUCCESS = 2193;
  private static final int DEPTH = 2194;
  private static final int FINAL_COUNTS = 2199;
  private static final int PROGRESS = 2200;
  private static final int SERVER_READY = 7000;
  private static final int WORKER_JOINED = 7001;
  private static final int WORKER_LOST = 7002;

  private final Listener listener;
  private final Runnable serverReady;
  private final List<String> errors = new ArrayList<>();
  private @Nullable String violated;
  private String lastLine = "";
  private boolean success;
  private boolean finished;
  private boolean traced;
  private long generated;
  private long distinct;
  private long queued = -1;
  private long depth;

  TlcOutput(Listener listener, Runnable serverReady) {
    this.listener = listener;
    this.serverReady = serverReady;
  }

  /** Reads until TLC has finished, or has died. All from the first error on is copied. */
  void read(BufferedReader lines, Writer fromFirstError) throws IOException {
    StringBuilder text = new StringBuilder();
    int code = 0;
    int severity = 0;
    int nesting = 0;
    boolean copying = false;
    while (!finished) {
      String line = lines.readLine();
      if (line == null) {
        return;
      }
      Matcher start = START.matcher(line);
      if (start.find()) {
        // An error holds its cause as a message of its own.
        if (nesting++ == 0) {
          code = Integer.parseInt(start.group(1));
          severity = Integer.parseInt(start.group(2));
          copying |= FAULTS.contains(severity);
          text.setLength(0);
        }
      } else if (END.matcher(line).find() && nesting > 0) {
        if (--nesting == 0) {
          accept(code, severity, SafeText.abbreviate(text.toString().strip(), LONGEST_MESSAGE));
        }
      } else if (!line.isBlank()) {
        // Of a stack trace, the cause says more than the frames.
        lastLine = line.startsWith("\t") ? lastLine : line;
        text.append(text.length() <= LONGEST_MESSAGE ? line + "\n" : "");
      }
      if (copying) {
        fromFirstError.write(line + "\n");
      }
    }
  }

  private void accept(int code, int severity, String text) {
    if (FAULTS.contains(severity)) {
      fault(code, text);
    } else if (severity == WARNING && !LOST_WORKER.matcher(text).find()) {
      listener.warn("TLC: " + text);
    }
    switch (code) {
      case SUCCESS -> success = true;
      case FINISHED -> finished = true;
      case DEPTH -> depth = NUMBER.matcher(text).results().mapToLong(n -> number(n.group())).sum();
      case FINAL_COUNTS, PROGRESS -> count(text);
      case SERVER_READY -> serverReady.run();
      case WORKER_JOINED -> listener.note("a worker thread joined");
      case WORKER_LOST -> listener.note("a worker thread was lost; its states go to the others");
      default -> {}
    }
  }

  private void fault(int code, String text) {
    Matcher name = NAME.matcher(text);
    Matcher assertion = ASSERTION.matcher(text);
    if (TRACE_HEADINGS.contains(code)) {
      traced = true;
    } else if (violated != null) {
      return;
    } else if (NAMED_VIOLATIONS.contains(code) || code == TEMPORAL_VIOLATION) {
      violated = name.find() ? name.group(1) : "A temporal property";
    } else if (code == DEADLOCK) {
      violated = Violation.DEADLOCK;
    } else if (assertion.find()) {
      violated = "The assertion " + assertion.group(1);
    } else {
      errors.add(text);
    }
  }

  private void count(String text) {
    Matcher counts = COUNTS.matcher(text);
    if (counts.find()) {
      generated = number(counts.group(1));
      distinct = number(counts.group(2));
      queued = number(counts.group(3));
      listener.progress(distinct);
    }
  }

  private static long number(String digits) {
    return Long.parseLong(digits.replace(",", ""));
  }

  /** TLC's server claims success after some errors, so its word is not enough. */
  boolean isExhausted() {
    return success && finished && queued == 0 && !traced && violated == null && errors.isEmpty();
  }

  /** Whether TLC printed a behaviour, with or without saying what is wrong with it. */
  boolean hasTrace() {
    return traced;
  }

  Optional<String> violated() {
    return Optional.ofNullable(violated);
  }

  /** Why the search is neither exhausted nor ended by a violation. */
  String problem() {
    return errors.isEmpty()
        ? "TLC stopped before it finished; its last words were: "
            + SafeText.abbreviate(lastLine, LONGEST_MESSAGE)
        : String.join("\n", errors);
  }

  Extent.Search extent() {
    return new Extent.Search(distinct, generated, depth);
  }
}
