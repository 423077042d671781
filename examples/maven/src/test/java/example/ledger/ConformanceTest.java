package example.ledger;

import dev.lockstep.conformance.Conformance;
import dev.lockstep.conformance.Harness;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ConformanceTest {
  @TestFactory
  Stream<DynamicTest> followsDagRider() {
    return Conformance.bundled(Harness.ofNodes(new LedgerNodes()));
  }
}
