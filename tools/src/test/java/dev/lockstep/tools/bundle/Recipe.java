package dev.lockstep.tools.bundle;

import dev.lockstep.tools.generate.Strategies;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelSource;
import dev.lockstep.tools.walk.Job;
import dev.lockstep.tools.walk.Recording;
import dev.lockstep.trace.Header;
import dev.lockstep.trace.Trace;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;

/** How a bundled trace is made. Its header holds all of it. */
record Recipe(Setting setting, long index) {
  private static final long SEED = 1;

  /** A protocol, and the constants that differ from its model's, as in "N=5 CoinPeriod=4". */
  record Setting(String protocol, String constants) {
    ModelSource source() {
      Map<String, String> values =
          Arrays.stream(constants.split(" "))
              .map(it -> it.split("="))
              .collect(Collectors.toMap(it -> it[0], it -> it[1]));
      return ModelSource.ofProtocol(protocol).withConstants(values);
    }
  }

  static Recipe of(Header header) {
    Setting setting = new Setting(header.protocol(), header.meta().get("const"));
    return new Recipe(setting, Long.parseLong(header.meta().get("index")));
  }

  Recording record(Model model) {
    return Strategies.guided().trace(model, new Job(SEED, index, null));
  }

  Trace label(Recording recording) {
    Trace trace = recording.trace();
    return new Trace(trace.name(), trace.header().withMeta("const", setting.constants()), trace.steps());
  }
}
