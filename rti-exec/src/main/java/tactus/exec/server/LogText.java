package tactus.exec.server;

/** Keeps what clients wrote from forging lines, or steering a terminal, in the log. */
final class LogText {
  private static final int MAX_LENGTH = 1000;

  private LogText() {}

  static String oneLine(String text) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < Math.min(text.length(), MAX_LENGTH); i++) {
      char next = text.charAt(i);
      int type = Character.getType(next);
      if (type == Character.CONTROL
          || type == Character.LINE_SEPARATOR
          || type == Character.PARAGRAPH_SEPARATOR) {
        line.append("\\u%04x".formatted((int) next));
      } else {
        line.append(next);
      }
    }
    return text.length() > MAX_LENGTH ? line + "..." : line.toString();
  }
}
