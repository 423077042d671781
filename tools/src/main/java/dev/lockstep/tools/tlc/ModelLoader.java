package dev.lockstep.tools.tlc;

import dev.lockstep.io.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.net.MalformedURLException;
import java.net.URL;
import java.nio.file.Path;

/** Gives each model its own copy of TLC. */
final class ModelLoader {
  private ModelLoader() {}

  static Model load(ModelSource source) {
    ModelFiles files = ModelFiles.stage(source);
    TlcClassLoader loader =
        new TlcClassLoader(files.classpath().stream().map(ModelLoader::url).toArray(URL[]::new));
    Runnable release = () -> release(files, loader);
    try {
      return (Model)
          loader
              .loadClass(TlcClassLoader.ISOLATED + "model.TlcModel")
              .getConstructor(ModelFiles.class, Runnable.class)
              .newInstance(files, release);
    } catch (ReflectiveOperationException | LinkageError e) {
      release.run();
      Throwable cause = e instanceof InvocationTargetException ? e.getCause() : e;
      if (cause instanceof InputException input) {
        throw input;
      } else if (cause instanceof LinkageError && source.tla2tools() != null) {
        throw new InputException(
            source.tla2tools() + ": this build of TLC cannot be driven: " + cause, e);
      }
      throw new IllegalStateException("cannot load " + source.spec() + ": " + cause, e);
    }
  }

  private static void release(ModelFiles files, TlcClassLoader loader) {
    files.close();
    try {
      loader.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static URL url(Path path) {
    try {
      return path.toUri().toURL();
    } catch (MalformedURLException e) {
      throw InputException.of(path, e);
    }
  }
}
