package dev.lockstep.tools.terminal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code --json} mixin. */
public final class JsonOption {
  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  @Option(names = "--json", description = "Print the result as one JSON value.")
  boolean enabled;

  public boolean enabled() {
    return enabled;
  }

  /** Prints records, maps, lists and scalars on stdout, in ASCII so that a terminal is safe. */
  public void print(Object result) {
    try {
      JsonMapper mapper = JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
      command.commandLine().getOut().println(mapper.writeValueAsString(result));
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException("cannot print " + result.getClass() + " as JSON", e);
    }
  }
}
