package tactus.emulator.trace;

/** Users' text in a CSV file. */
public final class Csv {
  private Csv() {}

  public static String cell(String text) {
    // A spreadsheet would run a name that starts like a formula.
    String inert = !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    for (int i = 0; i < inert.length(); i++) {
      if (",\"\r\n".indexOf(inert.charAt(i)) >= 0) {
        return '"' + inert.replace("\"", "\"\"") + '"';
      }
    }
    return inert;
  }
}
