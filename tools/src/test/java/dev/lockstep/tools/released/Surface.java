package dev.lockstep.tools.released;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.lockstep.conformance.BundledTraces;
import dev.lockstep.conformance.reference.Mutants;
import dev.lockstep.tools.cli.Run;
import dev.lockstep.tools.tlc.BundledSpecs;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All that a user may depend on by name, a line each. Run against a release's jars, {@link #main}
 * prints the record that {@link ReleasedSurfaceTest} holds later builds to.
 */
public final class Surface {
  private static final Pattern COMMAND = Pattern.compile("^  ([a-z]+)  +[A-Z]", Pattern.MULTILINE);
  private static final Pattern FLAG =
      Pattern.compile("^ {2,6}(?:(-\\w), )?(--[\\w-]+)", Pattern.MULTILINE);
  private static final Pattern DEFINITION =
      Pattern.compile("^(\\w+)(\\(.*?\\))? *==", Pattern.MULTILINE);

  private Surface() {}

  public static void main(String[] args) throws IOException {
    lines().forEach(System.out::println);
  }

  static Set<String> lines() throws IOException {
    Set<String> lines = new TreeSet<>();
    new ClassFileImporter()
        .withImportOption(new ImportOption.DoNotIncludeTests())
        .withImportOption(
            location -> !location.contains("/internal/") && !location.contains("/lockstep/tools/"))
        .importPackages("dev.lockstep")
        .forEach(type -> addType(type.reflect(), lines));
    COMMAND
        .matcher(Run.lockstep("--help").out())
        .results()
        .map(it -> it.group(1))
        .forEach(
            command ->
                FLAG.matcher(Run.lockstep(command, "--help").out())
                    .results()
                    .forEach(
                        flag -> {
                          lines.add("flag " + command + " " + flag.group(2));
                          lines.add(
                              "flag " + command + " " + flag.group(flag.group(1) == null ? 2 : 1));
                        }));
    BundledTraces.all().forEach(trace -> lines.add("trace " + trace.name()));
    Mutants.all().forEach(mutant -> lines.add("mutant " + mutant.name()));
    for (String file : BundledSpecs.list()) {
      if (!file.startsWith("proofs/") && file.endsWith(".tla")) {
        addModule(file, lines);
      }
    }
    return lines;
  }

  private static void addType(Class<?> type, Set<String> lines) {
    for (Class<?> outer = type; outer != null; outer = outer.getEnclosingClass()) {
      if (!Modifier.isPublic(outer.getModifiers())) {
        return;
      }
    }
    String name = type.getName();
    lines.add("type " + name);
    Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .forEach(base -> lines.add("extends " + name + " " + base.getName()));
    Stream.of(type.getConstructors())
        .forEach(it -> lines.add("member " + name + " new" + parameters(it)));
    Stream.of(type.getFields())
        .forEach(
            it ->
                lines.add(
                    (it.isEnumConstant() ? "constant " : "member ") + name + " " + it.getName()));
    for (Method method : type.getDeclaredMethods()) {
      if (Modifier.isPublic(method.getModifiers()) && !method.isSynthetic()) {
        String signature = name + " " + method.getName() + parameters(method);
        lines.add(
            "member "
                + signature
                + (Modifier.isStatic(method.getModifiers()) ? " static " : " ")
                + method.getGenericReturnType().getTypeName());
        if (Modifier.isAbstract(method.getModifiers())) {
          lines.add("abstract " + signature);
        }
      }
    }
  }

  private static String parameters(Executable code) {
    return Stream.of(code.getGenericParameterTypes())
        .map(Type::getTypeName)
        .collect(Collectors.joining(", ", "(", ")"));
  }

  /**
   * A definition may move to a module that its old one extends, so it is listed without its own.
   */
  private static void addModule(String file, Set<String> lines) throws IOException {
    lines.add("module " + file.substring(file.lastIndexOf('/') + 1));
    try (InputStream in = Surface.class.getResourceAsStream("/dev/lockstep/specs/" + file)) {
      DEFINITION
          .matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8))
          .results()
          .forEach(
              it ->
                  lines.add(
                      "definition "
                          + it.group(1)
                          + "/"
                          + (it.group(2) == null ? 0 : it.group(2).split(",").length)));
    }
  }
}
