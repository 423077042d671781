package dev.lockstep.value;

import static dev.lockstep.value.TlaParser.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.io.InputException;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValueTest {
  @Provide
  Arbitrary<Value> values() {
    return AnyValue.value();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          <<"a">>             ; 1 :> "a"
          [a |-> 1, b |-> 2]  ; ("b" :> 2 @@ "a" :> 1)
          1..2                ; {2, 1, 2}
          -1..-2              ; {}
          << >>               ; []
          BOOLEAN             ; {TRUE, FALSE}
          {<<1, 2>>}          ; {(2 :> 2 @@ 1 :> 1)}
          """)
  void spellingsOfOneValueAreEqual(String one, String other) {
    assertThat((Object) parse(one)).isEqualTo(parse(other)).hasSameHashCodeAs(parse(other));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"n1;\"n1\"", "1;\"1\"", "{};<<>>", "{1};<<1>>", "<<1,2>>;<<2,1>>", "<<5>>;2 :> 5"})
  void lookalikesDiffer(String one, String other) {
    assertThat(parse(one)).isNotEqualTo(parse(other));
  }

  @Property(tries = 500, seed = "1")
  void printingThenParsingLosesNothing(@ForAll("values") Value value) {
    assertThat(parse(value.toString())).isEqualTo(value);
  }

  @Property(tries = 300, seed = "2")
  void theOrderIsTotalAndAgreesWithEquality(
      @ForAll("values") Value a, @ForAll("values") Value b, @ForAll("values") Value c) {
    assertThat(Integer.signum(a.compareTo(b))).isEqualTo(-Integer.signum(b.compareTo(a)));
    assertThat(a.compareTo(b) == 0).isEqualTo(a.equals(b));
    assertThat(a.compareTo(b) <= 0 && b.compareTo(c) <= 0 && a.compareTo(c) > 0).isFalse();
  }

  @Test
  void largeSetsAndFunctionsBehaveLikeSortedMaps() {
    Random random = new Random(3);
    TreeMap<Value, Value> expected = new TreeMap<>();
    TlaSet set = TlaSet.EMPTY;
    TlaFunction function = TlaFunction.EMPTY;
    for (int i = 0; i < 30_000; i++) {
      Value key = Value.of(random.nextInt(3000));
      boolean add = random.nextInt(20_000) > i;
      set = add ? set.with(key) : set.without(key);
      function = add ? function.with(key, Value.of(i)) : function.without(key);
      expected.remove(key);
      if (add) {
        expected.put(key, Value.of(i));
      }
      if (i % 1000 == 0) {
        assertThat(set.elements()).isEqualTo(List.copyOf(expected.keySet()));
        assertThat((Object) set).isEqualTo(TlaSet.of(expected.keySet()));
        assertThat(function.values()).isEqualTo(List.copyOf(expected.values()));
        assertThat(function).isEqualTo(TlaFunction.of(expected));
      }
    }
  }

  @Test
  void aFunctionIsASequenceWheneverItsDomainIsOneToN() {
    TlaFunction gap = parse("<<7, 8, 9>>").asFunction().without(Value.of(2));
    assertThat(gap).hasToString("(1 :> 7 @@ 3 :> 9)");
    assertThat(gap.with(Value.of(2), Value.of(0)).append(Value.of(1)))
        .hasToString("<<7, 0, 9, 1>>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"SUBSET (1..30)", "[{1} -> Nat]", "Seq({\"]\"})", "{1} \\X {2}", "1..1000000000"})
  void aSetThatTlcLeftSymbolicIsKeptAsText(String text) {
    assertThat(parse("<<" + text + ", 1>>").asList())
        .containsExactly(new TlaOpaque(text), Value.of(1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "{1,",
        "<<1>",
        "[a |- 1]",
        "\"a",
        "1 2",
        "(1 :> 2 @@ 1 :> 3)",
        "1..x",
        "-",
        "[ |-> 1]"
      })
  void malformedTextIsRefused(String text) {
    assertThatThrownBy(() -> parse(text)).isInstanceOf(InputException.class);
  }

  @Test
  void askingForTheWrongKindNamesBoth() {
    assertThatThrownBy(() -> parse("n1").asInt())
        .hasMessage("expected a 32-bit integer, found a model value: n1");
    assertThatThrownBy(() -> parse("4294967296").asInt()).isInstanceOf(InputException.class);
  }
}
