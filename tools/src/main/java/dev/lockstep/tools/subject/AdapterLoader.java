package dev.lockstep.tools.subject;

import dev.lockstep.conformance.Harness;
import dev.lockstep.io.InputException;
import dev.lockstep.node.Node;
import dev.lockstep.node.NodeFactory;
import dev.lockstep.node.Orderer;
import dev.lockstep.node.OrdererFactory;
import dev.lockstep.replay.SpecAdapter;
import java.lang.reflect.Constructor;
import java.util.List;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds a Java adapter of any of the three kinds, by its class or through ServiceLoader. */
final class AdapterLoader {
  private static final List<Class<?>> KINDS =
      List.of(NodeFactory.class, OrdererFactory.class, SpecAdapter.class);
  private static final String KIND_NAMES = "NodeFactory, OrdererFactory or SpecAdapter";

  private AdapterLoader() {}

  /**
   * A harness for the adapter.
   *
   * @param name the adapter's class, or null for the one that the class path provides as a service
   */
  static Harness load(@Nullable String name, String classPath) {
    ClassLoader loader = new UserClassLoader(classPath);
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    try {
      return harness(name == null ? provided(loader) : Class.forName(name, false, loader));
    } catch (ClassNotFoundException e) {
      throw new InputException(
          "there is no class %s %s"
              .formatted(
                  name, classPath.isEmpty() ? "in Lockstep; pass --classpath" : "in " + classPath),
          e);
    } catch (UnsupportedClassVersionError e) {
      throw new InputException(
          "the adapter needs a newer Java; set JAVA_HOME: " + e.getMessage(), e);
    } catch (LinkageError | ServiceConfigurationError e) {
      throw new InputException("cannot load the adapter: " + explain(e), e);
    } finally {
      thread.setContextClassLoader(usual);
    }
  }

  private static Class<?> provided(ClassLoader loader) {
    List<Class<?>> found =
        KINDS.stream()
            .flatMap(kind -> ServiceLoader.load(kind, loader).stream())
            .<Class<?>>map(ServiceLoader.Provider::type)
            .distinct()
            .toList();
    if (found.size() == 1) {
      return found.get(0);
    }
    throw new InputException(
        found.isEmpty()
            ? "no META-INF/services file on the class path names a "
                + KIND_NAMES
                + "; pass --adapter CLASS"
            : "the class path provides several adapters; pick one with --adapter: "
                + found.stream().map(Class::getName).collect(Collectors.joining(", ")));
  }

  private static Harness harness(Class<?> type) {
    if (KINDS.stream().noneMatch(kind -> kind.isAssignableFrom(type))) {
      boolean near = Node.class.isAssignableFrom(type) || Orderer.class.isAssignableFrom(type);
      throw new InputException(
          type.getName()
              + " is no "
              + KIND_NAMES
              + (near ? "; name the factory that makes it" : ""));
    }
    Object adapter = instantiate(type);
    if (adapter instanceof NodeFactory nodes) {
      return Harness.ofNodes(nodes);
    } else if (adapter instanceof OrdererFactory orderers) {
      return Harness.ofOrderers(orderers);
    }
    return Harness.ofSpecAdapter(new Instances(type, new AtomicReference<>(adapter)));
  }

  /** A spec adapter for each trace, so that one left in a bad state harms no other. */
  private record Instances(Class<?> type, AtomicReference<@Nullable Object> spare)
      implements Supplier<SpecAdapter> {
    @Override
    public SpecAdapter get() {
      Thread.currentThread().setContextClassLoader(type.getClassLoader());
      return (SpecAdapter)
          Objects.requireNonNullElseGet(spare.getAndSet(null), () -> instantiate(type));
    }
  }

  private static Object instantiate(Class<?> type) {
    try {
      Constructor<?> constructor = type.getDeclaredConstructor();
      constructor.setAccessible(true);
      return constructor.newInstance();
    } catch (NoSuchMethodException | InstantiationException e) {
      throw new InputException(
          type.getName() + " must be a concrete class whose constructor has no parameters", e);
    } catch (ReflectiveOperationException e) {
      throw new InputException(
          "cannot make a "
              + type.getName()
              + ": "
              + explain(Objects.requireNonNullElse(e.getCause(), e)),
          e);
    }
  }

  private static String explain(Throwable thrown) {
    if (thrown instanceof NoClassDefFoundError) {
      return "the class path lacks " + String.valueOf(thrown.getMessage()).replace('/', '.');
    }
    return thrown.getCause() == null
        ? thrown.toString()
        : thrown + ", caused by " + thrown.getCause();
  }
}
