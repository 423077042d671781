package dev.lockstep.tools.tlc;

import dev.lockstep.io.AtomicFile;
import dev.lockstep.io.InputException;
import dev.lockstep.tools.scratch.TempFolder;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * A model laid out on disk as TLC needs it: the bundled specs unpacked and the constants written
 * into the configuration, in a temporary folder that closing removes. The user's files stay put.
 */
public final class ModelFiles implements AutoCloseable {
  private static final String STANDARD_MODULES = "tla2sany/StandardModules/";

  private final ModelSource source;
  private final TempFolder temporary;
  private final Path scratch;
  private final List<Path> modulePath = new ArrayList<>();
  private final List<Path> classpath = new ArrayList<>();
  private Config config = new Config("");
  private Expressions expressions = new Expressions(Map.of());

  private ModelFiles(ModelSource source) throws IOException {
    this.source = source;
    this.temporary = TempFolder.create("lockstep-model");
    this.scratch = temporary.path();
  }

  public static ModelFiles stage(ModelSource source) {
    ModelFiles files;
    try {
      files = new ModelFiles(source);
    } catch (IOException e) {
      throw InputException.of("temporary folder", e);
    }
    try {
      files.fill();
      return files;
    } catch (RuntimeException e) {
      files.close();
      throw e;
    }
  }

  public ModelSource source() {
    return source;
  }

  /** The root module, as an absolute path. */
  public Path spec() {
    return locate(source.spec()).toAbsolutePath();
  }

  /** The module to give TLC: the spec's own, or one that extends it with constants' values. */
  public String rootModule() {
    return expressions.needModule() ? Expressions.MODULE : source.module();
  }

  /** Whether a file only carries the values of constants, and is no part of the spec. */
  public boolean isConstants(Path module) {
    return module.startsWith(scratch.resolve("constants"));
  }

  /** The configuration file as it was before any constant was replaced. */
  public Path originalConfig() {
    return locate(source.config());
  }

  /** Writes the configuration with the constants replaced and the named sections left out. */
  public Path writeConfig(Set<String> droppedSections) {
    Path file = scratch.resolve(source.module() + ".cfg");
    try {
      String text = config.without(droppedSections).with(expressions.assignments()).text();
      return Files.writeString(file, text, StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  /** The text of the configuration file, a character a byte, before any constant is replaced. */
  public String configText() {
    return config.text();
  }

  /** The words of the configuration file under these keywords, such as the invariants' names. */
  public List<String> configSection(Set<String> keywords) {
    return config.section(keywords);
  }

  /** The line of the configuration file on which a name first appears, or 0. */
  public int configLineOf(String name) {
    return config.lineOf(name);
  }

  /** The folders to search for modules, in order; jars have been unpacked. */
  public List<Path> modulePath() {
    return List.copyOf(modulePath);
  }

  /** TLC's jar, then the libraries, which may hold Java overrides. */
  public List<Path> classpath() {
    return List.copyOf(classpath);
  }

  /** A folder for anything else that TLC needs to write. */
  public Path scratch() {
    return scratch;
  }

  /** Whether a module is one of TLC's own. */
  public boolean isStandard(Path module) {
    return module.startsWith(scratch.resolve("standard"));
  }

  /** A file's name for messages: bare if it was unpacked, else as the user would type it. */
  public String display(Path file) {
    Path here = Path.of("").toAbsolutePath();
    if (file.startsWith(scratch)) {
      return isConstants(file) ? "--const" : String.valueOf(file.getFileName());
    }
    return (file.startsWith(here) ? here.relativize(file) : file).toString();
  }

  private Path locate(ModelSource.Location file) {
    return file.bundled() ? scratch.resolve("bundled").resolve(file.path()) : file.path();
  }

  private void fill() {
    Path bundled = folder("bundled");
    BundledSpecs.unpack(bundled);
    read(locate(source.spec()));
    config = new Config(read(originalConfig()).replaceFirst("^\u00ef\u00bb\u00bf", ""));
    Path tlc = source.tla2tools() == null ? bundledTlc() : source.tla2tools();
    classpath.add(tlc.toAbsolutePath());
    modulePath.add(Objects.requireNonNull(spec().getParent()));
    for (Path library : source.libraries()) {
      classpath.add(library.toAbsolutePath());
      modulePath.add(
          Files.isDirectory(library)
              ? library.toAbsolutePath()
              : unzip(library, "", folder("lib" + classpath.size())));
    }
    Path standard = unzip(tlc, STANDARD_MODULES, folder("standard"));
    if (!Files.exists(standard.resolve("Naturals.tla"))) {
      throw new InputException(tlc + ": not a tla2tools jar");
    }
    modulePath.addAll(List.of(standard, bundled, stubs()));
    writeExpressions();
  }

  private void writeExpressions() {
    // Newer builds of TLC read negative numbers, so configuration files hold them.
    Map<String, String> constants = new HashMap<>(config.negativeNumbers());
    constants.putAll(source.constants());
    expressions = new Expressions(constants);
    if (expressions.needModule()) {
      Path folder = folder("constants");
      AtomicFile.write(folder.resolve(rootModule() + ".tla"), expressions.module(source.module()));
      modulePath.add(folder);
    }
  }

  /** Latin-1 keeps every byte, whatever the encoding. */
  private static String read(Path file) {
    try {
      return Files.readString(file, StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  private Path folder(String name) {
    try {
      return Files.createDirectories(scratch.resolve(name));
    } catch (IOException e) {
      throw InputException.of(scratch, e);
    }
  }

  private Path stubs() {
    Path folder = folder("stubs");
    try (InputStream in = Objects.requireNonNull(getClass().getResourceAsStream("TLAPS.tla"))) {
      Files.copy(in, folder.resolve("TLAPS.tla"));
      return folder;
    } catch (IOException e) {
      throw InputException.of(folder, e);
    }
  }

  private static Path unzip(Path jar, String prefix, Path folder) {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : zip.stream().filter(e -> isModule(e.getName(), prefix)).toList()) {
        try (InputStream in = zip.getInputStream(entry)) {
          Files.write(
              folder.resolve(entry.getName().substring(prefix.length())), in.readAllBytes());
        }
      }
      return folder;
    } catch (ZipException e) {
      throw new InputException(jar + ": not a jar file", e);
    } catch (IOException e) {
      throw InputException.of(jar, e);
    }
  }

  private static boolean isModule(String entry, String prefix) {
    return entry.startsWith(prefix)
        && entry.endsWith(".tla")
        && entry.substring(prefix.length()).matches("\\w+\\.tla");
  }

  private static Path bundledTlc() {
    try {
      return Path.of(tlc2.TLC.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    temporary.close();
  }
}
