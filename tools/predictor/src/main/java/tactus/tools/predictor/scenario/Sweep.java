package tactus.tools.predictor.scenario;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tactus.emulator.input.InputException;
import tactus.emulator.input.Section;
import tactus.emulator.input.Suggestion;
import tactus.emulator.input.Value;
import tactus.emulator.transfer.Numbers;

/**
 * A scenario file, once for each value of the one parameter that has several.
 *
 * @param parameter empty if none has
 */
public record Sweep(String parameter, Map<Double, Scenario> points) {
  private static final int MOST_POINTS = 100;
  private static final double MOST = 1e15;
  private static final Pattern USE = Pattern.compile("\\$([A-Za-z]\\w*)");

  /** The parameters in {@code given} take the place of the file's. */
  public static Sweep read(
      Path path, Map<String, List<Double>> given, Costs costs, Consumer<String> warnings)
      throws InputException {
    String text = Section.textOf(path, warnings);
    Section file = Section.parse(path, text, Scenario.KEYS);
    Map<String, List<Double>> values = new LinkedHashMap<>();
    for (var entry : file.entries("parameters").entrySet()) {
      List<Double> own = new ArrayList<>();
      for (Value item : entry.getValue().items()) {
        own.add(item.number(0, MOST));
      }
      values.put(entry.getKey(), own);
    }
    for (String name : given.keySet()) {
      if (!values.containsKey(name)) {
        throw file.error(
            "parameters",
            "'parameters' has no '" + name + "'" + Suggestion.of(name, values.keySet()));
      }
    }
    values.putAll(given);
    List<String> swept =
        values.keySet().stream()
            .filter(name -> requireNonNull(values.get(name)).size() != 1)
            .toList();
    if (swept.size() > 1
        || values.values().stream().anyMatch(list -> list.isEmpty() || list.size() > MOST_POINTS)) {
      throw file.error(
          "parameters",
          "one parameter may have up to " + MOST_POINTS + " values, and each other must have one");
    }
    String parameter = swept.isEmpty() ? "" : swept.get(0);
    Map<Double, Scenario> points = new LinkedHashMap<>();
    for (double point : values.getOrDefault(parameter, List.of(0.0))) {
      // Filling in numbers adds no line, so a mistake is still reported at the right one.
      String filled =
          USE.matcher(text)
              .replaceAll(
                  use ->
                      !values.containsKey(use.group(1))
                          ? Matcher.quoteReplacement(use.group())
                          : Numbers.format(
                              use.group(1).equals(parameter)
                                  ? point
                                  : requireNonNull(values.get(use.group(1))).get(0)));
      points.put(
          point,
          Scenario.read(
              Section.parse(path, filled, Scenario.KEYS),
              String.valueOf(path.getFileName()),
              costs));
    }
    return new Sweep(parameter, points);
  }
}
