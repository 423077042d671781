package dev.lockstep.trace;

import dev.lockstep.value.Value;
import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What a trace says before its first step. Start from {@link #of} and add the rest.
 *
 * @param spec the name of the root module, or "" if unknown
 * @param specHash a digest of the spec's text, or "" if unknown
 * @param partial whether this is a log whose changes are observations: what a step does not mention
 *     is unknown, rather than unchanged
 * @param lossy whether the source wrote sets as sequences, and model values and keys as strings
 * @param meta text by key; under {@code protocol.}, how a protocol describes itself
 */
public record Header(
    String spec,
    String specHash,
    @Nullable String protocol,
    Map<String, Value> constants,
    @Nullable Long seed,
    Set<String> internalActions,
    boolean partial,
    boolean lossy,
    Map<String, String> meta,
    State initial) {

  /** The version of the JSON Lines format that is written, and the newest that is read. */
  public static final int FORMAT_VERSION = 1;

  public Header {
    constants = NamedValues.copyOf(new TreeMap<>(constants));
    internalActions = Collections.unmodifiableSet(new TreeSet<>(internalActions));
    meta = Collections.unmodifiableMap(new TreeMap<>(meta));
  }

  public static Header of(String spec, State initial) {
    return new Header(spec, "", null, Map.of(), null, Set.of(), false, false, Map.of(), initial);
  }

  public Header withSpecHash(String hash) {
    return new Header(
        spec, hash, protocol, constants, seed, internalActions, partial, lossy, meta, initial);
  }

  public Header withProtocol(@Nullable String name) {
    return new Header(
        spec, specHash, name, constants, seed, internalActions, partial, lossy, meta, initial);
  }

  public Header withConstants(Map<String, Value> values) {
    return new Header(
        spec, specHash, protocol, values, seed, internalActions, partial, lossy, meta, initial);
  }

  public Header withSeed(long value) {
    return new Header(
        spec, specHash, protocol, constants, value, internalActions, partial, lossy, meta, initial);
  }

  public Header withInternalActions(Collection<String> names) {
    return new Header(
        spec,
        specHash,
        protocol,
        constants,
        seed,
        Set.copyOf(names),
        partial,
        lossy,
        meta,
        initial);
  }

  public Header withPartial(boolean value) {
    return new Header(
        spec, specHash, protocol, constants, seed, internalActions, value, lossy, meta, initial);
  }

  public Header withLossy(boolean value) {
    return new Header(
        spec, specHash, protocol, constants, seed, internalActions, partial, value, meta, initial);
  }

  public Header withMeta(String key, String text) {
    Map<String, String> more = new TreeMap<>(meta);
    more.put(key, text);
    return new Header(
        spec, specHash, protocol, constants, seed, internalActions, partial, lossy, more, initial);
  }

  public Header withInitial(State state) {
    return new Header(
        spec, specHash, protocol, constants, seed, internalActions, partial, lossy, meta, state);
  }

  public boolean isInternal(Step step) {
    return internalActions.contains(step.action());
  }
}
