package dev.lockstep.tools.bundle;

import dev.lockstep.replay.JavaValues;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelState;
import dev.lockstep.tools.walk.Ending;
import dev.lockstep.tools.walk.Move;
import dev.lockstep.tools.walk.Walk;
import dev.lockstep.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * A Hashgraph schedule at N = 5 that is too rare for the search to find: both first events of the
 * Byzantine process become famous. Only the calls are scripted; TLC works out every state.
 */
final class TwoFamousForks {
  private static final List<Integer> CORRECT = List.of(1, 2, 3, 4);
  private static final int BYZANTINE = 5;

  private final Model model;
  private final List<Move> moves = new ArrayList<>();
  private final int[] newest = new int[BYZANTINE];
  private ModelState state;
  private int lastId = 1000;

  private TwoFamousForks(Model model, ModelState initial) {
    this.model = model;
    this.state = initial;
  }

  static Walk walk(Model model) {
    ModelState initial = model.initial(new Random(1));
    TwoFamousForks script = new TwoFamousForks(model, initial);
    script.play();
    return new Walk(initial, script.moves, Ending.GOAL);
  }

  private void play() {
    take("Corrupt", Map.of("p", BYZANTINE));
    take("Propose", Map.of("p", 1, "block", "tx-a"));
    splitTheFirstVotes(fork(), fork());
    for (int turn = 0; !model.atGoal(state); turn++) {
      create(turn % 4 + 1, newest[(turn + 3) % 4 + 1]);
    }
  }

  /** Two witnesses of frame 2 see one fork and two the other, and a tie is a vote of yes. */
  private void splitTheFirstVotes(int oneFork, int otherFork) {
    CORRECT.forEach(p -> create(p, 0));
    int[] first = newest.clone();
    CORRECT.forEach(p -> gather(p, first));
    int[] informed = newest.clone();
    create(1, oneFork);
    gather(1, informed);
    create(2, newest[1]);
    create(3, otherFork);
    gather(3, informed);
    create(4, newest[3]);
  }

  private int fork() {
    record Event(int creator, String block, int time, int selfParent, int otherParent) {}

    int id = ++lastId;
    Event event = new Event(BYZANTINE, "forged-" + id, 1, 0, 0);
    take("Forge", Map.of("p", BYZANTINE, "id", id, "v", event));
    send(BYZANTINE, id);
    return id;
  }

  private void gather(int process, int[] events) {
    CORRECT.stream().filter(q -> q != process).forEach(q -> create(process, events[q]));
  }

  private void create(int process, int other) {
    int id = ++lastId;
    take("Create", Map.of("p", process, "id", id, "other", other, "time", id - 1000));
    newest[process] = id;
    send(process, id);
  }

  private void send(int sender, int id) {
    CORRECT.stream()
        .filter(p -> p != sender)
        .forEach(p -> take("Receive", Map.of("p", p, "id", id)));
  }

  private void take(String action, Map<String, Object> arguments) {
    Map<String, Value> values = new HashMap<>();
    arguments.forEach((name, value) -> values.put(name, JavaValues.toValue(value)));
    Move move =
        model.matching(state, action, values).stream()
            .flatMap(instance -> model.outcomes(instance).stream())
            .map(step -> Move.settle(model, step))
            .findFirst()
            .orElseThrow(() -> new IllegalStateException("the spec disables " + action + values));
    moves.add(move);
    state = move.after();
  }
}
