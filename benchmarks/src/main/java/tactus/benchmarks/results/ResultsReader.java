package tactus.benchmarks.results;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import picocli.CommandLine.TypeConversionException;
import tactus.benchmarks.run.Case;
import tactus.benchmarks.study.Experiment;
import tactus.benchmarks.study.Trial;
import tactus.emulator.line.Topology;
import tactus.emulator.transfer.Times;
import tactus.handler.MiddlewareKind;
import tactus.handler.cli.OptionTypes;
import tactus.handler.middleware.Counts;
import tactus.text.TextFiles;

/** Reads {@code results.csv}, also after a spreadsheet has saved it. */
public final class ResultsReader {
  private static final int MAX_BYTES = 64 << 20;

  private final Map<String, Integer> columns = new HashMap<>();
  private final char delimiter;

  private ResultsReader(char delimiter) {
    this.delimiter = delimiter;
  }

  /**
   * Returns the rows. A last row that an interruption cut short is left out, with a line to {@code
   * tell}.
   */
  public static List<Row> read(Path path, Consumer<String> tell) throws IOException {
    String text = TextFiles.read(path, MAX_BYTES, tell);
    char delimiter = delimiterOf(text);
    ResultsReader reader = new ResultsReader(delimiter);
    CSVFormat format =
        CSVFormat.DEFAULT.builder().setDelimiter(delimiter).setIgnoreEmptyLines(false).get();
    List<Row> rows = new ArrayList<>();
    long line = 1;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        List<String> cells = record.stream().map(String::strip).toList();
        boolean unended =
            !text.endsWith("\n") && text.indexOf('\n', (int) record.getCharacterPosition()) < 0;
        if (reader.columns.isEmpty()) {
          reader.takeIfHeader(cells);
        } else if (unended && reader.isCutShort(cells)) {
          tell.accept("Left out line " + line + " of " + path + ", which was cut short");
        } else if (!cells.stream().allMatch(String::isEmpty)) {
          rows.add(reader.row(cells));
        }
        line = parser.getCurrentLineNumber() + 1;
      }
    } catch (IllegalArgumentException | UncheckedIOException e) {
      Throwable cause = e instanceof UncheckedIOException ? requireNonNull(e.getCause()) : e;
      throw new IOException(path + ":" + line + ": " + cause.getMessage(), e);
    }
    if (reader.columns.isEmpty() && !text.isBlank()) {
      throw new IOException(path + ": no line names the columns, such as 'topology' and 'wall_ms'");
    }
    return rows;
  }

  private static char delimiterOf(String text) {
    String header =
        text.lines()
            .filter(line -> line.toLowerCase(Locale.ROOT).contains("topology"))
            .findFirst()
            .orElse("");
    return header.contains("\t") ? '\t' : header.contains(";") ? ';' : ',';
  }

  /** A title may stand above the header. */
  private void takeIfHeader(List<String> cells) {
    List<String> names = cells.stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
    if (names.contains("topology")) {
      for (String column : ResultsFile.HEADER) {
        if (Collections.frequency(names, column) != 1) {
          throw new IllegalArgumentException("there must be one column '" + column + "'");
        }
        columns.put(column, names.indexOf(column));
      }
    }
  }

  private boolean isCutShort(List<String> cells) {
    return cell(cells, "format").isEmpty() && !cell(cells, "topology").isEmpty();
  }

  private Row row(List<String> cells) {
    if (number(cells, "format") != ResultsFile.FORMAT) {
      throw new IllegalArgumentException(
          "the format is %s, and this Tactus reads %s"
              .formatted(cell(cells, "format"), ResultsFile.FORMAT));
    }
    Case setting =
        new Case(
            choice(cells, "topology", Topology.values()),
            choice(cells, "middleware", MiddlewareKind.values()),
            (int) whole(cells, "entities", 1, Case.MAX_ENTITIES),
            (int) whole(cells, "machines", 1, Case.MAX_MACHINES),
            number(cells, "lookahead"));
    Optional<Experiment> experiment =
        cell(cells, "experiment").equalsIgnoreCase(Row.NO_EXPERIMENT)
            ? Optional.empty()
            : Optional.of(choice(cells, "experiment", Experiment.values()));
    return new Row(
        new Trial(experiment, setting, (int) whole(cells, "run", 1, Integer.MAX_VALUE)),
        whole(cells, "wall_ms", 1, Long.MAX_VALUE),
        number(cells, "end_time"),
        count(cells, "passes"),
        choice(cells, "verified", new Boolean[] {true, false}),
        new Counts(count(cells, "grants"), count(cells, "null_messages"), count(cells, "bytes")));
  }

  private String cell(List<String> cells, String column) {
    int index = requireNonNull(columns.get(column));
    return index < cells.size() ? cells.get(index) : "";
  }

  private <T> T choice(List<String> cells, String column, T[] choices) {
    try {
      return OptionTypes.choice(choices, cell(cells, column));
    } catch (TypeConversionException e) {
      throw wrong(column, e);
    }
  }

  private double number(List<String> cells, String column) {
    String text = cell(cells, column);
    try {
      // Only the lookahead can have a fraction. It is at most 10, so a comma in it is a decimal
      // comma and never a thousands separator.
      if (column.equals("lookahead") && delimiter != ',') {
        return Times.parse(text.replace(',', '.'));
      }
      if (!column.equals("lookahead") && text.matches("\\d{1,3}\\.\\d{3}")) {
        throw new IllegalArgumentException("write '" + text + "' with no mark between thousands");
      }
      return Times.parse(text);
    } catch (IllegalArgumentException e) {
      throw wrong(column, e);
    }
  }

  private long count(List<String> cells, String column) {
    return whole(cells, column, 0, Long.MAX_VALUE);
  }

  private long whole(List<String> cells, String column, long least, long most) {
    double value = number(cells, column);
    if (value != Math.rint(value) || (long) value < least || (long) value > most) {
      throw new IllegalArgumentException(
          "'%s' must be a whole number from %s%s, not '%s'"
              .formatted(
                  column, least, most == Long.MAX_VALUE ? "" : " to " + most, cell(cells, column)));
    }
    return (long) value;
  }

  private static IllegalArgumentException wrong(String column, RuntimeException cause) {
    return new IllegalArgumentException("for '" + column + "', " + cause.getMessage(), cause);
  }
}
