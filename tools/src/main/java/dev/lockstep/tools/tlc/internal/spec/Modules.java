package dev.lockstep.tools.tlc.internal.spec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.io.InputException;
import dev.lockstep.io.SafeText;
import dev.lockstep.tools.tlc.ModelFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tla2sany.semantic.SemanticNode;
import tla2sany.st.Location;
import util.FilenameToStream;

/** Finds modules for TLC, and remembers which it asked for. */
public final class Modules implements FilenameToStream {
  private final ModelFiles files;
  private final Map<String, Path> loaded = new TreeMap<>();
  private @Nullable String missing;

  public Modules(ModelFiles files) {
    this.files = files;
  }

  @Override
  public File resolve(String name, boolean isModule) {
    String fileName = isModule && !name.endsWith(".tla") ? name + ".tla" : name;
    for (Path folder : files.modulePath()) {
      Path file = folder.resolve(fileName);
      if (Files.isRegularFile(file)) {
        if (fileName.endsWith(".tla")) {
          loaded.put(String.valueOf(file.getFileName()), file);
        }
        return new TLAFile(file.toString(), files.isStandard(file), this);
      }
    }
    if (isModule) {
      missing = fileName.substring(0, fileName.length() - ".tla".length());
    }
    return new TLAFile(files.scratch().resolve(fileName).toString(), false, this);
  }

  @Override
  public String getFullPath() {
    return files.modulePath().toString();
  }

  @Override
  public boolean isStandardModule(String module) {
    return files.isStandard(resolve(module, true).toPath());
  }

  /** Whether a module that has been loaded is one of TLC's own. */
  public boolean isStandard(String module) {
    Path file = loaded.get(module + ".tla");
    return file != null && files.isStandard(file);
  }

  /** The last module that was asked for in vain. */
  @Nullable String missing() {
    return missing;
  }

  /** The file of a module, for messages. */
  String display(String module) {
    Path file = loaded.get(module + ".tla");
    return file == null ? module + ".tla" : files.display(file);
  }

  /** The source text of an expression, on one line. */
  public String quote(SemanticNode node) {
    Location at = node.getLocation();
    Path file = loaded.get(at.source() + ".tla");
    if (file == null) {
      return at.toString();
    }
    String[] lines = text(file).split("\n", -1);
    StringBuilder quoted = new StringBuilder();
    for (int i = at.beginLine(); i <= Math.min(at.endLine(), lines.length); i++) {
      String line = new String(lines[i - 1].getBytes(ISO_8859_1), UTF_8);
      int end = i == at.endLine() ? Math.min(at.endColumn(), line.length()) : line.length();
      int start = i == at.beginLine() ? Math.min(at.beginColumn() - 1, end) : 0;
      quoted.append(line.substring(start, end).replaceFirst("\\\\\\*.*", "")).append(' ');
    }
    return SafeText.abbreviate(quoted.toString().strip().replaceAll("\\s+", " "), 240);
  }

  /** The first loaded module whose text names this one, as {@code file:line}. */
  String firstMentionOf(String module) {
    for (Path file : loaded.values()) {
      String[] lines = text(file).split("\n", -1);
      for (int i = 0; i < lines.length; i++) {
        if (!files.isStandard(file) && lines[i].matches("[^*]*\\b\\Q" + module + "\\E\\b.*")) {
          return files.display(file) + ":" + (i + 1);
        }
      }
    }
    return files.source().spec().toString();
  }

  /** TLC's own modules are left out, so that a newer TLC gives the same hash. */
  public String hash() {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      loaded.values().stream()
          .filter(file -> !files.isStandard(file) && !files.isConstants(file))
          .forEach(file -> digest.update(bytes(file)));
      return HexFormat.of().formatHex(digest.digest(bytes(files.originalConfig())), 0, 8);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  private static byte[] bytes(Path file) {
    return (text(file) + '\0').getBytes(ISO_8859_1);
  }

  private static String text(Path file) {
    try {
      return Files.readString(file, ISO_8859_1).replace("\r\n", "\n");
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }
}
