package dev.lockstep.tools.validate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.io.InputException;
import dev.lockstep.tools.tlc.Fixtures;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.walk.Job;
import dev.lockstep.tools.walk.RandomStrategy;
import dev.lockstep.trace.Change;
import dev.lockstep.trace.Header;
import dev.lockstep.trace.State;
import dev.lockstep.trace.Step;
import dev.lockstep.trace.Trace;
import dev.lockstep.value.TlaModelValue;
import dev.lockstep.value.TlaParser;
import dev.lockstep.value.Value;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ValidationTest {
  private static final Value EAST = new TlaModelValue("east");

  private final Model model = Fixtures.load("Mailroom");

  @AfterAll
  void close() {
    model.close();
  }

  private static Trace log(Step... steps) {
    return new Trace("log", Header.of("", State.EMPTY).withPartial(true), List.of(steps));
  }

  private static Step post(int letter, Change... seen) {
    return new Step("Post", Map.of("d", EAST, "letter", Value.of(letter)), List.of(seen));
  }

  private static Change filed(String letters) {
    return new Change(Change.Kind.PUT, "filed", List.of(EAST), TlaParser.parse(letters));
  }

  private Verdict.Rejected rejected(Trace log, boolean settled) {
    return (Verdict.Rejected) Validation.check(model, log, settled);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aGeneratedTraceIsAccepted(boolean settled) {
    Trace trace = new RandomStrategy().trace(model, new Job(1, 0, 40)).trace();

    assertThat(Validation.check(model, trace, settled)).isInstanceOf(Verdict.Accepted.class);
  }

  @Test
  void internalStepsMayBeLateUnlessTheLogIsSettled() {
    Trace late = log(post(7, filed("<<>>")), post(8, filed("<<8, 7>>")));

    assertThat(Recovery.recover(model, late).steps())
        .extracting(step -> step.action() + step.argument("letter"))
        .containsExactly("Post7", "Post8", "File8", "File7");
    assertThat(rejected(late, true).message())
        .contains("at step 1 of 2", "and then File(d = east, letter = 7)", "spec:  <<7>>")
        .contains("filed' = [filed EXCEPT ![d] = Append(@, letter)]");
  }

  @Test
  void aMissingArgumentIsSettledByWhatIsSeenLater() {
    Step vague = new Step("Post", Map.of("#1", EAST), List.of());

    assertThat(
            Recovery.recover(model, log(vague, post(9, filed("<<3, 9>>")))).steps().get(0).call())
        .isEqualTo("Post(d = east, letter = 3)");
  }

  @Test
  void aDisabledStepShowsItsConjunctAndWhatWasAllowed() {
    assertThat(rejected(log(post(1), post(2), post(3), post(4), post(5)), false).message())
        .contains("at step 4 of 5", "the spec disables this step", "Mailroom.tla:12:6")
        .contains("HasRoom(d)", "Len(filed[d]) + Cardinality(tray[d]) is 3", "Capacity is 3")
        .contains("Post(d = west, letter = 1)", "Dust(d = east)");
  }

  @Test
  void anArgumentOutsideItsSetAndAWrongRefusalAreRejected() {
    assertThat(rejected(log(post(-1)), false).message()).contains("not among those");
    assertThat(rejected(log(Step.refusal("Post", post(1).arguments())), false).message())
        .contains("refused, but the spec enables it");
  }

  @Test
  void editsInAPartialLogAreClaimsAboutTheirPlace() {
    Change gains = new Change(Change.Kind.ADD, "tray", List.of(EAST), Value.of(1));
    Change appends = new Change(Change.Kind.APPEND, "filed", List.of(EAST), Value.of(2));

    assertThat(Validation.check(model, log(post(1, gains), post(2, appends)), false))
        .isInstanceOf(Verdict.Accepted.class);
    assertThat(rejected(log(post(2, gains)), false).rejection().step()).isEqualTo(1);
    assertThat(rejected(log(post(1, appends)), false).rejection().step()).isEqualTo(1);
  }

  @Test
  void aWrongInitialStateIsRejected() {
    Header header = Header.of("", new State(Map.of("posted", Value.of(4))));

    assertThat(rejected(new Trace("log", header, List.of(post(1))), false).message())
        .contains("in the initial state", "posted", "log:   4");
  }

  @Test
  void namesThatTheSpecLacksAreBadInputNotRejections() {
    Map.of(
            new Step("Mail", Map.of(), List.of()),
            "log:2: unknown action Mail",
            new Step("Post", Map.of("desk", EAST), List.of()),
            "log:2: unknown argument desk",
            post(1, Change.put("files", EAST)),
            "log:2: unknown variable files",
            new Step(Step.UNNAMED, Map.of(), List.of()),
            "any spec would do")
        .forEach(
            (step, message) ->
                assertThatThrownBy(() -> Validation.check(model, log(step), false))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(message));
  }

  @Test
  void anExhaustedBudgetIsNoVerdict() {
    Step vague = new Step("Post", Map.of(), List.of());
    Trace log = log(vague, vague, vague, post(1, filed("<<9>>")));

    assertThatThrownBy(() -> Validation.check(model, log, false, 10))
        .hasMessageContaining("no verdict");
    assertThat(rejected(log, false).rejection().step()).isEqualTo(4);
  }
}
