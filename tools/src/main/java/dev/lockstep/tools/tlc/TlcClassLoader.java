package dev.lockstep.tools.tlc;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;

/**
 * Holds one copy of TLC, which keeps the loaded spec in static fields, and of the code that calls
 * it. The rest of Lockstep is shared with the caller.
 */
final class TlcClassLoader extends URLClassLoader {
  static final String ISOLATED = "dev.lockstep.tools.tlc.internal.";
  private static final String BRIDGE = "tlc2.tool.impl.OpenTool";

  private final ClassLoader shared = TlcClassLoader.class.getClassLoader();

  TlcClassLoader(URL[] classpath) {
    super("tlc", classpath, ClassLoader.getPlatformClassLoader());
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    if (name.startsWith(ISOLATED) || name.equals(BRIDGE)) {
      return defineAfresh(name);
    }
    return name.startsWith("dev.lockstep.") ? shared.loadClass(name) : super.findClass(name);
  }

  private Class<?> defineAfresh(String name) throws ClassNotFoundException {
    try (InputStream in = shared.getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (in == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] code = in.readAllBytes();
      return defineClass(name, code, 0, code.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }
}
