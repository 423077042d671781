package dev.lockstep.tools.subject;

import dev.lockstep.tools.terminal.ExitCode;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Keeps an adapter that shares our JVM from spoiling the run: what it prints goes to stderr, and
 * its {@code System.exit(0)} does not pass for our verdict.
 */
final class InProcessGuard {
  private static final long NAP_MILLIS = 20;
  private static final String MAIN_CLASS = "dev.lockstep.tools.cli.Lockstep";

  private InProcessGuard() {}

  /** Does nothing unless the JVM is ours, as it is not in someone's tests. */
  static void install() {
    Thread main = Thread.currentThread();
    StackTraceElement[] stack = main.getStackTrace();
    if (isMain(stack[stack.length - 1])) {
      System.setOut(System.err);
      Runtime.getRuntime()
          .addShutdownHook(new Thread(() -> onShutdown(main), "lockstep-exit-guard"));
    }
  }

  private static void onShutdown(Thread main) {
    Thread.getAllStackTraces()
        .forEach(
            (thread, stack) -> {
              if (isExiting(stack) && !isOurExit(stack)) {
                overrule(thread, main);
              }
            });
  }

  /** The JVM waits for this hook, so the harness has time to fail the trace and do the others. */
  private static void overrule(Thread exiting, Thread main) {
    if (exiting.getName().equals("lockstep-replay")) {
      while (main.isAlive() && !isExiting(main.getStackTrace())) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(NAP_MILLIS));
      }
    } else {
      System.err.println("error: the adapter called System.exit outside any step");
    }
    Runtime.getRuntime().halt(ExitCode.FAILED);
  }

  private static boolean isExiting(StackTraceElement[] stack) {
    return Arrays.stream(stack)
        .anyMatch(
            f -> f.getClassName().equals("java.lang.Runtime") && f.getMethodName().equals("exit"));
  }

  private static boolean isOurExit(StackTraceElement[] stack) {
    return Arrays.stream(stack)
        .filter(f -> f.getModuleName() == null)
        .allMatch(InProcessGuard::isMain);
  }

  private static boolean isMain(StackTraceElement frame) {
    return frame.getClassName().equals(MAIN_CLASS) && frame.getMethodName().equals("main");
  }
}
