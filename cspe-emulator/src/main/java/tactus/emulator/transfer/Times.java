package tactus.emulator.transfer;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Simulation times and durations as text, the same in every locale and exact both ways. */
public final class Times {
  /** Later than every event. */
  public static final double NEVER = Double.POSITIVE_INFINITY;

  private static final Pattern DECIMAL =
      Pattern.compile("\\+?(\\d++(\\.\\d*+)?|\\.\\d++)([eE][-+]?\\d++)?");

  private Times() {}

  /** Gives {@code 10}, {@code 2.5} or {@code inf}. */
  public static String format(double time) {
    if (time == NEVER) {
      return "inf";
    }
    long whole = (long) time;
    if ((double) whole == time && whole != Long.MAX_VALUE) {
      return Long.toString(whole);
    }
    return BigDecimal.valueOf(time).stripTrailingZeros().toPlainString();
  }

  /**
   * Reads a finite decimal number that is not negative.
   *
   * @throws IllegalArgumentException for anything else, with a message for the user
   */
  public static double parse(String text) {
    if (isDigits(text) || DECIMAL.matcher(text).matches()) {
      double time = Double.parseDouble(text);
      if (Double.isFinite(time)) {
        return time;
      }
    }
    throw new IllegalArgumentException(
        "expected a number of 0 or more, such as 10 or 2.5, but found '" + text + "'");
  }

  /** As {@link #parse}, but also reads {@code inf} and {@code Infinity} as {@link #NEVER}. */
  public static double parseOrNever(String text) {
    return text.equalsIgnoreCase("inf") || text.equalsIgnoreCase("infinity") ? NEVER : parse(text);
  }

  private static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty();
  }
}
