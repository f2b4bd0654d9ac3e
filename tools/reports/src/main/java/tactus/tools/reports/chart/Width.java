package tactus.tools.reports.chart;

/** The room that a chart has. Its text keeps its size, so a narrow one has room for less. */
enum Width {
  /** Four in a row. */
  NARROW(300, 10),
  /** Three in a row. */
  WIDE(420, 20);

  /** In the units of the drawing, which are about a pixel each. */
  final int units;

  /** The most letters of a bar's name. */
  final int nameLetters;

  Width(int units, int nameLetters) {
    this.units = units;
    this.nameLetters = nameLetters;
  }
}
