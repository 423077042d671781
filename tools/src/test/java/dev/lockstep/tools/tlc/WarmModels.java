package dev.lockstep.tools.tlc;

import dev.lockstep.io.InputException;
import java.io.IOException;
import java.lang.reflect.Field;
import java.net.URL;
import java.nio.file.Path;

/**
 * Loads one model after another into the same copy of TLC. A fresh copy costs a second before the
 * JVM has warmed to it, which is far more than a small spec does.
 */
public final class WarmModels implements AutoCloseable {
  private final TlcClassLoader loader;

  public WarmModels() {
    loader =
        new TlcClassLoader(
            new URL[] {tlc2.TLC.class.getProtectionDomain().getCodeSource().getLocation()});
  }

  /** The model before this one must not be used again. */
  public Model load(Path spec) throws ReflectiveOperationException {
    forgetSpec(loader);
    ModelFiles files = ModelFiles.stage(ModelSource.of(spec));
    try {
      return (Model)
          loader
              .loadClass(TlcClassLoader.ISOLATED + "model.TlcModel")
              .getConstructor(ModelFiles.class, Runnable.class)
              .newInstance(files, (Runnable) files::close);
    } catch (ReflectiveOperationException e) {
      files.close();
      if (e.getCause() instanceof InputException input) {
        throw input;
      }
      throw e;
    }
  }

  /** Clears what a copy of TLC keeps of its last spec: the place of each name, and a state. */
  public static void forgetSpec(ClassLoader tlc) throws ReflectiveOperationException {
    Class<?> string = tlc.loadClass("util.UniqueString");
    Object interned = string.getField("internTbl").get(null);
    field(interned.getClass(), "internSource").set(interned, null);
    Field place = field(string, "loc");
    for (Object name : (Object[]) field(interned.getClass(), "table").get(interned)) {
      if (name != null) {
        place.setInt(name, -1);
      }
    }
    tlc.loadClass("tlc2.util.IdThread").getMethod("resetCurrentState").invoke(null);
  }

  private static Field field(Class<?> owner, String name) throws NoSuchFieldException {
    Field field = owner.getDeclaredField(name);
    field.setAccessible(true);
    return field;
  }

  @Override
  public void close() throws IOException {
    loader.close();
  }
}
