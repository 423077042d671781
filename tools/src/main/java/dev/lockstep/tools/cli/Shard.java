package dev.lockstep.tools.cli;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The {@code --shard I/N} mixin: work is dealt out in turn, so shards are disjoint and even. */
final class Shard {
  private static final Pattern FORM = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  private int index = 1;
  private int count = 1;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Do only part I of N of the work, from 1/N to N/N.")
  void parse(String text) {
    Matcher parts = FORM.matcher(text);
    int part = parts.matches() ? Integer.parseInt(parts.group(1)) : 0;
    int whole = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
    if (part < 1 || part > whole) {
      throw new ParameterException(
          command.commandLine(),
          "--shard takes I/N with I from 1 to N, such as 2/4, but got '" + text + "'");
    }
    index = part;
    count = whole;
  }

  /** From 1 to {@link #count}. */
  int index() {
    return index;
  }

  int count() {
    return count;
  }

  /** Whether the item at this position of the whole run, counting from 0, is this shard's. */
  boolean includes(long position) {
    return position % count == index - 1;
  }

  <T> List<T> select(List<T> all) {
    return IntStream.range(0, all.size()).filter(this::includes).mapToObj(all::get).toList();
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
