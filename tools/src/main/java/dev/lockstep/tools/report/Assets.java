package dev.lockstep.tools.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The scripts and styles beside this class. A page that is opened from disk cannot import a module,
 * so they are joined into one script, each in a scope of its own. Only named imports and exported
 * declarations are understood, and ESLint allows no others.
 */
final class Assets {
  private static final Pattern IMPORT =
      Pattern.compile("^import (\\{[^}]*}) from \"\\./([\\w.-]+)\";$", Pattern.MULTILINE);
  private static final Pattern EXPORT =
      Pattern.compile("^export (?=(?:function|class|const) (\\w+))", Pattern.MULTILINE);

  private Assets() {}

  /** The module and all that it imports, as one script. */
  static String script(String entry) {
    StringBuilder script = new StringBuilder("const modules = {};\n");
    append(entry, new HashSet<>(), script);
    return script.toString();
  }

  private static void append(String name, Set<String> seen, StringBuilder script) {
    if (!seen.add(name)) {
      return;
    }
    String source = read(name);
    IMPORT.matcher(source).results().forEach(found -> append(found.group(2), seen, script));
    String exports =
        EXPORT.matcher(source).results().map(r -> r.group(1)).collect(Collectors.joining(", "));
    String linked = IMPORT.matcher(source).replaceAll("const $1 = modules[\"$2\"];");
    script.append("modules[\"").append(name).append("\"] = (() => {\n");
    script.append(EXPORT.matcher(linked).replaceAll(""));
    script.append("return { ").append(exports).append(" };\n})();\n");
  }

  /** With line feeds only: a browser turns CRLF into them before it checks a script's hash. */
  static String read(String name) {
    try (InputStream in = Objects.requireNonNull(Assets.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
