package tactus.tools.reports;

import java.util.Locale;

/** Text and numbers for a page, the same in every locale. */
public final class Html {
  private Html() {}

  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  public static String format(String template, Object... values) {
    return String.format(Locale.ROOT, template, values);
  }

  public static String whole(double value) {
    return String.format(Locale.ROOT, "%,d", Math.round(value));
  }

  public static String factor(double value) {
    return String.format(Locale.ROOT, value < 0.1 ? "%.3f" : "%.2f", value);
  }
}
