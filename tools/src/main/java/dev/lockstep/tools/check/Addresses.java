package dev.lockstep.tools.check;

import dev.lockstep.io.InputException;
import dev.lockstep.io.SafeText;
import java.net.InetSocketAddress;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Socket addresses as the command line spells them. */
public final class Addresses {
  private static final Pattern FORM = Pattern.compile("(?:(\\[.+]|[^:]+):)?(\\d{1,5})");
  private static final int LAST_PORT = 65_535;

  private Addresses() {}

  /** Reads {@code [HOST:]PORT}. Without a host it is the loopback address. */
  public static InetSocketAddress parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches() || Integer.parseInt(parts.group(2)) > LAST_PORT) {
      throw new InputException(
          SafeText.line(text) + ": expected [HOST:]PORT, with a port up to " + LAST_PORT);
    }
    String host = parts.group(1) == null ? "127.0.0.1" : parts.group(1);
    InetSocketAddress address = new InetSocketAddress(host, Integer.parseInt(parts.group(2)));
    if (address.isUnresolved()) {
      throw new InputException(SafeText.line(text) + ": unknown host");
    }
    return address;
  }

  public static String show(InetSocketAddress address) {
    return host(address) + ":" + address.getPort();
  }

  /** The numeric host, as it stands in a URL. */
  static String host(InetSocketAddress address) {
    String host = address.getAddress().getHostAddress();
    return host.contains(":") ? "[" + host + "]" : host;
  }
}
