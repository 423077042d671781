package dev.lockstep.tools.prove;

import dev.lockstep.io.InputException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** The user's own TLA+ proof manager. */
public final class Tlapm {
  static final String HOW_TO_GET_IT =
      "Get a build from https://github.com/tlaplus/tlapm/releases (1.6.0-pre, from July 2026 or"
          + " later) with the back ends Z3, Zenon and LS4. Put it on the PATH, or pass --tlapm FILE.";

  private final String program;
  private final String version;
  private final List<String> options;

  private Tlapm(String program, String version, List<String> options) {
    this.program = program;
    this.version = version;
    this.options = options;
  }

  /**
   * Finds a tlapm that can be strict.
   *
   * @param name a file, or a bare name to look for on the PATH
   * @param stretch multiplies the time that a back end gets for an obligation
   */
  public static Tlapm find(String name, int threads, int stretch) {
    boolean isFile = name.contains("/") || name.contains(File.separator);
    String program = isFile ? Path.of(name).toAbsolutePath().toString() : name;
    try (Workspace workspace = Workspace.create()) {
      if (!workspace.run(List.of(program, "--help")).output().contains("--strict")) {
        throw new InputException(
            name + " has no --strict, so it could pass a proof with gaps. " + HOW_TO_GET_IT);
      }
      String version = workspace.run(List.of(program, "--version")).output();
      return new Tlapm(
          program,
          version.lines().findFirst().orElse("").strip(),
          List.of("--threads", String.valueOf(threads), "--stretch", String.valueOf(stretch)));
    } catch (IOException e) {
      throw new InputException(
          "cannot run " + name + ", the TLA+ proof manager. " + HOW_TO_GET_IT, e);
    }
  }

  public String version() {
    return version;
  }

  /** Checks every proof of a module from a clean cache, given the theorems that it imports. */
  public Outcome check(SpecTree tree, String name) {
    return check(tree, name, List.of());
  }

  /** Checks only the steps on these lines. */
  Outcome check(SpecTree tree, String name, long firstLine, long lastLine) {
    return check(
        tree, name, List.of("--toolbox", String.valueOf(firstLine), String.valueOf(lastLine)));
  }

  private Outcome check(SpecTree tree, String name, List<String> selection) {
    Collection<TlaModule> modules = tree.withImports(name);
    List<String> trusted = modules.stream().flatMap(m -> m.takenOnTrust().stream()).toList();
    if (!trusted.isEmpty()) {
      return new Outcome(name, 0, 0, trusted);
    }
    List<String> command = new ArrayList<>(List.of(program, "--strict"));
    command.addAll(List.of("--method", "smt,zenon", "--cache-dir", "cache"));
    command.addAll(options);
    command.addAll(selection);
    command.add("./" + name + ".tla");
    try (Workspace workspace = Workspace.create()) {
      modules.forEach(workspace::write);
      long start = System.nanoTime();
      Workspace.Exit exit = workspace.run(command);
      double seconds = Math.round((System.nanoTime() - start) / 1e8) / 10.0;
      return Transcript.read(tree.module(name), exit, seconds);
    } catch (IOException e) {
      throw InputException.of(program, e);
    }
  }
}
