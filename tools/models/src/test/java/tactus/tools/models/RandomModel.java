package tactus.tools.models;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Writes a small model of random parts. Whole numbers make many ties, and zeros many cuts without
 * lookahead.
 */
final class RandomModel {
  private final Random random;
  private final Map<String, String> components = new LinkedHashMap<>();
  private final int stages;
  private final List<String> blocking = new ArrayList<>();

  private RandomModel(long seed) {
    random = new Random(seed * 7919);
    stages = 2 + random.nextInt(5);
  }

  static String text(long seed) {
    return new RandomModel(seed).write();
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String time() {
    return pick(
        "0", "1", "2", "0.1", "{exponential: 1.5}", "{uniform: [0.5, 2]}", "{choice: [0, 1, 3]}");
  }

  private String link(int from, boolean waits) {
    String target = "S" + (from + 1 + random.nextInt(stages - from));
    return "{component: %s, delay: %s"
        .formatted(
            blocking.contains(target) && !waits ? "S" + stages : target, pick("0", "0", time()));
  }

  private String to(int from, boolean waits) {
    return switch (random.nextInt(4)) {
      case 0 -> "route: turn, to: [%s}, %s}]".formatted(link(from, waits), link(from, waits));
      case 1 ->
          "to: [%s, weight: 3}, {component: S0, weight: 1, delay: %s}]"
              .formatted(link(from, waits), time());
      case 2 -> "to: [%s, class: a}, %s}]".formatted(link(from, waits), link(from, waits));
      default -> "to: " + link(from, waits) + "}";
    };
  }

  @SuppressWarnings("AnnotateFormatMethod") // Its annotation would be a dependency for one line.
  private void add(String name, String template, Object... values) {
    components.put(name, template.formatted(values));
  }

  private void addStage(int i) {
    String name = "S" + i;
    // The first takes what comes back from anywhere, so it cannot block.
    switch (random.nextInt(i == 0 ? 6 : 8)) {
      case 0 ->
          add(
              name,
              "centre, service: %s, servers: %s, queue: %s, %s",
              time(),
              pick("1", "2", "infinite"),
              pick("fcfs", "lifo", "priority"),
              to(i, true));
      case 1 ->
          add(
              name,
              "centre, service: %s, capacity: 2, fails-after: {exponential: 3}, repair: %s, repairer: Pool, %s",
              time(),
              time(),
              to(i, true));
      case 2 -> {
        add(name, "fork, to: [%1$sa, %1$sb]", name);
        add(name + "a", "split, parts: {choice: [1, 3]}, to: %sc", name);
        add(name + "c", "reassemble, to: %sj", name);
        add(name + "b", "centre, service: %s, to: %sj", time(), name);
        add(name + "j", "join, %s", to(i, false));
      }
      case 3 -> {
        add(name, "acquire, pool: Pool, to: %sa", name);
        add(name + "a", "centre, service: %s, to: %sb", time(), name);
        add(name + "b", "release, pool: Pool, %s", to(i, false));
      }
      case 4 ->
          add(
              name,
              "access, store: Store, key: n, %s: 2, into: seen, else: S%s, %s",
              pick("add", "take"),
              stages,
              to(i, false));
      case 5 -> {
        add(name, "gate, %s", to(i, false));
        add(
            name + "a",
            "source, every: 3, count: 6, route: turn, to: [%1$s.close, %1$s.open]",
            name);
      }
      case 6 ->
          add(name, "centre, service: %s, capacity: 1, when-full: block, %s", time(), to(i, true));
      default -> add(name, "conveyor, time: 2, places: 2, %s", to(i, true));
    }
    if (components.get(name).matches(".*(block|conveyor).*")) {
      blocking.add(name);
    }
  }

  private String write() {
    String end = pick("seed: 5", "until: 17", "count: 9, until: 60");
    add("S" + stages, "sink");
    for (int i = stages - 1; i >= 0; i--) {
      addStage(i);
    }
    add("Pool", "pool, tokens: %s", pick("1", "2"));
    add("Store", "store, holds: {n: 9}");
    for (String source : List.of("A", "Z")) {
      add(
          source,
          "source, every: %s, count: 12, class: {choice: [a, b]}, attributes: {priority: {choice: [1, 2]}}, to: S0",
          time());
    }
    int parts = 2 + random.nextInt(3);
    Map<String, List<String>> partitions =
        components.keySet().stream()
            .collect(
                Collectors.groupingBy(
                    name -> "P" + random.nextInt(parts), TreeMap::new, Collectors.toList()));
    return "run: {"
        + end
        + "}\npartitions: "
        + partitions.toString().replace("=", ": ")
        + "\ncomponents:\n"
        + components.entrySet().stream()
            .map(entry -> "  " + entry.getKey() + ": {type: " + entry.getValue() + "}\n")
            .collect(Collectors.joining());
  }
}
