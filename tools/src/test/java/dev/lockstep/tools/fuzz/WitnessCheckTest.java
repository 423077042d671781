package dev.lockstep.tools.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.conformance.BundledTraces;
import dev.lockstep.conformance.Harness;
import dev.lockstep.conformance.SafetySearch;
import dev.lockstep.conformance.reference.ReferenceOrderers;
import dev.lockstep.io.InputException;
import dev.lockstep.node.Orderer;
import dev.lockstep.node.OrdererFactory;
import dev.lockstep.node.Setup;
import dev.lockstep.node.Shape;
import dev.lockstep.tools.tlc.ModelOptions;
import dev.lockstep.tools.validate.Verdict;
import dev.lockstep.trace.Trace;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The DAGs that are built in Java are behaviours of their constructions' specs. */
class WitnessCheckTest {
  /** Delivers like the reference, if there is one, and fails on meeting one DAG too many. */
  private record Spy(String protocol, Shape shape, boolean[] failing) implements OrdererFactory {
    @Override
    public Set<String> protocolNames() {
      return Set.of(protocol);
    }

    @Override
    public Orderer create(Setup setup) {
      if (failing[0]) {
        throw new IllegalStateException("enough");
      }
      return shape.construction().isEmpty()
          ? new ReferenceOrderers().create(setup)
          : v -> List.of();
    }
  }

  private static Trace dag(String protocol, Shape shape, int number) {
    boolean[] failing = {false};
    SafetySearch search =
        SafetySearch.of(
            Harness.ofOrderers(new Spy(protocol, shape.withStake(true), failing)),
            protocol,
            number);
    for (int i = 0; i <= number; i++) {
      failing[0] = i == number;
      search.next();
    }
    return search.witness().orElseThrow();
  }

  private static void assertAccepted(Trace dag) {
    Verdict verdict = WitnessCheck.of(dag, new ModelOptions());
    assertThat(verdict instanceof Verdict.Rejected rejected ? rejected.message() : "").isEmpty();
    assertThat(verdict.steps()).isGreaterThan(50);
  }

  static List<String> protocols() {
    return BundledTraces.protocolNames();
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("protocols")
  void freshAndMutatedDagsAreAccepted(String protocol) {
    IntStream.of(0, 3, 7, 11, 14)
        .forEach(number -> assertAccepted(dag(protocol, Shape.ANY, number)));
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "reliable-structured, 0",
    "unreliable-structured, 1",
    "unreliable-unstructured, 1",
    "listed-structured, 0"
  })
  void dagOfProtocolWithNoSpecIsJudgedByItsConstruction(String construction, int firstRound) {
    assertAccepted(
        dag("new", Shape.ANY.withConstruction(construction).withFirstRound(firstRound), 1));
  }

  @Test
  void ordererIsNotBlamedForDagThatTheSpecForbids() {
    Trace dag = dag("bullshark", Shape.ANY, 0);
    Trace wrong =
        new Trace(
            "w",
            dag.header(),
            dag.steps().stream().filter(step -> !step.action().equals("Corrupt")).toList());
    assertThatThrownBy(() -> SafetyCampaign.validate(wrong, new ModelOptions(), false))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("the spec does not allow this DAG", "Forge");
  }
}
