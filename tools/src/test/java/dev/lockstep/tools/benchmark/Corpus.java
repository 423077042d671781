package dev.lockstep.tools.benchmark;

import dev.lockstep.conformance.Harness;
import dev.lockstep.conformance.Result;
import dev.lockstep.format.TraceFiles;
import dev.lockstep.tools.generate.Strategies;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelSource;
import dev.lockstep.tools.tlc.ModelThreads;
import dev.lockstep.tools.walk.Ending;
import dev.lockstep.tools.walk.Job;
import dev.lockstep.tools.walk.Recording;
import dev.lockstep.trace.TraceSource;
import dev.lockstep.trace.TraceWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Random traces in files, which every replay reads anew. */
record Corpus(List<TraceSource> traces, long steps) {
  /** With a null depth, each trace runs to the model's goal. */
  static Corpus generate(ModelSource source, int count, Integer depth, Path folder) {
    return ModelThreads.run(
        source,
        model -> {
          List<Recording> recordings = new ArrayList<>();
          for (int index = 0; index < count; index++) {
            recordings.add(walk(model, index, depth));
          }
          return write(recordings, folder);
        });
  }

  static Recording walk(Model model, long index, Integer depth) {
    Recording recording = Strategies.random().trace(model, new Job(1, index, depth));
    if (recording.ending() == Ending.BROKEN) {
      throw new IllegalStateException("violates " + recording.violated(), recording.error());
    }
    return recording;
  }

  static Corpus write(List<Recording> recordings, Path folder) {
    List<TraceSource> traces = new ArrayList<>();
    for (Recording recording : recordings) {
      Path file = folder.resolve(recording.trace().name() + ".trace.jsonl");
      TraceWriter.write(recording.trace(), file);
      traces.addAll(TraceFiles.open(file, System.err::println));
    }
    return new Corpus(traces, recordings.stream().mapToLong(Recording::steps).sum());
  }

  void replay(Harness harness) {
    requirePassed(traces.stream().map(harness::replay).toList());
  }

  /** A replay that stops early would look fast. */
  static void requirePassed(List<Result> results) {
    for (Result result : results) {
      if (!result.passed()) {
        throw new IllegalStateException(result.message());
      }
    }
  }

  double microsAStep(double seconds) {
    return seconds * 1e6 / steps;
  }
}
