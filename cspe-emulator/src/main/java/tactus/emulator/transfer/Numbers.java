package tactus.emulator.transfer;

import java.util.regex.Pattern;

/** Numbers as text. Unlike those of {@link Times}, they may be negative. */
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d++(\\.\\d*+)?|\\.\\d++)([eE][-+]?\\d++)?");

  private Numbers() {}

  public static String format(double number) {
    return number < 0 ? "-" + Times.format(-number) : Times.format(number);
  }

  /**
   * Whether the text is a finite decimal number. {@link Double#parseDouble} alone would also take
   * such texts as {@code NaN} and {@code 5d}.
   */
  public static boolean isNumber(String text) {
    return DECIMAL.matcher(text).matches() && Double.isFinite(Double.parseDouble(text));
  }
}
