package tactus.exec.access;

import java.util.regex.Pattern;

/**
 * The hosts that are safe from DNS rebinding. A web site can point its own name at this machine,
 * but not an IP address or {@code localhost}.
 */
public final class LiteralHosts {
  private static final Pattern FORM =
      Pattern.compile("(localhost|[0-9.]+|\\[[0-9a-f:.]+])(:[0-9]+)?");

  private LiteralHosts() {}

  /** Takes a request's host in lower case, with or without its port. */
  public static boolean include(String host) {
    return FORM.matcher(host).matches();
  }
}
