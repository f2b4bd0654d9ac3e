package tactus.tools.reports;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tactus.emulator.input.Failures;
import tactus.emulator.statistics.Estimate;

/** Measured numbers and tables as text, the same in every locale. */
public final class Figures {
  private static final String PLUS_MINUS = " +- ";

  private Figures() {}

  /** To four significant digits. */
  public static String brief(double value) {
    return rounded(value, Math.abs(value) >= 1e4 ? (int) Math.log10(Math.abs(value)) + 1 : 4);
  }

  /** To four significant digits, with commas between the thousands. The value must be finite. */
  public static String grouped(double value) {
    BigDecimal brief = new BigDecimal(brief(value));
    return String.format(Locale.ROOT, "%,." + brief.scale() + "f", brief);
  }

  /** To the nearest whole number, with commas between the thousands. */
  public static String whole(double value) {
    return String.format(Locale.ROOT, "%,d", Math.round(value));
  }

  /** For a file; empty if there is no such number. */
  public static String full(double value) {
    return rounded(value, 9);
  }

  /** The mean, and half of its confidence interval if it has one. */
  public static String brief(Estimate estimate) {
    return brief(estimate.mean())
        + (estimate.hasInterval() ? PLUS_MINUS + rounded(estimate.halfWidth(), 2) : "");
  }

  /** Figures as a page shows them: with the sign ±, which some terminals lack. */
  public static String typeset(String figures) {
    return figures.replace(PLUS_MINUS, " ± ");
  }

  /** The cells {@code mean,low,high,replications} of a CSV file. */
  public static String cells(Estimate estimate) {
    return String.join(
        ",",
        full(estimate.mean()),
        full(estimate.low()),
        full(estimate.high()),
        Integer.toString(estimate.replications()));
  }

  private static String rounded(double value, int digits) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(digits)).stripTrailingZeros().toPlainString()
        : "";
  }

  /**
   * Lines for a terminal, with the first {@code names} columns to the left and the others to the
   * right.
   */
  public static List<String> table(List<List<String>> rows, int names) {
    List<List<String>> safe =
        rows.stream().map(row -> row.stream().map(Failures::oneLine).toList()).toList();
    int[] widths =
        IntStream.range(0, safe.get(0).size())
            .map(
                column ->
                    safe.stream()
                        .mapToInt(row -> Math.max(1, row.get(column).length()))
                        .max()
                        .orElseThrow())
            .toArray();
    return safe.stream()
        .map(
            row ->
                IntStream.range(0, widths.length)
                    .mapToObj(
                        column ->
                            ("%" + (column < names ? "-" : "") + widths[column] + "s")
                                .formatted(row.get(column)))
                    .collect(Collectors.joining("  "))
                    .stripTrailing())
        .toList();
  }
}
