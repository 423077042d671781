package dev.lockstep.tools.render;

import dev.lockstep.io.InputException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Step numbers between two bounds, both included. */
public record StepRange(long from, long to) {
  public static final StepRange ALL = new StepRange(0, Long.MAX_VALUE);

  public boolean contains(long step) {
    return from <= step && step <= to;
  }

  public void requireWithin(long steps) {
    if (from > steps) {
      throw new InputException("there is no step " + from + ": the last is step " + steps);
    }
  }

  public static final class Converter implements ITypeConverter<StepRange> {
    private static final Pattern FORM = Pattern.compile("(\\d{0,18})\\.\\.(\\d{0,18})");

    @Override
    public StepRange convert(String text) {
      Matcher bounds = FORM.matcher(text.matches("\\d+") ? text + ".." + text : text);
      if (bounds.matches()) {
        long from = bounds.group(1).isEmpty() ? 0 : Long.parseLong(bounds.group(1));
        long to = bounds.group(2).isEmpty() ? Long.MAX_VALUE : Long.parseLong(bounds.group(2));
        if (from <= to) {
          return new StepRange(from, to);
        }
      }
      throw new TypeConversionException("'" + text + "' is not a step or a range such as 38..41");
    }
  }
}
