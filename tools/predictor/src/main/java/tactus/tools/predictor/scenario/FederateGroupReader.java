package tactus.tools.predictor.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import tactus.core.region.Range;
import tactus.emulator.input.InputException;
import tactus.emulator.input.Section;
import tactus.emulator.input.Suggestion;
import tactus.emulator.input.Value;
import tactus.emulator.model.Quantity;
import tactus.tools.predictor.scenario.FederateGroup.MessageClass;
import tactus.tools.predictor.scenario.FederateGroup.MovingRegion;
import tactus.tools.reports.Figures;

/** Reads a scenario's {@code classes} and {@code federates}. */
final class FederateGroupReader {
  private static final List<String> STATES = List.of("high", "medium", "quiescent");
  private static final double MOST = 1e9;
  private static final int MOST_OBJECTS = 100_000;
  private static final double TOLERANCE = 1e-6;

  private final Site site;
  private final Space space;
  private final Costs costs;
  private final Map<String, MessageClass> classes = new LinkedHashMap<>();

  FederateGroupReader(Section file, Site site, Space space, Costs costs) throws InputException {
    this.site = site;
    this.space = space;
    this.costs = costs;
    for (var entry : file.entries("classes").entrySet()) {
      Section messageClass = entry.getValue().section("bytes", "transport", "order");
      classes.put(
          entry.getKey(),
          new MessageClass(
              classes.size(),
              Costs.quantity(messageClass, "bytes", Quantity.of(64)),
              !messageClass.has("transport")
                  || messageClass
                      .value("transport")
                      .word(List.of("reliable", "best-effort"))
                      .equals("reliable"),
              messageClass.has("order")
                  && messageClass
                      .value("order")
                      .word(List.of("receive", "timestamp"))
                      .equals("timestamp")));
    }
  }

  List<MessageClass> classes() {
    return List.copyOf(classes.values());
  }

  FederateGroup read(String name, Value value) throws InputException {
    Section group =
        value.section(
            "count",
            "host",
            "time",
            "selection",
            "pace",
            "overhead",
            "waits",
            "subscribes",
            "objects");
    int count = group.whole("count", 1, Scenario.MOST_FEDERATES, 1);
    List<Integer> hosts = site.hostsOf(group.value("host"));
    List<FederateGroup.Subscription> subscriptions = new ArrayList<>();
    for (Value item :
        group.has("subscribes") ? group.value("subscribes").items() : List.<Value>of()) {
      Section subscription = item.isMapping() ? item.section("class", "level", "regions") : null;
      MessageClass messageClass =
          messageClass(subscription == null ? item : subscription.value("class"));
      if (subscriptions.stream().anyMatch(each -> each.messageClass().equals(messageClass))) {
        throw item.error("it subscribes to this class already");
      }
      subscriptions.add(
          subscription == null
              ? new FederateGroup.Subscription(messageClass, 1, List.of())
              : new FederateGroup.Subscription(
                  messageClass,
                  subscription.number("level", 0, 1, 1),
                  movingRegions(subscription)));
    }
    List<FederateGroup.Population> objects = new ArrayList<>();
    for (Section each :
        group.sections(
            "objects",
            "class",
            "count",
            "group",
            "execute",
            "state",
            "transitions",
            "selection",
            "calls",
            "burst",
            "regions")) {
      objects.add(population(each));
    }
    return new FederateGroup(
        name,
        group.has("count")
            ? IntStream.rangeClosed(1, count).mapToObj(i -> name + " " + i).toList()
            : List.of(name),
        IntStream.range(0, count).mapToObj(i -> hosts.get(i % hosts.size())).toList(),
        group.has("time") ? timing(group.value("time")) : null,
        group.has("selection")
            && group
                .value("selection")
                .word(List.of("time-stepped", "event-driven"))
                .equals("event-driven"),
        Costs.quantity(group, "pace", Quantity.of(0)),
        Costs.quantity(group, "overhead", Quantity.of(0)),
        group.flag("waits"),
        subscriptions,
        objects);
  }

  private static FederateGroup.Timing timing(Value value) throws InputException {
    Section time = value.section("regulating", "constrained", "lookahead", "step");
    Quantity step = Costs.quantity(time, "step", Quantity.of(1));
    if (step.isZero()) {
      throw time.error("step", "'step' must be above 0");
    }
    return new FederateGroup.Timing(
        !time.has("regulating") || time.flag("regulating"),
        !time.has("constrained") || time.flag("constrained"),
        time.number("lookahead", 0, MOST, 1),
        step);
  }

  private MessageClass messageClass(Value name) throws InputException {
    MessageClass messageClass = classes.get(name.name());
    if (messageClass == null) {
      throw name.error(
          "'classes' has no '" + name.name() + "'" + Suggestion.of(name.name(), classes.keySet()));
    }
    return messageClass;
  }

  private FederateGroup.Population population(Section objects) throws InputException {
    List<List<Double>> transitions =
        List.of(List.of(1.0, 0.0, 0.0), List.of(0.0, 1.0, 0.0), List.of(0.0, 0.0, 1.0));
    if (objects.has("transitions")) {
      transitions = new ArrayList<>();
      for (Value row : threeOf(objects.value("transitions"))) {
        transitions.add(chances(row));
        requireWhole(chances(row), row, "a row of 'transitions'");
      }
    }
    return new FederateGroup.Population(
        messageClass(objects.value("class")),
        objects.whole("count", 1, MOST_OBJECTS, 1),
        objects.flag("group"),
        Costs.quantity(objects, "execute", Quantity.of(0)),
        objects.has("state") ? STATES.indexOf(objects.value("state").word(STATES)) : 0,
        transitions,
        objects.has("selection") ? chances(objects.value("selection")) : List.of(1.0, 1.0, 1.0),
        calls(objects),
        objects.number("burst", 0, 1, 0),
        movingRegions(objects));
  }

  private List<FederateGroup.Calls> calls(Section objects) throws InputException {
    if (!objects.has("calls")) {
      return List.of(new FederateGroup.Calls(Costs.UPDATE, 1, 1));
    }
    Set<String> types = new TreeSet<>(costs.calls().keySet());
    types.removeAll(List.of(Costs.ADVANCE, Costs.DELIVERY, Costs.GRANT));
    List<FederateGroup.Calls> calls = new ArrayList<>();
    for (var entry : objects.entries("calls").entrySet()) {
      String type = entry.getKey().toLowerCase(Locale.ROOT);
      if (!types.contains(type)) {
        throw entry
            .getValue()
            .error(
                "there is no call '"
                    + entry.getKey()
                    + "' under 'costs'"
                    + Suggestion.of(type, types));
      }
      Section call =
          entry.getValue().isMapping() ? entry.getValue().section("share", "count") : null;
      calls.add(
          call == null
              ? new FederateGroup.Calls(type, entry.getValue().number(0, 1), 1)
              : new FederateGroup.Calls(
                  type, call.number("share", 0, 1, 1), call.whole("count", 1, MOST_OBJECTS, 1)));
    }
    if (!calls.isEmpty()) {
      requireWhole(
          calls.stream().map(FederateGroup.Calls::share).toList(),
          objects.value("calls"),
          "the shares of 'calls'");
    }
    return calls.stream().filter(each -> each.share() > 0).toList();
  }

  private List<MovingRegion> movingRegions(Section owner) throws InputException {
    List<MovingRegion> movingRegions = new ArrayList<>();
    for (Section movingRegion : owner.sections("regions", "ranges", "weight", "moves")) {
      NavigableMap<Double, List<Range>> script =
          new TreeMap<>(Map.of(0.0, space.region(movingRegion.value("ranges"))));
      for (Section move : movingRegion.sections("moves", "at", "ranges")) {
        script.put(1000 * move.value("at").number(0, MOST), space.region(move.value("ranges")));
      }
      movingRegions.add(
          new MovingRegion(movingRegion.number("weight", TOLERANCE, MOST, 1), script));
    }
    return movingRegions;
  }

  private static List<Value> threeOf(Value list) throws InputException {
    if (list.items().size() != STATES.size()) {
      throw list.error("expected three items, for the states " + String.join(", ", STATES));
    }
    return list.items();
  }

  private static List<Double> chances(Value list) throws InputException {
    List<Double> chances = new ArrayList<>();
    for (Value item : threeOf(list)) {
      chances.add(item.number(0, 1));
    }
    return chances;
  }

  private static void requireWhole(List<Double> shares, Value place, String what)
      throws InputException {
    double sum = shares.stream().mapToDouble(each -> each).sum();
    if (Math.abs(sum - 1) > TOLERANCE) {
      throw place.error(what + " must add up to 1, not " + Figures.full(sum));
    }
  }
}
