package dev.lockstep.format;

import dev.lockstep.io.InputException;
import dev.lockstep.io.internal.Lines;
import dev.lockstep.io.internal.Surroundings;
import dev.lockstep.trace.State;
import dev.lockstep.value.TlaModelValue;
import dev.lockstep.value.Value;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** The states in a TLC log (plain, {@code -tool} or {@code -difftrace}) or a simulation file. */
final class LogFrames implements Frames {
  private static final Set<String> STATE_MESSAGES = Set.of("2216", "2217", "2218", "2122");

  private final Lines lines;
  private final LogLines log;
  private final Consumer<String> warnings;
  private final Map<Integer, Long> loops = new HashMap<>();
  private State previous = State.EMPTY;
  private int traces;

  /** The number of the latest state of the trace being read, or 0 between traces. */
  private long index;

  private String comment = "";
  private boolean inStateMessage;
  private boolean announced;
  private boolean spaced;
  private boolean unassigned;
  private boolean fromTlc;
  private boolean finished = true;
  private long skippedArray;

  /** A state that was not whole: a cut if nothing of its run follows, and corruption otherwise. */
  private @Nullable InputException broken;

  LogFrames(Lines lines, Consumer<String> warnings) {
    this.lines = lines;
    this.log = new LogLines(lines);
    this.warnings = warnings;
  }

  /** Resumes at the first state of a trace that an earlier pass has found. */
  static LogFrames from(Lines lines, long line, Set<String> variables) {
    lines.skipTo(line);
    LogFrames frames = new LogFrames(lines, warning -> {});
    Map<String, Value> known = new LinkedHashMap<>();
    variables.forEach(variable -> known.put(variable, Value.of(false)));
    frames.previous = new State(known);
    frames.inStateMessage = true;
    frames.announced = true;
    return frames;
  }

  @Override
  public @Nullable Frame next() {
    for (String line = log.peek(); line != null; line = log.peek()) {
      log.take("");
      Frame frame = read(line);
      if (frame != null) {
        return frame;
      }
    }
    endRun();
    if (skippedArray > 0 && traces > 0) {
      warn(skippedArray, "this JSON array is skipped, because the file is a TLC log");
    }
    return null;
  }

  private @Nullable Frame read(String line) {
    Matcher state = LogSyntax.STATE.matcher(line);
    if (state.matches() && (state.group(1) != null || inStateMessage)) {
      return numbered(LogSyntax.number(state.group(2)), state.group(3).strip());
    }
    Matcher definition = LogSyntax.DEFINITION.matcher(line);
    if (definition.matches()) {
      log.take(definition.group(2));
      return state(LogSyntax.number(definition.group(1)), comment);
    } else if (LogSyntax.announcesInitialState(line)) {
      return state(1, "");
    }
    remark(line);
    return null;
  }

  private @Nullable Frame numbered(long number, String label) {
    if (label.startsWith("Stuttering")) {
      loop(index);
    } else if (label.startsWith("Back to state")) {
      Matcher back = LogSyntax.BACK.matcher(label);
      loop(back.lookingAt() ? LogSyntax.number(back.group(1)) : number);
    } else if (label.startsWith("<")) {
      requireUtf8(label);
      return state(number, label.substring(1));
    } else if (label.isEmpty() && (announced || inStateMessage)) {
      // Unannounced, these are the unordered states of a plain -dump.
      return state(number, "");
    }
    return null;
  }

  private void remark(String line) {
    Matcher marker = LogSyntax.MARKER.matcher(line);
    Matcher label = LogSyntax.COMMENT.matcher(line);
    Matcher back = LogSyntax.BACK.matcher(line);
    fromTlc |= LogSyntax.isFromTlc(line);
    announced |= line.contains("behavior up to this point") || line.contains("a counter-example");
    unassigned |= line.contains("Successor state is not completely specified");
    if (label.matches()) {
      requireUtf8(line);
      comment = label.group(1);
    } else if (back.lookingAt()) {
      loop(LogSyntax.number(back.group(1)));
    } else if (line.startsWith("TLC2 Version")) {
      endRun();
      previous = State.EMPTY;
      unassigned = false;
    } else if (LogSyntax.FINISH.matcher(line).lookingAt()) {
      failIfBroken();
      finished = true;
    } else if (marker.find() && !line.startsWith("\"")) {
      skip(line.substring(0, marker.start()));
      inStateMessage = marker.group(1).equals("START") && STATE_MESSAGES.contains(marker.group(2));
      log.take(line.substring(marker.end()));
    } else {
      skip(line);
    }
  }

  private void skip(String line) {
    if (Surroundings.isOfTrace(line)) {
      throw lines.error("part of a trace in another format or encoding stands in this TLC log");
    } else if (Surroundings.startsArray(line)) {
      skippedArray = skippedArray == 0 ? lines.number() : skippedArray;
    }
  }

  private @Nullable Frame state(long number, String label) {
    long line = lines.number();
    comment = "";
    Set<String> known = previous.variables().keySet();
    StateBody body = StateBody.read(lines, log, number == 1 ? Set.of() : known);
    boolean bare = body.values().isEmpty() && body.fault() == null;
    if (bare && (number == 1 ? log.peek() != null : number != index + 1)) {
      return null;
    }
    failIfBroken();
    finished = false;
    spaced |= body.isSpaced();
    if (!body.isWhole(known, spaced)) {
      broken = body.fault() != null ? body.fault() : incomplete(line, number);
      return null;
    } else if (!follows(line, number) || isUnassigned(body, line)) {
      return null;
    }
    Map<String, Value> values = new LinkedHashMap<>(number == 1 ? Map.of() : previous.variables());
    values.putAll(body.values());
    previous = new State(values);
    index = number;
    traces += number == 1 ? 1 : 0;
    return new Frame(line, number == 1, Labels.parse(label), previous);
  }

  private void requireUtf8(String label) {
    if (label.indexOf('\ufffd') >= 0) {
      lines.requireUtf8();
    }
  }

  private boolean follows(long line, long number) {
    if (number != 1 && index == 0) {
      warn(line, "state " + number + " is skipped, because the start of its trace is missing");
      return false;
    } else if (number != 1 && number != index + 1) {
      throw InputException.at(
          lines.name(), line, "the log is corrupt: state " + number + " follows state " + index);
    } else if (number != 1 && loops.containsKey(traces - 1)) {
      throw InputException.at(
          lines.name(), line, "the log is corrupt: state " + number + " follows the trace's loop");
    }
    return true;
  }

  private boolean isUnassigned(StateBody body, long line) {
    boolean half = unassigned && body.values().containsValue(new TlaModelValue("null"));
    if (half) {
      warn(line, "this state is left out, because the spec gave some of its variables no value");
    }
    return half;
  }

  private InputException incomplete(long line, long number) {
    return InputException.at(lines.name(), line, "state " + number + " is incomplete");
  }

  private void loop(long target) {
    failIfBroken();
    if (index == 0) {
      return;
    } else if (target < 1 || target > index) {
      throw lines.error("the log is corrupt: the loop goes to state " + target + " of " + index);
    }
    Long earlier = loops.put(traces - 1, target - 1);
    if (earlier != null && earlier != target - 1) {
      throw lines.error("the log is corrupt: the trace has two loops");
    }
  }

  private void failIfBroken() {
    if (broken != null) {
      throw broken;
    }
  }

  private void endRun() {
    if (broken != null && traces == 0) {
      throw new InputException(
          broken.getMessage() + "; the log is cut off before its first whole state", broken);
    } else if (broken != null) {
      warnings.accept(
          broken.getMessage() + "; the log is cut off, and only its whole states are read");
    } else if (!finished) {
      warn(lines.number(), "the log is cut off before TLC finished; its whole states are read");
    }
    broken = null;
    finished = true;
    index = 0;
  }

  private void warn(long line, String text) {
    warnings.accept(lines.name() + ":" + line + ": " + text);
  }

  /** The state, counted from 0, that a trace returns to after its last; known once it is read. */
  @Nullable Long loopOf(int trace) {
    return loops.get(trace);
  }

  boolean isFromTlc() {
    return fromTlc;
  }

  @Override
  public void close() {
    lines.close();
  }
}
