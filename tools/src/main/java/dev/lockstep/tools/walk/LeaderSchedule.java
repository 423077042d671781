package dev.lockstep.tools.walk;

import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelState;
import dev.lockstep.trace.Header;
import dev.lockstep.value.Value;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * Reports draw waves from the coin. Where a variant's rules put its leaders elsewhere, the header
 * lists them, a wave each, as {@code creator@round}.
 */
public final class LeaderSchedule {
  public static final String KEY = "protocol.leaders";

  private LeaderSchedule() {}

  static Header noteIn(Header header, Model model, ModelState last) {
    if (model.info().description() == null
        || !Stream.of("Leader", "RoundOfLeader", "Default_RoundOfLeader")
            .allMatch(model::defines)) {
      return header;
    }
    int top =
        last.visible().get("vertex").asFunction().values().stream()
            .mapToInt(vertex -> vertex.field("round").asInt())
            .max()
            .orElse(0);
    int offset = header.constants().getOrDefault("FirstLeaderRound", Value.of(1)).asInt() - 1;
    StringJoiner leaders = new StringJoiner(" ");
    boolean usual = true;
    int round = 0;
    for (int wave = 1; wave <= top + 1 && round <= top; wave++) {
      Value w = Value.of(wave);
      Value leader = model.evaluate("Leader", last, w);
      round = model.evaluate("RoundOfLeader", last, w).asInt();
      usual &=
          leader.equals(model.evaluate("Toss", last, w))
              && round == model.evaluate("Default_RoundOfLeader", last, w).asInt() + offset;
      leaders.add(leader + "@" + round);
    }
    return usual ? header : header.withMeta(KEY, leaders.toString());
  }
}
