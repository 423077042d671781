package dev.lockstep.tools.oracle;

/** Runs the {@link Oracle} on a range of seeds, and prints each disagreement with its spec. */
public final class OracleRun {
  private OracleRun() {}

  /** Takes the first seed and the number of specs. */
  public static void main(String[] args) throws Exception {
    // TLC leaves threads behind that would keep the JVM alive.
    Thread.currentThread()
        .setUncaughtExceptionHandler(
            (thread, failure) -> {
              failure.printStackTrace();
              System.exit(2);
            });
    long first = Long.parseLong(args[0]);
    int disagreements = 0;
    try (Oracle oracle = new Oracle()) {
      for (long seed = first; seed < first + Long.parseLong(args[1]); seed++) {
        try {
          oracle.compare(seed);
        } catch (AssertionError e) {
          disagreements++;
          System.out.println(e.getMessage());
        }
        if ((seed - first + 1) % 250 == 0) {
          System.err.println("done with seed " + seed);
        }
      }
      System.out.println(disagreements + " disagreements in " + oracle.tally());
    }
    System.exit(disagreements == 0 ? 0 : 1);
  }
}
