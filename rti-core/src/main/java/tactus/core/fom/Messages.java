package tactus.core.fom;

/** Puts users' text into messages, so that it stays on one line and cannot steer a terminal. */
public final class Messages {
  private static final int MAX_NAME = 1024;
  private static final int MAX_VALUE = 80;

  private Messages() {}

  /** Returns the text with a question mark for each control character, cut short if it is huge. */
  public static String printable(String text) {
    return printable(text, MAX_NAME);
  }

  static String quoted(String value) {
    return '"' + printable(value, MAX_VALUE) + '"';
  }

  static String ignored(String part, String parent) {
    return quoted(part) + " is not a standard part of " + quoted(parent) + ", and is ignored";
  }

  private static String printable(String text, int limit) {
    var result = new StringBuilder();
    text.codePoints()
        .limit(limit)
        .forEach(c -> result.appendCodePoint(Character.isISOControl(c) ? '?' : c));
    return result.length() < text.length() ? result + "..." : result.toString();
  }
}
