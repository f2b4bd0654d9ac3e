package tactus.benchmarks.results;

import java.util.ArrayList;
import java.util.List;
import tactus.tools.reports.Figures;

/** Rows as aligned text. */
public final class ResultsTable {
  /** The topology and the middleware; the rest is aligned to the right. */
  private static final int NAME_COLUMNS = 2;

  private ResultsTable() {}

  /** The header, then a line for each row. */
  public static List<String> lines(List<Row> rows) {
    List<List<String>> table = new ArrayList<>(List.of(Row.COLUMNS));
    rows.forEach(row -> table.add(row.cells()));
    return Figures.table(table, NAME_COLUMNS);
  }
}
