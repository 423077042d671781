package dev.lockstep.tools.variant;

import dev.lockstep.tools.tlc.BundledSpecs;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A definition that a variant may replace. In a bundled module, it stands under a line {@code \*
 * Rule: ...} and calls {@code Default_NAME}.
 *
 * @param parameters with their parentheses, or ""
 */
record Rule(String name, String parameters, String about) {
  private static final Pattern MARKED =
      Pattern.compile("^\\\\\\* Rule: (.*)\\R(\\w+)(\\(.*?\\))? *==", Pattern.MULTILINE);
  private static final Pattern EXTENDS =
      Pattern.compile("^EXTENDS\\s+(\\w+(?:\\s*,\\s*\\w+)*+)", Pattern.MULTILINE);

  /** The rules in some modules' text, in its order. */
  static List<Rule> in(String modules) {
    return MARKED
        .matcher(modules)
        .results()
        .map(it -> new Rule(it.group(2), Objects.requireNonNullElse(it.group(3), ""), it.group(1)))
        .toList();
  }

  /** The text of a bundled module, after that of all the bundled ones that it extends. */
  static String withExtended(String module) {
    Map<String, String> texts = new LinkedHashMap<>();
    collect(module, texts);
    return String.join("\n", texts.values());
  }

  private static void collect(String module, Map<String, String> texts) {
    if (!texts.containsKey(module)) {
      BundledSpecs.text(module + ".tla")
          .ifPresent(
              text -> {
                EXTENDS
                    .matcher(text)
                    .results()
                    .flatMap(list -> Stream.of(list.group(1).split("\\s*,\\s*")))
                    .forEach(base -> collect(base, texts));
                texts.put(module, text);
              });
    }
  }

  /** A definition as the modules have it, up to the next line that is not indented. */
  static Optional<String> definition(String name, String modules) {
    return Pattern.compile("^" + name + "(\\(.*?\\))? *==.*(\\R +\\S.*)*+", Pattern.MULTILINE)
        .matcher(modules)
        .results()
        .map(MatchResult::group)
        .findFirst();
  }
}
