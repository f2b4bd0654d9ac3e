package tactus.tools.reports;

import java.util.List;
import java.util.stream.IntStream;

/** A table on a page, for the template {@code table}. */
public final class Table {
  record Cell(String text, boolean isName) {}

  record Row(List<Cell> cells) {}

  private final List<Row> rows;

  /**
   * Takes what {@link Figures#table} takes for a terminal.
   *
   * @param rows the headings, and then the body
   * @param names how many columns hold names; the others hold figures, and stand to the right
   */
  public Table(List<List<String>> rows, int names) {
    this.rows = rows.stream().map(row -> row(row, names)).toList();
  }

  private static Row row(List<String> texts, int names) {
    return new Row(
        IntStream.range(0, texts.size())
            .mapToObj(
                column ->
                    column < names
                        ? new Cell(texts.get(column), true)
                        : new Cell(Figures.typeset(texts.get(column)), false))
            .toList());
  }

  Row head() {
    return rows.get(0);
  }

  List<Row> body() {
    return rows.subList(1, rows.size());
  }
}
