package dev.lockstep.tools.tlc.internal.cache;

import dev.lockstep.io.InputException;
import dev.lockstep.io.SafeText;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.SymbolNode;
import tlc2.tool.impl.FastTool;
import tlc2.tool.impl.Tool;
import util.FilenameToStream;

/**
 * The one door to the caches. {@code -Dlockstep.cachesOff=all}, or a list such as {@code
 * values,states}, switches them off, which must change nothing but the speed.
 */
public final class Caches {
  private static final String PROPERTY = "lockstep.cachesOff";

  /** These lean on how the bundled build of TLC evaluates, or on what its operators do. */
  private static final Set<Cache> BUNDLED_ONLY =
      Set.of(Cache.NAMES, Cache.VALUES, Cache.PRIMES, Cache.SORTING, Cache.STATES);

  private final Set<Cache> on = EnumSet.allOf(Cache.class);
  private final boolean bundled;

  /** Takes whether TLC is the bundled one. */
  public Caches(boolean bundled) {
    this.bundled = bundled;
    for (String name : System.getProperty(PROPERTY, "").split(",")) {
      on.removeAll(named(name.strip()));
    }
    if (!bundled) {
      on.removeAll(BUNDLED_ONLY);
    }
  }

  private static List<Cache> named(String name) {
    List<Cache> caches =
        Stream.of(Cache.values())
            .filter(cache -> name.equals("all") || cache.name().equalsIgnoreCase(name))
            .toList();
    if (caches.isEmpty() && !name.isEmpty()) {
      String known = Arrays.toString(Cache.values()).toLowerCase(Locale.ROOT);
      throw new InputException(
          SafeText.line("-D" + PROPERTY + ": '" + name + "' is neither all nor one of " + known));
    }
    return caches;
  }

  public boolean has(Cache cache) {
    return on.contains(cache);
  }

  /** Loads a spec into TLC's own evaluator, or into ours if any of its caches is on. */
  public Tool load(String module, String config, FilenameToStream resolver) {
    return bundled && Stream.of(Cache.NAMES, Cache.VALUES, Cache.SORTING).anyMatch(this::has)
        ? CachingTool.load(module, config, resolver, this)
        : new FastTool(module, config, resolver);
  }

  /** Makes situations and notes affordable where TLC's own evaluator runs them. */
  public static void prepareObservers(Tool tool, Iterable<SymbolNode> observers) {
    if (!(tool instanceof CachingTool)) {
      PrimedCall.install(tool, observers);
    }
  }

  /** The innermost expression that was being evaluated when this was thrown, if that is known. */
  public static @Nullable SemanticNode origin(Tool tool, Throwable thrown) {
    return tool instanceof CachingTool caching ? caching.origin(thrown) : null;
  }
}
