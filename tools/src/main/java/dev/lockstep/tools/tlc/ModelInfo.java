package dev.lockstep.tools.tlc;

import dev.lockstep.conformance.internal.script.Descriptions;
import dev.lockstep.node.ProtocolDescription;
import dev.lockstep.trace.Header;
import dev.lockstep.value.Value;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a model without taking a step.
 *
 * @param hash a digest of the modules loaded and the configuration file, whatever their line ends
 * @param description what the spec says of its protocol, if it is built on our blocks
 * @param constants the evaluated constants, the protocol's parameters, and the definitions that
 *     {@code --const} replaced
 * @param externalActions the actions of NEXT that are not internal, in the spec's order
 * @param parameters the parameter names of every action that a recorded step may name
 * @param situations in kebab-case, in the spec's order
 */
public record ModelInfo(
    String spec,
    String hash,
    @Nullable String protocol,
    @Nullable ProtocolDescription description,
    Map<String, Value> constants,
    List<String> variables,
    Set<String> hiddenVariables,
    List<String> externalActions,
    Set<String> internalActions,
    Map<String, List<String>> parameters,
    Map<String, Integer> weights,
    List<String> situations,
    boolean hasGoal,
    boolean hasAttempts,
    Obligations obligations) {

  /** The name under which refusals are weighted. */
  public static final String ATTEMPTS = "Attempts";

  /** The base weight of an action, or of {@link #ATTEMPTS}. */
  public int weight(String action) {
    return weights.getOrDefault(action, 1);
  }

  /**
   * Whether the order of internal actions may matter. A protocol's must not, since a node is
   * compared with the spec only once it has settled, in whatever order it likes.
   */
  public boolean internalOrderMatters() {
    return protocol == null && !internalActions.isEmpty();
  }

  /** The header of a trace that starts in this state. */
  public Header header(ModelState initial) {
    Header header =
        Header.of(spec, initial.visible())
            .withSpecHash(hash)
            .withProtocol(protocol)
            .withConstants(constants)
            .withInternalActions(internalActions);
    return description == null ? header : Descriptions.write(header, description);
  }
}
