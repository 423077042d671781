package dev.lockstep.replay;

import static dev.lockstep.value.TlaParser.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class JavaValuesTest {
  private enum Phase {
    OPEN
  }

  @ModelValues
  private enum Server {
    s1
  }

  @ModelValues
  private record Client(String name) {}

  private record Order(
      Phase phase, Map<Server, Set<Client>> seen, List<Long> log, boolean paid, BigInteger sum) {}

  @Test
  void plainJavaConvertsBothWays() {
    Order order =
        new Order(
            Phase.OPEN,
            Map.of(Server.s1, Set.of(new Client("c"))),
            List.of(4L),
            true,
            BigInteger.TEN);
    String text =
        "[phase |-> \"OPEN\", seen |-> (s1 :> {c}), log |-> <<4>>, paid |-> TRUE, sum |-> 10]";
    assertThat(JavaValues.toValue(order)).isEqualTo(parse(text));
    assertThat(JavaValues.fromValue(parse(text), Order.class)).isEqualTo(order);
    assertThat(JavaValues.fromValue(parse("3"), int.class)).isEqualTo(3);
  }

  @Test
  void arraysQueuesAndMapsFromOneAreSequences() {
    for (Object object :
        List.of(new int[] {7, 8}, new ArrayDeque<>(List.of(7, 8)), Map.of(1, 7, 2, 8))) {
      assertThat(JavaValues.toValue(object)).isEqualTo(parse("<<7, 8>>"));
    }
  }

  @Test
  void whatHasNoTlaFormIsNamed() {
    List<Object> cycle = new ArrayList<>();
    cycle.add(cycle);
    assertThatThrownBy(() -> JavaValues.toValue(cycle)).hasMessageContaining("contain itself");
    assertThatThrownBy(() -> JavaValues.toValue(List.of(0.5))).hasMessageContaining("Double");
    assertThatThrownBy(() -> JavaValues.toValue(Map.of(1, 1, 1L, 2)))
        .hasMessageContaining("two keys");
    assertThatThrownBy(() -> JavaValues.fromValue(parse("\"SHUT\""), Phase.class))
        .hasMessage("cannot convert \"SHUT\" to one of [OPEN]");
  }
}
