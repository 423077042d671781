package dev.lockstep.conformance.internal.search;

import dev.lockstep.conformance.internal.script.Ordering;
import dev.lockstep.node.Setup;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** All that the nodes of one DAG are told at the start. */
final class Setting {
  static final String STAKE = "Stake";
  private static final int DEPLOYED_GC_DEPTH = 50;

  private final Form form;
  private final Setup first;
  private final List<Integer> stakes;
  private final int quorum;

  Setting(Form form, Map<String, Object> constants, List<Integer> coin) {
    this.form = form;
    this.first = Setup.of(form.description(), 1, constants, coin);
    this.stakes = first.stakes();
    this.quorum = first.quorum();
  }

  Form form() {
    return form;
  }

  Setup setup(int process) {
    return Setup.of(form.description(), process, first.constants(), first.coin());
  }

  Map<String, Object> constants() {
    return first.constants();
  }

  List<Integer> coin() {
    return first.coin();
  }

  int size() {
    return first.n();
  }

  int faults() {
    return first.f();
  }

  int quorum() {
    return quorum;
  }

  List<Integer> stakes() {
    return stakes;
  }

  int stake(int process) {
    return stakes.get(process - 1);
  }

  boolean hasEqualStakes() {
    return quorum + faults() == size();
  }

  /** Whether the leaders are 1, 2, 3 and so on, which a protocol may insist on. */
  boolean leadsInTurn() {
    return form.coin() == Ordering.Coin.PROCESSES && coin().equals(inTurn(size()));
  }

  static List<Integer> inTurn(int n) {
    return IntStream.rangeClosed(1, n).boxed().toList();
  }

  /** With a floor so low that it hides nothing in a short DAG, if the protocol has one. */
  Setting forgettingLate() {
    Map<String, Object> constants = new HashMap<>(constants());
    constants.computeIfPresent(
        "GcDepth",
        (name, depth) ->
            depth instanceof Integer rounds ? Math.max(rounds, DEPLOYED_GC_DEPTH) : depth);
    return new Setting(form, constants, coin());
  }

  /** F stays, and with it every constant that is worked out from F. */
  Setting with(List<Integer> otherStakes, List<Integer> otherCoin) {
    Map<String, Object> constants = new HashMap<>(constants());
    constants.put("N", otherStakes.size());
    constants.put(STAKE, List.copyOf(otherStakes));
    return new Setting(form, constants, otherCoin);
  }

  /** As many processes as together may fail, so long as two are left to compare. */
  Set<Integer> minority(Random random) {
    List<Integer> processes = new ArrayList<>(inTurn(size()));
    Collections.shuffle(processes, random);
    Set<Integer> chosen = new TreeSet<>();
    int room = faults();
    for (int process : processes) {
      if (stake(process) <= room && chosen.size() < size() - 2) {
        room -= stake(process);
        chosen.add(process);
      }
    }
    return chosen;
  }
}
