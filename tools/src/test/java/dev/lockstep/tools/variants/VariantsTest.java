package dev.lockstep.tools.variants;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.tools.generate.Strategies;
import dev.lockstep.tools.tlc.ModelSource;
import dev.lockstep.tools.tlc.ModelState;
import dev.lockstep.tools.tlc.ModelThreads;
import dev.lockstep.tools.walk.Ending;
import dev.lockstep.tools.walk.Job;
import dev.lockstep.tools.walk.Recording;
import dev.lockstep.tools.walk.Walk;
import dev.lockstep.trace.Trace;
import dev.lockstep.value.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A configuration replaces a rule, and the trace model and the invariants follow. */
class VariantsTest {
  private static ModelSource example(String file) {
    return ModelSource.of(Path.of("../examples/variants", file));
  }

  private static ModelSource bullshark(String changes) {
    return Runs.variant("BullsharkVariants", "Bullshark", changes);
  }

  private static Value vertex(Trace trace, Value id) {
    Value table = trace.states().get(trace.steps().size()).variables().get("vertex");
    return table.asFunction().apply(id);
  }

  private static boolean hasOwnParent(Trace trace, Value vertex) {
    return vertex.field("strong").asSet().elements().stream()
        .anyMatch(id -> vertex(trace, id).field("creator").equals(vertex.field("creator")));
  }

  @Test
  void everyMarkedRuleIsOnlyACallOfItsDefault() throws IOException {
    List<String> rules = new ArrayList<>();
    for (String folder : List.of("construction", "ordering", "protocols")) {
      try (Stream<Path> files = Files.list(Path.of("../specs", folder))) {
        for (Path file : files.toList()) {
          List<String> lines = Files.readAllLines(file);
          for (int i = 1; i < lines.size(); i++) {
            if (lines.get(i - 1).startsWith("\\* Rule: ")) {
              rules.add(lines.get(i));
            }
          }
        }
      }
    }
    assertThat(rules).hasSizeGreaterThan(20).allMatch(it -> it.matches("(.+) == Default_\\1"));
  }

  @Test
  void eagerBullsharkAdmitsAVertexAheadOfItsRound() {
    Recording run =
        Runs.firstThat(
            example("eager-bullshark/EagerBullsharkTraces.tla"),
            it -> it.situations().contains("vertex-ahead-of-round"));

    Trace trace = run.trace();
    int ahead = 0;
    while (!trace.steps().get(ahead).situations().contains("vertex-ahead-of-round")) {
      ahead++;
    }
    assertThat(run.ending()).isEqualTo(Ending.GOAL);
    assertThat(trace.header().protocol()).isEqualTo("eager-bullshark");
    assertThat(trace.steps().get(ahead + 1).action()).isEqualTo("Add");
  }

  @Tag("slow")
  @Test
  void bairdsHashgraphDeliversPastAFork() {
    Recording run =
        Runs.firstThat(
            example("baird-hashgraph/BairdHashgraphTraces.tla"),
            it -> it.ending() != Ending.GOAL || it.situations().contains("fork-delivered"));

    assertThat(run.ending()).isEqualTo(Ending.GOAL);
    assertThat(run.trace().header().protocol()).isEqualTo("baird-hashgraph");
  }

  @Test
  void aProtocolOfOnesOwnRunsUnderDagRidersConfiguration() {
    String constants = "WaveLength<-TriadWaveLength CommitThreshold<-TriadThreshold Batches=1";

    assertThat(Runs.first(Runs.variant("Triad", "DagRider", constants)).ending())
        .isEqualTo(Ending.GOAL);
  }

  @Test
  void theTraceModelFollowsTheRulesOnLeadersAndParents() {
    String rules =
        "RoundOfLeader<-EvenRounds HasRequiredParents<-OwnParentToo MayLinkWeakly<-Never";
    List<Value> flaws = new ArrayList<>();
    Recording run =
        ModelThreads.run(
            bullshark(rules),
            model -> {
              Walk walk = Strategies.adversarial().walk(model, new Job(1, 0, null));
              ModelState last = walk.moves().get(walk.moves().size() - 1).after();
              flaws.addAll(model.evaluate("FlawsOnTheMenu", last).asSet().elements());
              return Recording.of(model, walk, "variant", model.info().header(walk.initial()));
            });

    Trace trace = run.trace();
    assertThat(run.ending()).isEqualTo(Ending.GOAL);
    assertThat(flaws).map(Value::toString).contains("{\"no own parent\"}", "{\"weak link\"}");
    assertThat(Runs.atTheEnd(trace, "vertex"))
        .filteredOn(it -> it.field("round").asInt() > 0)
        .allMatch(it -> hasOwnParent(trace, it) && it.field("weak").asSet().isEmpty());
    assertThat(Runs.atTheEnd(trace, "delivered"))
        .flatMap(batches -> batches.asList())
        .flatMap(batch -> batch.field("anchors").asSet().elements())
        .isNotEmpty()
        .allMatch(id -> vertex(trace, id).field("round").asInt() % 2 == 0);
  }

  @Tag("slow")
  @Test
  void whatIsJustifiedWhileAVertexIsHeldBackIsWhatIsDeliveredLater() {
    String changes = "WaveLength=3 MayAdmitVertex<-UpToOwnRound";
    Recording run =
        Runs.firstThat(
            Runs.variant("CordialMinersVariants", "CordialMiners", changes),
            it -> it.trace().steps().stream().anyMatch(s -> s.notes().containsKey("justified")));

    Value note =
        run.trace().steps().stream()
            .filter(step -> step.notes().containsKey("justified"))
            .findFirst()
            .orElseThrow()
            .notes()
            .get("justified");
    int after = note.field("after").asInt();
    assertThat(run.ending()).isEqualTo(Ending.GOAL);
    assertThat(Runs.atTheEnd(run.trace(), "delivered"))
        .map(batches -> batches.asList())
        .filteredOn(batches -> batches.size() > after)
        .isNotEmpty()
        .allMatch(it -> it.get(after).equals(note.field("batches").asList().get(0)));
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "Bullshark, Leader<-LeaderByProgress, GpcContract|TotalOrder",
    "Bullshark, RoundOfLeader<-EveryRound, GpcContract",
    "Bullshark, HasRequiredParents<-AnyParent, GpcContract",
    "Bullshark, Votes<-AllOfTheLastRound, GpcContract",
    "Bullshark, StakeToCommit<-OneShort, GpcContract",
    "Bullshark, Related<-AllButThePrevious, GpcContract",
    "Bullshark, BatchHolds<-WithGenesis, Integrity",
    "Bullshark, BatchHolds<-AllThatExist, TotalOrder",
    "Bullshark, BatchSortKey<-ByPopularity, TotalOrder",
    "CordialMiners, Votes<-AllThatObserve WaveLength=3, GpcContract",
    "Hashgraph, StronglySeen<-AnyAncestor, VvContract",
    "Aleph, EnoughToDecide<-AnyVoter, FameConsistency"
  })
  void anUnsafeRuleBreaksAnInvariantWithATrace(String protocol, String rule, String invariant) {
    Recording run =
        Runs.firstThat(
            Runs.variant(protocol + "Variants", protocol, rule),
            it -> it.ending() == Ending.BROKEN);

    assertThat(run.error()).isNull();
    assertThat(run.violated()).matches(invariant);
    assertThat(run.trace().steps()).isNotEmpty();
  }
}
