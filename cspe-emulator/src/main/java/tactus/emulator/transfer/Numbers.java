package tactus.emulator.transfer;

import java.util.regex.Pattern;

/** Numbers of either sign as text, as {@link Times} has those of 0 or more. */
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d++(\\.\\d*+)?|\\.\\d++)([eE][-+]?\\d++)?");

  private Numbers() {}

  public static String format(double number) {
    return number < 0 ? "-" + Times.format(-number) : Times.format(number);
  }

  /** Whether {@link Double#parseDouble} makes a finite number of it, and a person would too. */
  public static boolean isNumber(String text) {
    return DECIMAL.matcher(text).matches() && Double.isFinite(Double.parseDouble(text));
  }
}
