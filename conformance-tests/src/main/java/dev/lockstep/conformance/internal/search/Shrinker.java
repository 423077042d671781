package dev.lockstep.conformance.internal.search;

import dev.lockstep.conformance.internal.judge.Fault;
import dev.lockstep.conformance.internal.script.Ordering;
import dev.lockstep.node.Vertex;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Makes a failure small by taking processes, rounds, vertices and edges out of its DAG. Each
 * candidate is made afresh from its plan, so it is a DAG of the construction like any other.
 */
final class Shrinker {
  private static final int MOST_TURNS = 12;

  private static final Comparator<Finding> SIZE =
      Comparator.<Finding>comparingInt(f -> f.plan().drafts().size())
          .thenComparingInt(f -> f.plan().setting().size())
          .thenComparingInt(f -> f.plan().drafts().stream().mapToInt(d -> d.links().size()).sum())
          .thenComparingInt(f -> f.outputs().stream().mapToInt(o -> o.calls().size()).sum())
          .thenComparingLong(f -> -f.outputs().stream().map(Output::process).distinct().count())
          .thenComparingInt(Shrinker::disorder);

  private final Prober prober;
  private Finding best;
  private long callsLeft;

  private Shrinker(Prober prober, Finding finding, long calls) {
    this.prober = prober;
    this.best = finding;
    this.callsLeft = calls;
  }

  /** Stops early once it has made about so many calls. */
  static Finding shrink(Prober prober, Finding finding, long calls) {
    Shrinker shrinker = new Shrinker(prober, finding, calls);
    Finding before;
    do {
      before = shrinker.best;
      shrinker.dropUnseen();
      shrinker.dropProcesses();
      shrinker.dropFirstRounds();
      shrinker.dropVertices();
      shrinker.dropEdges();
      shrinker.simplifyOrders();
    } while (SIZE.compare(shrinker.best, before) < 0);
    return shrinker.best;
  }

  private boolean attempt(Plan plan, List<Order> orders) {
    if (callsLeft <= 0
        || orders.stream().anyMatch(order -> plan.faulty().contains(order.process()))) {
      return false;
    }
    Trial trial = prober.repeat(plan, orders, best.heals(), false);
    callsLeft -= trial.tally().calls() + 1;
    Optional<Finding> found = trial.finding();
    if (found.filter(f -> f.fault().kind() == Fault.Kind.HUNG).isPresent()) {
      callsLeft = 0;
    }
    Optional<Finding> smaller =
        found.filter(f -> f.fault().key().equals(best.fault().key()) && SIZE.compare(f, best) < 0);
    smaller.ifPresent(f -> best = f);
    return smaller.isPresent();
  }

  private boolean attempt(Plan plan) {
    return attempt(plan, best.orders());
  }

  private void dropUnseen() {
    Dag dag = Dag.verbatim(best.plan());
    BitSet seen =
        dag.history(
            best.orders().stream()
                .flatMap(o -> o.calls().stream())
                .map(dag::place)
                .filter(p -> p >= 0)
                .toList());
    attempt(best.plan().keeping(draft -> seen.get(dag.place(draft.id()))));
  }

  private void dropProcesses() {
    for (int process = best.plan().setting().size(); process >= 1; process--) {
      Setting setting = best.plan().setting();
      if (setting.quorum() - setting.stake(process) <= 2 * setting.faults()) {
        continue;
      }
      int gone = process;
      int n = setting.size() - 1;
      List<Integer> stakes = new ArrayList<>(setting.stakes());
      stakes.remove(gone - 1);
      IntUnaryOperator close = p -> Math.min(n, p > gone ? p - 1 : p);
      List<Integer> coin =
          setting.leadsInTurn()
              ? Setting.inTurn(n)
              : setting.form().coin() == Ordering.Coin.PROCESSES
                  ? setting.coin().stream().map(close::applyAsInt).toList()
                  : setting.coin();
      if (coin.isEmpty() || hasRepeats(setting.coin()) || !hasRepeats(coin)) {
        attemptWithout(gone, setting.with(stakes, coin), close);
      } else {
        attemptWithout(
            gone,
            setting.with(
                stakes,
                setting.coin().stream().filter(p -> p != gone).map(close::applyAsInt).toList()),
            close);
      }
    }
  }

  /** Whether a leader follows itself, which a protocol may forbid. */
  private static boolean hasRepeats(List<Integer> coin) {
    return IntStream.range(0, coin.size())
        .anyMatch(i -> coin.get(i).equals(coin.get((i + 1) % coin.size())));
  }

  private void attemptWithout(int gone, Setting setting, IntUnaryOperator close) {
    Plan rest = best.plan().keeping(draft -> draft.creator() != gone && draft.sender() != gone);
    Set<Integer> faulty = new TreeSet<>(rest.faulty());
    faulty.remove(gone);
    attemptMoved(new Plan(setting, faulty, rest.drafts()), close, 0);
  }

  /** The leaders must move with the rounds: by turning the coin, or else the processes. */
  private void dropFirstRounds() {
    Form form = best.plan().setting().form();
    int top = best.plan().drafts().stream().mapToInt(Draft::round).max().orElse(0);
    for (int rounds = form.hasEvents() ? 0 : Math.min(top, Healing.ROUNDS); rounds >= 1; rounds--) {
      int cut = form.firstRound() + rounds;
      Setting setting = best.plan().setting();
      Plan rest = best.plan().keeping(draft -> draft.round() >= cut);
      int turns =
          form.coin() == Ordering.Coin.PROCESSES
              ? Math.min(Math.min(rounds + 1, setting.coin().size()), MOST_TURNS)
              : 1;
      for (int turn = 0; turn < turns && !rest.drafts().isEmpty(); turn++) {
        boolean inTurn = setting.leadsInTurn();
        List<Integer> coin = new ArrayList<>(setting.coin());
        List<Integer> stakes = new ArrayList<>(setting.stakes());
        int by = inTurn ? turn : 0;
        Collections.rotate(inTurn ? stakes : coin, -turn);
        Plan turned = new Plan(setting.with(stakes, coin), rest.faulty(), rest.drafts());
        if (attemptMoved(turned, p -> Math.floorMod(p - 1 - by, setting.size()) + 1, -rounds)) {
          break;
        }
      }
    }
  }

  private boolean attemptMoved(Plan plan, IntUnaryOperator process, int rounds) {
    return attempt(
        new Plan(
            plan.setting(),
            new TreeSet<>(plan.faulty().stream().map(process::applyAsInt).toList()),
            plan.drafts().stream().map(draft -> draft.moved(process, rounds)).toList()),
        best.orders().stream()
            .map(o -> new Order(process.applyAsInt(o.process()), o.calls()))
            .toList());
  }

  private void dropVertices() {
    for (int run = Math.max(1, best.plan().drafts().size() / 4); run >= 1; run /= 2) {
      for (int end = best.plan().drafts().size(); end >= run; end -= run) {
        List<Draft> drafts = new ArrayList<>(best.plan().drafts());
        if (end <= drafts.size()) {
          drafts.subList(end - run, end).clear();
          attempt(best.plan().with(drafts));
        }
      }
    }
  }

  /** An edge may also move to another vertex, if that leaves some vertex unneeded. */
  private void dropEdges() {
    for (int place = best.plan().drafts().size() - 1;
        place >= 0 && !best.plan().setting().form().hasEvents();
        place--) {
      for (int link = 0;
          place < best.plan().drafts().size()
              && link < best.plan().drafts().get(place).links().size();
          link++) {
        List<Draft> drafts = new ArrayList<>(best.plan().drafts());
        Draft draft = drafts.get(place);
        Vertex.Ref edge = draft.links().get(link);
        drafts.set(
            place,
            draft.withParents(
                without(draft.vertex().parents(), edge),
                without(draft.vertex().weakParents(), edge)));
        if (draft.round() > best.plan().setting().form().firstRound()
            && attempt(best.plan().with(drafts))) {
          link--;
        }
      }
    }
  }

  private static List<Vertex.Ref> without(List<Vertex.Ref> refs, Vertex.Ref one) {
    return refs.stream().filter(ref -> !ref.equals(one)).toList();
  }

  private void simplifyOrders() {
    for (int i = 0; i < best.outputs().size(); i++) {
      Dag dag = Dag.verbatim(best.plan());
      attemptOrder(
          i,
          order ->
              order.with(
                  order.calls().stream().sorted(Comparator.comparingInt(dag::place)).toList()));
      if (best.outputs().stream().map(Output::process).distinct().count() < best.outputs().size()) {
        for (int process : best.plan().correct()) {
          attemptOrder(i, order -> new Order(process, order.calls()));
        }
      }
      for (int call = best.outputs().get(Math.min(i, best.outputs().size() - 1)).calls().size() - 1;
          call >= 0;
          call--) {
        int at = call;
        attemptOrder(
            i,
            order ->
                order.with(
                    IntStream.range(0, order.calls().size())
                        .filter(k -> k != at)
                        .mapToObj(order.calls()::get)
                        .toList()));
      }
    }
  }

  private void attemptOrder(int which, UnaryOperator<Order> edit) {
    List<Order> orders = new ArrayList<>(best.orders());
    if (which < orders.size()) {
      orders.set(which, edit.apply(orders.get(which)));
      attempt(best.plan(), orders);
    }
  }

  /** How often an order steps back from the order in which the vertices were made. */
  private static int disorder(Finding finding) {
    Dag dag = Dag.verbatim(finding.plan());
    int steps = 0;
    for (Output output : finding.outputs()) {
      for (int i = 1; i < output.calls().size(); i++) {
        steps += dag.place(output.calls().get(i)) < dag.place(output.calls().get(i - 1)) ? 1 : 0;
      }
    }
    return steps;
  }
}
