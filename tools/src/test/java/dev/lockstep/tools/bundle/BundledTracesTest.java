package dev.lockstep.tools.bundle;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.conformance.BundledTraces;
import dev.lockstep.node.Protocol;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelSource;
import dev.lockstep.tools.tlc.ModelThreads;
import dev.lockstep.trace.Step;
import dev.lockstep.trace.Trace;
import dev.lockstep.trace.TraceSource;
import dev.lockstep.trace.TraceWriter;
import dev.lockstep.value.TlaFunction;
import dev.lockstep.value.Value;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class BundledTracesTest {
  private static final String REFRESH = "Run .ci/refresh-traces and commit the result.";

  private final List<Trace> traces =
      BundledTraces.ofNames(ModelSource.PROTOCOLS).stream().map(TraceSource::load).toList();

  @TestFactory
  Stream<DynamicTest> theSpecsStillGiveEveryByte() {
    Map<Setting, List<Trace>> bySetting =
        traces.stream().collect(groupingBy(Setting::of, LinkedHashMap::new, Collectors.toList()));
    return bySetting.entrySet().stream()
        .map(
            group ->
                DynamicTest.dynamicTest(
                    group.getKey().protocol() + " " + group.getKey().constants(),
                    () ->
                        assertThat(
                                ModelThreads.<List<String>>run(
                                    group.getKey().source(), it -> stale(it, group.getValue())))
                            .as("Bundled traces that the specs no longer give. " + REFRESH)
                            .isEmpty()));
  }

  @Test
  void aChangedRuleChangesTheStepsAndNotOnlyTheHeader() {
    Trace trace = BundledTraces.of(List.of(Protocol.BULLSHARK)).get(0).load();
    Setting setting = Setting.of(trace);
    ModelSource changed = setting.source().withConstants(Map.of("CommitThreshold", "9"));
    Trace again = ModelThreads.run(changed, model -> setting.regenerate(model, trace).trace());
    assertThat(trace.steps()).anyMatch(step -> step.action().equals("Deliver"));
    assertThat(again.steps()).isNotEmpty().noneMatch(step -> step.action().equals("Deliver"));
  }

  @Test
  void eachProtocolsTracesReachAllItsSituationsAndAreNamedForOne() {
    for (String protocol : ModelSource.PROTOCOLS) {
      List<String> reached = new ArrayList<>();
      for (Trace trace : traces) {
        if (protocol.equals(trace.header().protocol())) {
          List<String> own =
              trace.steps().stream().flatMap(it -> it.situations().stream()).toList();
          assertThat(own).anyMatch(it -> trace.name().startsWith(protocol + "/" + it + "-n"));
          reached.addAll(own);
        }
      }
      // Some situations need unequal stake, so a model that has it names more.
      Trace staked =
          traces.stream()
              .filter(it -> protocol.equals(it.header().protocol()))
              .max(
                  Comparator.comparingInt(
                      it ->
                          Set.copyOf(
                                  it.header()
                                      .constants()
                                      .getOrDefault("Stake", TlaFunction.EMPTY)
                                      .asList())
                              .size()))
              .orElseThrow();
      List<String> named =
          ModelThreads.run(Setting.of(staked).source(), it -> it.info().situations());
      assertThat(named).hasSizeGreaterThan(20);
      assertThat(reached).as(protocol + ". " + REFRESH).containsAll(named);
    }
  }

  @Test
  void noTwoIdsStandForEqualContent() {
    for (Trace trace : traces) {
      Map<String, Value> last = trace.states().get(trace.steps().size()).variables();
      List<Value> contents = new ArrayList<>(last.get("vertex").asFunction().values());
      last.get("malformed").asFunction().values().forEach(it -> contents.add(it.field("vertex")));
      assertThat(contents).as(trace.name()).doesNotHaveDuplicates();
    }
  }

  @Test
  void theyHoldFiveThousandStepsInUnderFiveMegabytesEvenUncompressed() {
    assertThat(
            traces.stream()
                .mapToLong(
                    it -> it.steps().stream().filter(step -> !it.header().isInternal(step)).count())
                .sum())
        .isGreaterThanOrEqualTo(5_000);
    assertThat(BundledTraces.all().stream().mapToLong(it -> text(it.load()).length()).sum())
        .isLessThan(5_000_000);
  }

  private static List<String> stale(Model model, List<Trace> bundled) {
    List<String> stale = new ArrayList<>();
    for (Trace trace : bundled) {
      if (!text(Setting.of(trace).regenerate(model, trace).trace()).equals(text(trace))) {
        stale.add(trace.name());
      }
    }
    return stale;
  }

  private static String text(Trace trace) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TraceWriter writer = TraceWriter.create(bytes, trace.header())) {
      for (Step step : trace.steps()) {
        writer.write(step);
      }
      writer.finish();
    }
    return bytes.toString(StandardCharsets.UTF_8);
  }
}
