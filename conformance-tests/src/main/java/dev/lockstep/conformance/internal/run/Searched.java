package dev.lockstep.conformance.internal.run;

import dev.lockstep.conformance.internal.script.Script;
import dev.lockstep.conformance.internal.search.Account;
import dev.lockstep.conformance.internal.search.Prober;
import dev.lockstep.conformance.internal.search.Witness;
import java.util.List;
import java.util.Optional;

/** Makes results of what a search finds. */
public final class Searched {
  /** A run may have many failing traces, so each gets only a little shrinking. */
  private static final long CALLS_TO_SHRINK = 100_000;

  private Searched() {}

  /** Follows a trace that has passed with a search of its DAG. */
  public static Replayed after(Replayed run, Script script, Prober prober) {
    Optional<Replayed.Placed> fault =
        prober
            .probe(script)
            .map(
                found ->
                    placed(
                        found.shrunk(prober, CALLS_TO_SHRINK),
                        run.length(),
                        "the search of its DAG"));
    return run.with(fault, prober.tally());
  }

  /** Plays a witness's orders, and if they agree by now, others. */
  public static Replayed replay(Witness witness, Prober prober) {
    return of(witness.protocol(), prober.replay(witness).or(() -> prober.probe(witness)), prober);
  }

  /** A step is a call: of the witness if there is one, and else of the whole search. */
  public static Replayed of(String protocol, Optional<Witness> found, Prober prober) {
    long steps = found.map(witness -> Math.max(1, witness.calls())).orElse(prober.tally().calls());
    return new Replayed(
        protocol,
        steps,
        steps,
        prober.tally().delivered(),
        List.of(),
        List.of(),
        false,
        found.map(witness -> placed(witness, steps, witness.account().call())),
        prober.tally());
  }

  private static Replayed.Placed placed(Witness witness, long step, String call) {
    Account account = witness.account();
    return new Replayed.Placed(
        account.fault(), step, call, List.of(), List.of(), account.view(), account.stderr());
  }
}
