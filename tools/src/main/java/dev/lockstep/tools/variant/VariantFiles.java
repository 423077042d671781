package dev.lockstep.tools.variant;

import dev.lockstep.io.AtomicFile;
import dev.lockstep.io.InputException;
import dev.lockstep.io.SafeText;
import dev.lockstep.tools.tlc.BundledProtocol;
import dev.lockstep.tools.tlc.BundledSpecs;
import dev.lockstep.tools.tlc.ModelSource;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A variant that is still the same as its protocol. Both of its models take every rule from its one
 * module, so a change is one edit, and the model that is checked cannot part from the one that
 * makes traces.
 */
public final class VariantFiles {
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9]{0,39}(-[a-z0-9]{1,40}){0,4}");
  private static final Pattern CONSTANTS =
      Pattern.compile("^CONSTANTS?\\b.*\\R", Pattern.MULTILINE);
  private static final List<String> MODELS = List.of("Traces", "Check");

  private final String protocol;
  private final String name;
  private final String base;
  private final String module;
  private final String specs;
  private final List<Rule> rules;

  public VariantFiles(String protocol, String name) {
    this.protocol = BundledProtocol.named(protocol).name();
    if (!NAME.matcher(name).matches()) {
      throw new InputException(
          SafeText.line(
              "'"
                  + name
                  + "' cannot name a protocol: use lower-case words and hyphens, as in my-"
                  + protocol));
    }
    this.name = name;
    this.base = ModelSource.moduleOf(protocol);
    this.module = ModelSource.moduleOf(name);
    this.specs = Rule.withExtended(base);
    this.rules = Rule.in(specs);
    // A file system may not tell cases apart, and the standard modules are not bundled.
    Stream<String> taken =
        Stream.concat(
            BundledSpecs.list().stream(),
            Stream.of(
                "/Integers.", "/Naturals.", "/Sequences.", "/FiniteSets.", "/Bags.", "/Reals."));
    String own = "(?i).*/" + module + "(" + String.join("|", MODELS) + ")?\\..*";
    if (taken.anyMatch(file -> file.matches(own))) {
      throw new InputException(
          "there is a module " + module + " already; choose another name than " + name);
    }
  }

  /** The name of the module with the rules. Those of its models end in Traces and Check. */
  public String module() {
    return module;
  }

  /** Writes all the files or none, and never over another. */
  public void writeTo(Path folder) {
    Map<String, String> files = new LinkedHashMap<>();
    files.put(module + ".tla", rulesModule());
    for (String model : MODELS) {
      files.put(
          module + model + ".tla",
          "---- MODULE %s ----\nEXTENDS %s, %s\n====\n"
              .formatted(module + model, module, base + model));
      files.put(module + model + ".cfg", config(model));
    }
    for (String file : files.keySet()) {
      if (Files.exists(folder.resolve(file), LinkOption.NOFOLLOW_LINKS)) {
        throw new InputException(
            folder.resolve(file) + ": exists already, and init overwrites nothing");
      }
    }
    List<AtomicFile> drafts = new ArrayList<>();
    try {
      for (Map.Entry<String, String> file : files.entrySet()) {
        AtomicFile draft = AtomicFile.create(folder.resolve(file.getKey()));
        drafts.add(draft);
        draft.stream().write(file.getValue().getBytes(StandardCharsets.UTF_8));
      }
      drafts.forEach(AtomicFile::commit);
    } catch (IOException e) {
      throw InputException.of(folder, e);
    } finally {
      drafts.forEach(AtomicFile::close);
    }
  }

  private String rulesModule() {
    StringBuilder text =
        new StringBuilder(
            """
            ---- MODULE %s ----
            \\* A variant of %s. To change a rule, edit the right-hand side of its
            \\* definition below: both .cfg files put each MyRule in the place of Rule.
            EXTENDS %s
            """
                .formatted(module, protocol, base));
    for (Rule rule : rules) {
      String inherited = inherited(rule);
      text.append("\n\\* ").append(rule.about()).append('\n');
      Rule.definition(inherited, specs).stream()
          .flatMap(String::lines)
          .forEach(line -> text.append("\\*   ").append(line).append('\n'));
      text.append(
          "My%s%s == %s%s\n"
              .formatted(rule.name(), rule.parameters(), inherited, rule.parameters()));
    }
    return text + "====\n";
  }

  /** The protocol may have replaced a rule of its blocks itself. */
  private String inherited(Rule rule) {
    return replacement(rule)
        .matcher(bundledConfig("Traces"))
        .results()
        .map(it -> it.group(1))
        .filter(own -> Rule.definition(own, specs).isPresent())
        .findFirst()
        .orElse("Default_" + rule.name());
  }

  private String config(String model) {
    String text = bundledConfig(model);
    StringBuilder own = new StringBuilder();
    if (model.equals("Traces")) {
      own.append(
          "  Protocol = \"%s\"\n  \\* ProtocolSummary = \"One line about %s\"\n\n"
              .formatted(name, name));
    }
    for (Rule rule : rules) {
      text = replacement(rule).matcher(text).replaceAll("");
      own.append("  %s <- My%s\n".formatted(rule.name(), rule.name()));
    }
    return CONSTANTS.matcher(text).replaceFirst("$0" + Matcher.quoteReplacement(own + "\n"));
  }

  private String bundledConfig(String model) {
    return BundledSpecs.text(base + model + ".cfg").orElseThrow();
  }

  private static Pattern replacement(Rule rule) {
    return Pattern.compile("^ *" + rule.name() + " *<- *(\\w+).*\\R", Pattern.MULTILINE);
  }
}
