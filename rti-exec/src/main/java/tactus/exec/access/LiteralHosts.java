package tactus.exec.access;

import java.util.regex.Pattern;

/**
 * The hosts that no web site can make its own, as it could a name by pointing it at this machine.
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
