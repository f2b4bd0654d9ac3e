package tactus.tools.predictor.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tactus.emulator.input.InputException;
import tactus.emulator.input.Section;
import tactus.emulator.input.Value;
import tactus.emulator.model.Quantity;
import tactus.emulator.modelfile.Quantities;

/**
 * What the RTI and the system take of a processor, in microseconds.
 *
 * @param items by the keys of {@link #ITEMS}
 * @param calls by name: the five that the core serves, the two callbacks, and a user's own
 */
public record Costs(Map<String, Double> items, Map<String, Call> calls) {
  public static final String UPDATE = "update";
  public static final String INTERACTION = "interaction";
  public static final String ADVANCE = "advance";
  public static final String QUERY = "query";
  public static final String REGION = "region";
  public static final String DELIVERY = "delivery";
  public static final String GRANT = "grant";
  public static final List<String> BUILT_IN =
      List.of(UPDATE, INTERACTION, ADVANCE, QUERY, REGION, DELIVERY, GRANT);

  public static final String WRITE = "write";
  public static final String READ = "read";
  public static final String WAKE = "wake";

  /**
   * The time that a new JVM's first read adds, to load and compile code. Its nth adds an nth of
   * that.
   */
  public static final String YOUTH = "youth";

  public static final String KILOBYTE = "kilobyte";
  public static final String EMULATOR_CYCLE = "emulator-cycle";
  public static final String EMULATOR_ENTITY = "emulator-entity";
  public static final List<String> ITEMS =
      List.of(WRITE, READ, WAKE, YOUTH, KILOBYTE, EMULATOR_CYCLE, EMULATOR_ENTITY);

  /** After this long with nothing to do, a thread pays all of {@link #WAKE}. */
  public static final int ASLEEP_MILLIS = 2;

  private static final double MOST = 1e9;
  private static final int MOST_EXCHANGES = 16;
  private static final Call FREE = new Call(Quantity.of(0), Quantity.of(0), List.of());
  private static final String[] KEYS =
      Stream.concat(ITEMS.stream(), Stream.of("calls")).toArray(String[]::new);

  public static final Costs NONE =
      new Costs(
          ITEMS.stream().collect(Collectors.toMap(key -> key, key -> 0.0)),
          BUILT_IN.stream().collect(Collectors.toMap(key -> key, key -> FREE)));

  /** The caller waits until its {@code exchanges} are over. */
  public record Call(Quantity federate, Quantity executive, List<Exchange> exchanges) {}

  /**
   * One step of a call's messages, sent by whoever received the step before.
   *
   * @param count how many federates, if it goes to some; {@code federate} is the name of one that
   *     is meant
   * @param cost at each receiver
   */
  public record Exchange(Target to, int count, String federate, Quantity bytes, Quantity cost) {}

  public enum Target {
    EXECUTIVE,
    SENDER,
    ORIGINATOR,
    ALL,
    SOME,
    FEDERATE
  }

  /** In milliseconds. */
  public double of(String item) {
    return requireNonNull(items.get(item)) / 1000;
  }

  public Call call(String name) {
    return requireNonNull(calls.get(name));
  }

  /** As measured on the machine that docs/predicting.md names. */
  public static Costs usual() {
    try (InputStream in = requireNonNull(Costs.class.getResourceAsStream("costs.yaml"))) {
      return NONE.with(
          Section.parse(Path.of("costs.yaml"), new String(in.readAllBytes(), UTF_8), KEYS));
    } catch (IOException | InputException e) {
      throw new IllegalStateException("the built-in costs cannot be read", e);
    }
  }

  /** Reads a file that {@code predict calibrate} wrote. */
  public static Costs read(Path file, Consumer<String> warnings) throws InputException {
    return usual().with(Section.parse(file, Section.textOf(file, warnings), KEYS));
  }

  /** These, as a scenario's {@code costs} change them. */
  Costs with(Value value) throws InputException {
    if (value.isMapping()) {
      return with(value.section(KEYS));
    }
    value.word(List.of("none"));
    return NONE;
  }

  private Costs with(Section section) throws InputException {
    Map<String, Double> newItems = new HashMap<>(items);
    for (String item : ITEMS) {
      newItems.put(item, section.number(item, 0, MOST, requireNonNull(items.get(item))));
    }
    Map<String, Call> newCalls = new HashMap<>(calls);
    for (var entry : section.entries("calls").entrySet()) {
      String name = entry.getKey().toLowerCase(Locale.ROOT);
      Section call = entry.getValue().section("federate", "executive", "exchanges");
      if (call.has("exchanges") && (name.equals(DELIVERY) || name.equals(GRANT))) {
        throw call.error("exchanges", "a callback has no exchanges");
      }
      Call old = calls.getOrDefault(name, FREE);
      newCalls.put(
          name,
          new Call(
              quantity(call, "federate", old.federate()),
              quantity(call, "executive", old.executive()),
              call.has("exchanges") ? exchanges(call.value("exchanges")) : old.exchanges()));
    }
    return new Costs(newItems, newCalls);
  }

  private static List<Exchange> exchanges(Value list) throws InputException {
    List<Exchange> steps = new ArrayList<>();
    for (Value item : list.items()) {
      Section step = item.section("to", "count", "federate", "bytes", "cost");
      Target to =
          step.has("count")
              ? Target.SOME
              : step.has("federate") ? Target.FEDERATE : step.value("to").word(Target.class);
      steps.add(
          new Exchange(
              to,
              to == Target.SOME ? step.integer("count", 1, Scenario.MOST_FEDERATES) : 0,
              to == Target.FEDERATE ? step.name("federate") : "",
              quantity(step, "bytes", Quantity.of(64)),
              quantity(step, "cost", Quantity.of(0))));
    }
    if (steps.size() > MOST_EXCHANGES
        || steps.stream()
                .filter(step -> step.to() == Target.ALL || step.to() == Target.SOME)
                .count()
            > 1) {
      throw list.error(
          "a call may have "
              + MOST_EXCHANGES
              + " exchanges, of which one goes to several federates");
    }
    return steps;
  }

  static Quantity quantity(Section section, String key, Quantity absent) throws InputException {
    return section.has(key) ? Quantities.read(section.value(key)) : absent;
  }
}
