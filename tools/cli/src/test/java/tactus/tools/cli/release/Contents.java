package tactus.tools.cli.release;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Tables and JSON as {@link Facts}, so that a later release may add columns and fields. */
final class Contents {
  private static final ObjectMapper JSON = new ObjectMapper();

  private Contents() {}

  static List<CSVRecord> rowsOf(Path table) throws IOException {
    try (CSVParser rows =
        CSVParser.parse(Checkout.text(table), CSVFormat.DEFAULT.builder().setHeader().get())) {
      return rows.getRecords();
    }
  }

  /**
   * Gives each column's place, and each cell but those of the columns that match {@code varying}.
   */
  static Facts ofTable(Path table, String varying, String... keyColumns) throws IOException {
    Facts facts = new Facts();
    for (CSVRecord row : rowsOf(table)) {
      String subject =
          keyColumns.length == 0
              ? "row " + row.getRecordNumber()
              : Stream.of(keyColumns).map(row::get).collect(joining(", "));
      row.getParser()
          .getHeaderMap()
          .forEach(
              (column, place) -> {
                facts.state("columns", column + " at " + place);
                facts.state(
                    subject, column.matches(varying) ? column : column + " = " + row.get(column));
              });
    }
    return facts;
  }

  /** Gives each value by its path, but only the type of those whose paths match {@code varying}. */
  static List<String> valuesOf(String json, String varying) throws IOException {
    Stream.Builder<String> values = Stream.builder();
    walk(
        "",
        JSON.readTree(json),
        (path, value) ->
            values.add(path + " = " + (path.matches(varying) ? typeOf(value) : value)));
    return values.build().toList();
  }

  /** Gives each field by its path, with its type. */
  static List<String> fieldsOf(String json) throws IOException {
    return valuesOf(json, ".*").stream().map(field -> field.replaceAll("\\[\\d+]", "[]")).toList();
  }

  private static String typeOf(JsonNode value) {
    return value.getNodeType().name().toLowerCase(Locale.ROOT);
  }

  private static void walk(String path, JsonNode node, BiConsumer<String, JsonNode> leaves) {
    if (node.isValueNode() || (node.isArray() && node.isEmpty())) {
      leaves.accept(path, node);
    } else if (node.isArray()) {
      for (int i = 0; i < node.size(); i++) {
        walk(path + "[" + i + "]", node.get(i), leaves);
      }
    } else {
      node.properties().forEach(each -> walk(path + "." + each.getKey(), each.getValue(), leaves));
    }
  }
}
