package tactus.tools.predictor.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tactus.core.region.Range;
import tactus.emulator.input.InputException;
import tactus.emulator.input.Section;
import tactus.emulator.input.Suggestion;
import tactus.emulator.input.Value;

/**
 * The dimensions that regions lie in, by name, each from 0 up to its bound. They are numbered from
 * 0.
 */
public record Space(Map<String, Integer> bounds) {
  private static final int MOST_DIMENSIONS = 16;

  public static Space in(Section file) throws InputException {
    Map<String, Integer> bounds = new LinkedHashMap<>();
    for (var entry : file.entries("space").entrySet()) {
      bounds.put(entry.getKey(), (int) entry.getValue().whole(1, Integer.MAX_VALUE));
    }
    if (bounds.size() > MOST_DIMENSIONS) {
      throw file.error("space", "a space may have " + MOST_DIMENSIONS + " dimensions");
    }
    return new Space(bounds);
  }

  /** Reads {@code {x: [0, 10]}}. A dimension that is left out counts whole. */
  public List<Range> region(Value value) throws InputException {
    Map<String, Value> given = value.entries();
    for (var entry : given.entrySet()) {
      if (!bounds.containsKey(entry.getKey())) {
        throw entry
            .getValue()
            .error(
                "'space' has no dimension '"
                    + entry.getKey()
                    + "'"
                    + Suggestion.of(entry.getKey(), bounds.keySet()));
      }
    }
    if (bounds.isEmpty()) {
      throw value.error("a region needs a 'space'");
    }
    List<Range> ranges = new ArrayList<>();
    for (var dimension : bounds.entrySet()) {
      Value ends = given.get(dimension.getKey());
      if (ends != null && ends.items().size() != 2) {
        throw ends.error("write a range as [LOW, HIGH]; HIGH is not in it");
      }
      long low = ends == null ? 0 : ends.items().get(0).whole(0, dimension.getValue() - 1L);
      ranges.add(
          new Range(
              ranges.size(),
              low,
              ends == null
                  ? dimension.getValue()
                  : ends.items().get(1).whole(low + 1, dimension.getValue())));
    }
    return ranges;
  }
}
