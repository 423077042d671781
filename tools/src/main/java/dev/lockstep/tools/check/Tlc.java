package dev.lockstep.tools.check;

import dev.lockstep.io.InputException;
import dev.lockstep.tools.tlc.ModelFiles;
import java.io.IOException;
import java.io.Writer;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Runs stock TLC on a staged model. Everything that it writes goes to the scratch folder. */
record Tlc(ModelFiles files, boolean deadlock, Listener listener) {
  /** A worker asks the server for this file by name, so it must not be any module's own. */
  private static final String CONFIG = "lockstep-check.cfg";

  TlcOutput locally(int threads) {
    return run(
        InetAddress.getLoopbackAddress(),
        List.of("tlc2.TLC.progressInterval=2"),
        List.of("tlc2.TLC", "-workers", Integer.toString(threads), "-metadir", "local"),
        () -> {});
  }

  TlcOutput on(Cluster cluster) {
    for (Set<String> section : List.of(Scope.PROPERTIES, Scope.POSTCONDITIONS)) {
      List<String> names = files.configSection(section);
      if (!names.isEmpty()) {
        throw InputException.at(
            files.source().config(),
            files.configLineOf(names.get(0)),
            "TLC's distributed mode checks only invariants and deadlock, and would pass over "
                + names.get(0));
      }
    }
    int port = cluster.freePort();
    String server = "tlc2.tool.distributed.TLCServer";
    try {
      return run(
          cluster.address().getAddress(),
          List.of(server + ".port=" + port, server + ".report=2000"),
          List.of(server, "-metadir", "served"),
          () -> cluster.call(port));
    } finally {
      cluster.dismiss();
    }
  }

  /** What the last run printed from its first error on. */
  Path log() {
    return files.scratch().resolve("counterexample.log");
  }

  private TlcOutput run(
      InetAddress address, List<String> settings, List<String> start, Runnable serverReady) {
    List<String> properties = new ArrayList<>(settings);
    properties.add("TLA-Library=" + TlcProcess.join(files.modulePath()));
    List<String> command = new ArrayList<>(start);
    // One fingerprint function for every run, so that runs can be compared.
    command.addAll(List.of("-tool", "-fp", "0", "-checkpoint", "0", "-config", CONFIG));
    if (!deadlock) {
      command.add("-deadlock");
    }
    command.add(files.rootModule());
    TlcOutput output = new TlcOutput(listener, serverReady);
    try {
      Path config = files.writeConfig(Set.of("ALIAS"));
      Files.move(config, files.scratch().resolve(CONFIG), StandardCopyOption.REPLACE_EXISTING);
      TlcProcess.Launch launch =
          new TlcProcess.Launch(files.scratch(), files.classpath(), address, properties, command);
      try (Writer log = Files.newBufferedWriter(log());
          TlcProcess process = new TlcProcess(launch)) {
        output.read(process.output(), log);
      }
      return output;
    } catch (IOException e) {
      throw InputException.of(files.scratch(), e);
    }
  }
}
