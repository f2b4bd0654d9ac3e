package tactus.benchmarks.results;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Rows as aligned text. */
public final class ResultsTable {
  /** The topology and the middleware; the rest is aligned to the right. */
  private static final int NAME_COLUMNS = 2;

  private ResultsTable() {}

  /** The header, then a line for each row. */
  public static List<String> lines(List<Row> rows) {
    List<List<String>> table = new ArrayList<>(List.of(Row.COLUMNS));
    rows.forEach(row -> table.add(row.cells()));
    int[] widths = new int[Row.COLUMNS.size()];
    for (List<String> cells : table) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], cells.get(i).length());
      }
    }
    return table.stream().map(cells -> line(cells, widths)).toList();
  }

  private static String line(List<String> cells, int[] widths) {
    StringJoiner line = new StringJoiner("  ");
    for (int i = 0; i < widths.length; i++) {
      String padding = " ".repeat(widths[i] - cells.get(i).length());
      line.add(i < NAME_COLUMNS ? cells.get(i) + padding : padding + cells.get(i));
    }
    return line.toString();
  }
}
