package dev.lockstep.tools.cli;

import static dev.lockstep.tools.terminal.Plural.count;

import dev.lockstep.conformance.BundledTraces;
import dev.lockstep.conformance.internal.script.Blocks;
import dev.lockstep.conformance.internal.script.Descriptions;
import dev.lockstep.conformance.reference.Mutants;
import dev.lockstep.node.Part;
import dev.lockstep.node.ProtocolDescription;
import dev.lockstep.tools.terminal.ExitCode;
import dev.lockstep.tools.terminal.JsonOption;
import dev.lockstep.tools.terminal.Terminal;
import dev.lockstep.tools.tlc.BundledProtocol;
import dev.lockstep.trace.Header;
import dev.lockstep.trace.Trace;
import dev.lockstep.trace.TraceReader;
import dev.lockstep.trace.TraceSource;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "list",
    description = "List the protocols, the bundled traces or the mutants.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  lockstep list",
      "  lockstep list traces --protocol hashgraph",
      "  lockstep list mutants --json"
    })
final class ListCommand implements Callable<Integer> {
  enum Subject {
    PROTOCOLS,
    TRACES,
    MUTANTS;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private interface Row {
    String name();

    String description();
  }

  record ProtocolRow(
      String name,
      String description,
      String construction,
      String ordering,
      List<String> parameters,
      List<String> parts)
      implements Row {}

  record TraceRow(
      String name, String protocol, String description, int n, long steps, List<String> situations)
      implements Row {}

  record MutantRow(String name, String protocol, String description) implements Row {}

  @Parameters(
      arity = "0..1",
      paramLabel = "WHAT",
      description = "protocols (default), traces or mutants.")
  Subject subject = Subject.PROTOCOLS;

  @Option(
      names = "--protocol",
      paramLabel = "P",
      description = "Only those of this protocol; may be repeated.")
  Set<String> protocols = new HashSet<>();

  @Mixin JsonOption json;
  @Mixin Terminal terminal;

  @Override
  public Integer call() {
    protocols.forEach(BundledProtocol::named);
    List<Row> rows =
        BundledTraces.protocolNames().stream()
            .filter(protocol -> protocols.isEmpty() || protocols.contains(protocol))
            .flatMap(this::rows)
            .toList();
    if (json.enabled()) {
      json.print(rows);
    } else {
      int width = rows.stream().mapToInt(row -> row.name().length()).max().orElse(0);
      rows.forEach(
          row ->
              terminal.println(
                  row.name() + " ".repeat(width - row.name().length() + 2) + row.description()));
    }
    return ExitCode.OK;
  }

  private Stream<Row> rows(String protocol) {
    List<TraceSource> traces = BundledTraces.ofNames(Set.of(protocol));
    return switch (subject) {
      case PROTOCOLS -> Stream.of(describe(traces.get(0)));
      case TRACES -> traces.stream().map(trace -> row(protocol, trace.load()));
      case MUTANTS ->
          Mutants.ofNames(Set.of(protocol)).stream()
              .map(mutant -> new MutantRow(mutant.name(), protocol, mutant.description()));
    };
  }

  private static Row row(String protocol, Trace trace) {
    Header header = trace.header();
    int n = Objects.requireNonNull(header.constants().get("N")).asInt();
    long steps = trace.steps().stream().filter(step -> !header.isInternal(step)).count();
    List<String> situations =
        trace.steps().stream().flatMap(step -> step.situations().stream()).toList();
    String description =
        "N = %d, %s, %s".formatted(n, count(steps, "step"), count(situations.size(), "situation"));
    return new TraceRow(trace.name(), protocol, description, n, steps, situations);
  }

  private static Row describe(TraceSource trace) {
    try (TraceReader reader = trace.open()) {
      ProtocolDescription protocol = Descriptions.read(reader.header()).orElseThrow();
      return new ProtocolRow(
          protocol.name(),
          protocol.summary(),
          protocol.construction(),
          protocol.ordering(),
          protocol.parameters(),
          Blocks.of(protocol).parts().stream().map(Part::toString).toList());
    }
  }
}
