package dev.lockstep.tools.prove;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lockstep.io.InputException;
import dev.lockstep.tools.tlc.BundledSpecs;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The proofs and the specs they are about, read once: a later edit is neither proved nor hashed.
 */
public final class SpecTree {
  private static final String PROOFS = "proofs";
  private static final List<String> FOLDERS =
      List.of("base", "construction", "ordering", "protocols", PROOFS);

  private final Map<String, TlaModule> modules = new TreeMap<>();

  private SpecTree() {}

  /** The modules that ship with Lockstep. */
  public static SpecTree bundled() {
    SpecTree tree = new SpecTree();
    try (Workspace workspace = Workspace.create()) {
      Path copy = workspace.folder().resolve("module");
      for (String file : BundledSpecs.list()) {
        String folder = file.split("/")[0];
        if (FOLDERS.contains(folder) && file.endsWith(".tla")) {
          BundledSpecs.copy(file, copy);
          tree.add(Path.of("specs", file), folder, copy);
        }
      }
    }
    return tree;
  }

  /** The modules of a folder that is laid out like {@code specs}. */
  public static SpecTree read(Path root) {
    if (!Files.isDirectory(root.resolve(PROOFS))) {
      throw new InputException(root + ": not a folder of specs, since it has no proofs folder");
    }
    SpecTree tree = new SpecTree();
    for (String folder : FOLDERS) {
      if (Files.isDirectory(root.resolve(folder))) {
        try (DirectoryStream<Path> files =
            Files.newDirectoryStream(root.resolve(folder), "*.tla")) {
          files.forEach(file -> tree.add(file, folder, file));
        } catch (IOException e) {
          throw InputException.of(root.resolve(folder), e);
        }
      }
    }
    if (tree.proofs().isEmpty()) {
      throw new InputException(root.resolve(PROOFS) + ": no module holds a theorem");
    }
    return tree;
  }

  /** The names of the modules that hold proofs, each after those that it builds on. */
  public List<String> proofs() {
    return modules.values().stream()
        .filter(TlaModule::isProof)
        .map(module -> Map.entry(module.name(), withImports(module.name()).size()))
        .sorted(Map.Entry.comparingByValue(Comparator.naturalOrder()))
        .map(Map.Entry::getKey)
        .toList();
  }

  TlaModule module(String name) {
    TlaModule module = modules.get(name);
    if (module == null) {
      throw new IllegalArgumentException("no module " + name);
    }
    return module;
  }

  /**
   * A module and all that it imports, but for the standard library, in the order of their names.
   */
  Collection<TlaModule> withImports(String name) {
    Map<String, TlaModule> found = new TreeMap<>();
    collect(name, found);
    return found.values();
  }

  /** Changes when the meaning of a module, or of any that it imports, may have. */
  String hash(String name) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      for (TlaModule module : withImports(name)) {
        digest.update((module.name() + "\n" + module.meaning() + "\n\n").getBytes(ISO_8859_1));
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  SpecTree with(TlaModule replacement) {
    SpecTree tree = new SpecTree();
    tree.modules.putAll(modules);
    tree.modules.put(replacement.name(), replacement);
    return tree;
  }

  private void collect(String name, Map<String, TlaModule> found) {
    TlaModule module = modules.get(name);
    if (module != null && found.putIfAbsent(name, module) == null) {
      module.imports().forEach(imported -> collect(imported, found));
    }
  }

  private void add(Path file, String folder, Path content) {
    String name = String.valueOf(file.getFileName()).replaceFirst("\\.tla$", "");
    try {
      String text = Files.readString(content, ISO_8859_1);
      TlaModule twin =
          modules.put(name, new TlaModule(name, file.toString(), folder.equals(PROOFS), text));
      if (twin != null) {
        throw new InputException(file + ": has the same name as " + twin.file());
      }
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }
}
