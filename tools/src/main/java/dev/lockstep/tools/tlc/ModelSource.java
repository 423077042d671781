package dev.lockstep.tools.tlc;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Where a model comes from.
 *
 * @param libraries folders and jars that hold further modules
 * @param constants replacements, each a value, a TLA+ expression or {@code <- Name}
 * @param internalActions replaces the spec's {@code InternalActions}, unless empty
 * @param tla2tools the TLC to use instead of the bundled one
 */
public record ModelSource(
    Location spec,
    Location config,
    List<Path> libraries,
    Map<String, String> constants,
    List<String> internalActions,
    @Nullable Path tla2tools) {

  /** The protocols that have a bundled trace model. */
  public static final List<String> PROTOCOLS =
      BundledProtocol.ALL.stream().map(BundledProtocol::name).toList();

  /** A file on disk, or a bundled one by its bare name. */
  public record Location(Path path, boolean bundled) {
    @Override
    public String toString() {
      return path.toString();
    }
  }

  public ModelSource {
    libraries = List.copyOf(libraries);
    constants = Collections.unmodifiableMap(new TreeMap<>(constants));
    internalActions = List.copyOf(internalActions);
  }

  /** A module on disk, with the configuration file of the same name beside it. */
  public static ModelSource of(Path spec) {
    String stem = String.valueOf(spec.getFileName()).replaceFirst("\\.tla$", "");
    return of(
        new Location(spec.resolveSibling(stem + ".tla"), false),
        new Location(spec.resolveSibling(stem + ".cfg"), false));
  }

  private static ModelSource of(Location spec, Location config) {
    return new ModelSource(spec, config, List.of(), Map.of(), List.of(), null);
  }

  /** A bundled module and configuration, both named without folder or extension. */
  public static ModelSource bundled(String module, String config) {
    return of(
        new Location(Path.of(module + ".tla"), true), new Location(Path.of(config + ".cfg"), true));
  }

  /** The model that generates a protocol's traces. */
  public static ModelSource ofProtocol(String protocol) {

    String module = moduleOf(BundledProtocol.named(protocol).name()) + "Traces";
    return bundled(module, module);
  }

  /** The name of a protocol's module: {@code MyProtocol} for {@code my-protocol}. */
  public static String moduleOf(String protocol) {
    return Arrays.stream(protocol.split("-"))
        .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
        .collect(Collectors.joining());
  }

  public ModelSource withConfig(Path file) {
    Location location = new Location(file, false);
    return new ModelSource(spec, location, libraries, constants, internalActions, tla2tools);
  }

  public ModelSource withLibraries(List<Path> paths) {
    return new ModelSource(spec, config, paths, constants, internalActions, tla2tools);
  }

  /** Adds to the replacements; of two for one name, the later wins. */
  public ModelSource withConstants(Map<String, String> values) {
    Map<String, String> all = new TreeMap<>(constants);
    all.putAll(values);
    return new ModelSource(spec, config, libraries, all, internalActions, tla2tools);
  }

  public ModelSource withInternalActions(List<String> names) {
    return new ModelSource(spec, config, libraries, constants, names, tla2tools);
  }

  public ModelSource withTla2tools(@Nullable Path jar) {
    return new ModelSource(spec, config, libraries, constants, internalActions, jar);
  }

  /** The name of the root module. */
  public String module() {
    return String.valueOf(spec.path().getFileName()).replaceFirst("\\.tla$", "");
  }
}
