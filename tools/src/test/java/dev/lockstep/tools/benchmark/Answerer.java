package dev.lockstep.tools.benchmark;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A child that does nothing but answer: it plays back a real node's replies, round and round. */
public final class Answerer {
  private Answerer() {}

  /** Takes a file of replies, each of which starts with its {@code seq}. The first is the hello. */
  public static void main(String[] args) throws IOException {
    List<String> tails =
        Files.readAllLines(Path.of(args[0])).stream()
            .map(reply -> reply.replaceFirst("^\\{\"seq\": ?\\d+", "") + "\n")
            .toList();
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = new FileInputStream(FileDescriptor.in);
        OutputStream out = new FileOutputStream(FileDescriptor.out)) {
      int seq = 0;
      for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
        if (buffer[count - 1] == '\n') {
          String tail = tails.get(seq == 0 ? 0 : (seq - 1) % (tails.size() - 1) + 1);
          out.write(("{\"seq\":" + seq++ + tail).getBytes(StandardCharsets.UTF_8));
        }
      }
    }
  }
}
