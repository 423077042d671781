package dev.lockstep.tools.tlc;

import dev.lockstep.io.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** The TLA+ files that ship with Lockstep. */
public final class BundledSpecs {
  private static final String ROOT = "dev/lockstep/specs/";
  private static final String LANDMARK = "base/Quorums.tla";

  private BundledSpecs() {}

  /** Every file, by its path from the root of the specs, such as {@code base/Quorums.tla}. */
  public static List<String> list() {
    URL landmark = Objects.requireNonNull(loader().getResource(ROOT + LANDMARK), "no specs jar");
    try {
      return landmark.openConnection() instanceof JarURLConnection jar
          ? listJar(Path.of(jar.getJarFileURL().toURI()))
          : listFolder(Path.of(landmark.toURI()).resolveSibling("..").normalize());
    } catch (IOException e) {
      throw InputException.of(landmark, e);
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Copies one of the files that {@link #list} names. */
  public static void copy(String name, Path target) {
    try (InputStream in = Objects.requireNonNull(loader().getResourceAsStream(ROOT + name), name)) {
      Files.write(target, in.readAllBytes());
    } catch (IOException e) {
      throw InputException.of(target, e);
    }
  }

  /** The text of a file that is no proof, by its bare name. */
  public static Optional<String> text(String file) {
    return list().stream()
        .filter(name -> !name.startsWith("proofs/") && name.endsWith("/" + file))
        .findAny()
        .map(
            name -> {
              try (InputStream in =
                  Objects.requireNonNull(loader().getResourceAsStream(ROOT + name), name)) {
                return new String(in.readAllBytes(), StandardCharsets.UTF_8);
              } catch (IOException e) {
                throw InputException.of(name, e);
              }
            });
  }

  /** Copies all but the proofs into one existing folder, which works since names are unique. */
  public static void unpack(Path folder) {
    for (String name : list()) {
      if (!name.startsWith("proofs/")) {
        copy(name, folder.resolve(name.substring(name.lastIndexOf('/') + 1)));
      }
    }
  }

  private static List<String> listJar(Path file) throws IOException {
    try (JarFile jar = new JarFile(file.toFile())) {
      return jar.stream()
          .map(JarEntry::getName)
          .filter(name -> name.startsWith(ROOT) && !name.endsWith("/"))
          .map(name -> name.substring(ROOT.length()))
          .sorted()
          .toList();
    }
  }

  private static List<String> listFolder(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> root.relativize(file).toString().replace('\\', '/'))
          .sorted()
          .toList();
    }
  }

  private static ClassLoader loader() {
    return BundledSpecs.class.getClassLoader();
  }
}
