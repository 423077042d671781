package dev.lockstep.tools.tlc;

import dev.lockstep.io.InputException;
import dev.lockstep.io.SafeText;
import dev.lockstep.trace.Header;
import java.util.Iterator;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The MODEL options, as a picocli mixin. */
public final class ModelOptions {
  @Option(
      names = "--protocol",
      paramLabel = "P",
      completionCandidates = Protocols.class,
      description = "A bundled model: ${COMPLETION-CANDIDATES}.")
  private @Nullable String protocol;

  @Mixin private SpecOptions spec = new SpecOptions();

  /** The protocol, if the model was given as one. */
  public @Nullable String protocol() {
    return protocol;
  }

  /** Whether {@code --protocol} or {@code --spec} was given. */
  public boolean isGiven() {
    return protocol != null || spec.isGiven();
  }

  /** Whether {@code --spec} was given. */
  public boolean hasSpec() {
    return spec.isGiven();
  }

  /** What {@code --const} says, as text. */
  public Map<String, String> constants() {
    return spec.assignments();
  }

  /** The model named on the command line. */
  public ModelSource source() {
    if (protocol != null && spec.isGiven()) {
      throw new InputException("give --protocol or --spec, not both");
    }
    return protocol == null ? spec.source() : refine(ModelSource.ofProtocol(protocol));
  }

  /** The model named on the command line, or else the bundled one that a trace's header names. */
  public ModelSource sourceFor(Header header, String traceName) {
    String own = header.protocol();
    if (protocol != null && own != null && !protocol.equals(own)) {
      throw new InputException(
          SafeText.line(traceName + ": is a trace of " + own + ", not of " + protocol));
    } else if (isGiven()) {
      return source();
    } else if (own == null) {
      throw new InputException(
          SafeText.line(traceName) + ": it names no protocol; give --protocol P or --spec M.tla");
    }
    return refine(ModelSource.ofProtocol(own));
  }

  /** Runs work on the model for a trace, as {@link SpecOptions#runFor} does. */
  public <T> T runFor(
      Header header, String traceName, Consumer<String> notes, Function<Model, T> work) {
    return spec.runFor(sourceFor(header, traceName), header, notes, work);
  }

  /** Applies every option but {@code --protocol} and {@code --spec} to a model. */
  public ModelSource refine(ModelSource base) {
    return spec.refine(base);
  }

  /** Lists the protocols for help and completion. */
  public static final class Protocols implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return ModelSource.PROTOCOLS.iterator();
    }
  }
}
