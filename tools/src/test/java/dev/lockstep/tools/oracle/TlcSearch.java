package dev.lockstep.tools.oracle;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.PrintStream;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import tlc2.TLC;
import tlc2.TLCGlobals;
import tlc2.tool.Action;
import tlc2.tool.TLCState;
import tlc2.util.IStateWriter;
import util.FilenameToStream;
import util.ToolIO;

/**
 * Runs stock {@code tlc2.TLC} on a spec and listens to its search. It lives in a class loader that
 * holds nothing of Lockstep's, so it answers in strings: first TLC's error code and output, then a
 * row for each initial state and each edge.
 */
public final class TlcSearch implements Function<Path, List<List<String>>> {
  private final Path standard;

  /** TLC's own resolver copies each standard module to a shared folder, whenever it is named. */
  private record Modules(Path own, Path standard) implements FilenameToStream {
    @Override
    public File resolve(String name, boolean isModule) {
      String file = isModule && !name.endsWith(".tla") ? name + ".tla" : name;
      return (Files.exists(own.resolve(file)) ? own : standard).resolve(file).toFile();
    }

    @Override
    public String getFullPath() {
      return own.toString();
    }

    @Override
    public boolean isStandardModule(String name) {
      return Files.exists(standard.resolve(name + ".tla"));
    }
  }

  /** Takes a folder with the standard modules. */
  public TlcSearch(Path standard) {
    this.standard = standard;
  }

  @Override
  public List<List<String>> apply(Path spec) {
    List<List<String>> rows = new ArrayList<>();
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    ToolIO.out = new PrintStream(printed, true, StandardCharsets.UTF_8);
    ToolIO.err = ToolIO.out;
    TLCGlobals.mainChecker = null;
    TLC tlc = new TLC();
    String states = spec.resolveSibling("states").toString();
    if (!tlc.handleParameters(
        new String[] {
          "-deadlock", "-fp", "0", "-fpmem", "0.001", "-metadir", states, spec.toString()
        })) {
      throw new IllegalArgumentException(printed.toString(StandardCharsets.UTF_8));
    }
    tlc.setResolver(new Modules(spec.getParent(), standard));
    try {
      Field writer = TLC.class.getDeclaredField("stateWriter");
      writer.setAccessible(true);
      writer.set(tlc, listener(rows));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("TLC.stateWriter", e);
    }
    int code = tlc.process();
    rows.add(0, List.of("" + code, printed.toString(StandardCharsets.UTF_8)));
    return rows;
  }

  private static Object listener(List<List<String>> rows) {
    return Proxy.newProxyInstance(
        IStateWriter.class.getClassLoader(),
        new Class<?>[] {IStateWriter.class},
        (proxy, method, args) -> {
          if (method.getName().equals("writeState") && args.length == 1) {
            rows.add(List.of(text(args[0])));
          } else if (method.getName().equals("writeState")
              && args[args.length - 1] instanceof Action action) {
            rows.add(
                List.of(
                    text(args[0]), "A" + bound(action, "tag"), bound(action, "i"), text(args[1])));
          }
          return method.getReturnType() == boolean.class ? false : null;
        });
  }

  private static String text(Object state) {
    TLCState values = (TLCState) state;
    return "[x |-> %s, y |-> %s, s |-> %s]"
        .formatted(values.lookup("x"), values.lookup("y"), values.lookup("s"));
  }

  private static String bound(Action action, String name) {
    Object value = action.con.lookup(symbol -> symbol != null && symbol.getName().equals(name));
    return value == null ? "" : value.toString();
  }
}
