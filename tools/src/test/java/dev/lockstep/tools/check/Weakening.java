package dev.lockstep.tools.check;

import dev.lockstep.tools.tlc.ModelSource;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A wrong definition to put in place of the one with its name, and the invariants of an exhaustive
 * model that must then fail. Those of a model are the paragraphs of {@code weakenings/MODEL.txt}.
 *
 * @param parameters as declared, with their brackets; empty if there are none
 * @param body all that follows the parameters
 */
record Weakening(
    String model,
    String summary,
    List<String> violates,
    String name,
    String parameters,
    String body) {

  private static final String SUFFIX = ".txt";
  private static final Pattern PARAGRAPH =
      Pattern.compile(
          """
          \\\\\\* (?<summary>.+)
          \\\\\\* Violates: (?<violates>\\w+( \\w+)*)
          (?<name>\\w+)(?<parameters>\\([^=]*\\))?(?<body>\\s*==(?s:.+))\
          """);

  /** The models that have a file. */
  static List<String> models() throws IOException {
    try (Stream<Path> files = Files.list(folder())) {
      return files.map(file -> file.getFileName().toString().replace(SUFFIX, "")).sorted().toList();
    }
  }

  static List<Weakening> all() throws IOException {
    List<Weakening> all = new ArrayList<>();
    for (String model : models()) {
      all.addAll(of(model));
    }
    return all;
  }

  static List<Weakening> of(String model) throws IOException {
    String text = String.join("\n", Files.readAllLines(folder().resolve(model + SUFFIX)));
    return Stream.of(text.strip().split("\n\\s*\n")).map(each -> parse(model, each)).toList();
  }

  static Weakening parse(String model, String paragraph) {
    Matcher parts = PARAGRAPH.matcher(paragraph);
    if (!parts.matches() || parts.group("body").contains("\\* Violates:")) {
      throw new AssertionError(
          "weakenings/%s%s: expected a comment, \"\\* Violates: NAMES\" and a definition, but found:%n%s"
              .formatted(model, SUFFIX, paragraph));
    }
    return new Weakening(
        model,
        parts.group("summary"),
        List.of(parts.group("violates").split(" ")),
        parts.group("name"),
        parts.group("parameters") == null ? "" : parts.group("parameters"),
        parts.group("body"));
  }

  private static Path folder() throws IOException {
    try {
      return Path.of(Weakening.class.getResource("weakenings").toURI());
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }

  /** The model with this definition in place of its own. */
  ModelSource applied(Path folder) throws IOException {
    return Explorer.extended(model, definedAs("Weakened"), folder)
        .withConstants(Map.of(name, "<- Weakened"));
  }

  /**
   * TLA+ that parses only if the model has what is replaced, with the same parameters, and all that
   * the replacement uses. It defines two names that end in the number.
   */
  String probe(int number) {
    String arguments = parameters.replaceAll("\\([_, ]+\\)", "");
    return "%s\nReplaced%d%s == %s%s"
        .formatted(definedAs("Weakened" + number), number, parameters, name, arguments);
  }

  /** Keeps every column, since TLA+ reads lists by their alignment. */
  private String definedAs(String other) {
    return other + "\n" + " ".repeat(name.length()) + parameters + body;
  }

  @Override
  public String toString() {
    return model + ": " + summary;
  }
}
