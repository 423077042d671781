package dev.lockstep.conformance.internal.child;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.InputCoercionException;
import dev.lockstep.io.InputException;
import dev.lockstep.io.SafeText;
import dev.lockstep.process.internal.ProcessTree;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A child process that has completed the handshake: one line out, one line back. */
public final class Child {
  private static final JsonFactory JSON =
      new JsonFactoryBuilder()
          .rootValueSeparator((String) null)
          .disable(JsonFactory.Feature.CHARSET_DETECTION)
          .build();
  private static final long EXIT_MILLIS = 1000;
  private static final int ERROR_LIMIT = 2000;

  private final ProcessTree tree;
  private final JsonGenerator requests;
  private final ReplyLines replies;
  private final StderrTail stderr;
  private @Nullable Hello hello;
  private volatile boolean killed;
  private long seq = -1;
  private boolean answered;
  private @Nullable String error;

  private Child(ProcessTree tree) throws IOException {
    this.tree = tree;
    this.requests = JSON.createGenerator(tree.process().getOutputStream());
    this.replies = new ReplyLines(tree.process().getInputStream());
    this.stderr = new StderrTail(tree.process().getErrorStream());
  }

  /** Starts a command and shakes hands with it, or throws an {@link InputException}. */
  @SuppressWarnings("FutureReturnValueIgnored") // The kill shows as the end of the pipe.
  public static Child start(String command, Duration limit) {
    Child child;
    try {
      child = new Child(ProcessTree.start(command));
    } catch (IOException e) {
      throw new InputException("cannot start '" + command + "': " + e.getMessage(), e);
    }
    CompletableFuture<Boolean> done = new CompletableFuture<>();
    done.completeOnTimeout(false, limit.toMillis(), TimeUnit.MILLISECONDS)
        .thenAccept(child::killUnless);
    try {
      Hello.Reader reply = new Hello.Reader();
      child.exchange("hello", json -> json.writeNumberField("version", Hello.VERSION), reply);
      child.hello = reply.hello();
      done.complete(true);
      child.tree.survey();
      return child;
    } catch (ChildFault fault) {
      String problem =
          done.complete(false)
              ? fault.problem()
              : "it gave no answer within "
                  + describe(limit)
                  + "; does it end its reply with a line break, and flush?";
      String written =
          child.stderr().lines().map(line -> "\n  | " + line).collect(Collectors.joining());
      throw new InputException(
          SafeText.lines(
              "'%s' failed the handshake: %s%s"
                  .formatted(command, problem, written.isEmpty() ? "" : "\nits stderr:" + written)),
          fault);
    }
  }

  /** A time limit in words. */
  public static String describe(Duration limit) {
    return limit.toMillisPart() == 0 ? limit.toSeconds() + " s" : limit.toMillis() + " ms";
  }

  public Hello hello() {
    return Objects.requireNonNull(hello);
  }

  /**
   * Sends a request and reads the reply. After any fault but a reported error, the child is dead.
   */
  void exchange(String op, Wire.Request request, Wire.Fields reply) {
    try {
      if (killed || !roundTrip(op, request)) {
        throw exited();
      }
      read(reply);
    } catch (ChildFault fault) {
      kill();
      throw fault;
    }
    if (error != null) {
      throw new ChildFault(
          "reported an error", "it reported: " + SafeText.abbreviate(error, ERROR_LIMIT));
    }
  }

  private boolean roundTrip(String op, Wire.Request request) {
    try {
      requests.writeStartObject();
      requests.writeNumberField("seq", ++seq);
      requests.writeStringField("op", op);
      request.write(requests);
      requests.writeEndObject();
      requests.writeRaw('\n');
      requests.flush();
      return replies.advance();
    } catch (IOException closedPipe) {
      return false;
    }
  }

  private void read(Wire.Fields reply) {
    answered = false;
    error = null;
    try (JsonParser json = replies.parser(JSON)) {
      json.nextToken();
      Wire.object(json, (name, value) -> readCommon(name, value) || reply.read(name, value));
      if (json.nextToken() != null) {
        throw rubbish("more follows the object");
      } else if (!answered) {
        throw rubbish("it lacks \"seq\":" + seq);
      }
    } catch (InputCoercionException e) {
      throw rubbish("a number is too large");
    } catch (IOException e) {
      throw rubbish("it is not JSON; only replies may go to stdout, and logs to stderr");
    } catch (InputException e) {
      throw rubbish(String.valueOf(e.getMessage()));
    }
  }

  private boolean readCommon(String name, JsonParser json) throws IOException {
    if (name.equals("seq")) {
      answered = json.hasToken(JsonToken.VALUE_NUMBER_INT) && json.getLongValue() == seq;
      if (!answered) {
        throw rubbish("it is not the one reply to request " + seq);
      }
      return true;
    } else if (name.equals("error")) {
      error = Wire.string(json);
      return true;
    }
    return false;
  }

  private ChildFault rubbish(String why) {
    return new ChildFault(
        "bad reply", "it wrote: " + replies.quote() + "\nthat is no valid reply: " + why);
  }

  private ChildFault exited() {
    Process process = tree.process();
    return new ChildFault(
        "exited",
        ProcessTree.exitsWithin(process, EXIT_MILLIS)
            ? "it exited with status " + process.exitValue()
            : "it closed its stdin or stdout");
  }

  public boolean isUsable() {
    return !killed;
  }

  public String stderr() {
    return stderr.text();
  }

  public void forgetStderr() {
    stderr.forget();
  }

  private void killUnless(boolean spared) {
    if (!spared) {
      kill();
    }
  }

  public void kill() {
    killed = true;
    tree.kill();
  }

  /** Closes its stdin, and gives it a moment to exit by itself. */
  public void close() {
    tree.survey();
    try {
      requests.close();
      ProcessTree.exitsWithin(tree.process(), EXIT_MILLIS);
    } catch (IOException e) {
      // It has gone already.
    } finally {
      kill();
    }
  }
}
