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
import tactus.tools.reports.Figures;

/** Reads a scenario's {@code classes} and {@code federates}. */
final class ActorReader {
  private static final List<String> STATES = List.of("high", "medium", "quiescent");
  private static final double MOST = 1e9;
  private static final int MOST_OBJECTS = 100_000;
  private static final double TOLERANCE = 1e-6;

  private final Site site;
  private final Space space;
  private final Costs costs;
  private final Map<String, Actor.Kind> kinds = new LinkedHashMap<>();

  ActorReader(Section file, Site site, Space space, Costs costs) throws InputException {
    this.site = site;
    this.space = space;
    this.costs = costs;
    for (var entry : file.entries("classes").entrySet()) {
      Section kind = entry.getValue().section("bytes", "transport", "order");
      kinds.put(
          entry.getKey(),
          new Actor.Kind(
              kinds.size(),
              Costs.quantity(kind, "bytes", Quantity.of(64)),
              !kind.has("transport")
                  || kind.value("transport")
                      .word(List.of("reliable", "best-effort"))
                      .equals("reliable"),
              kind.has("order")
                  && kind.value("order")
                      .word(List.of("receive", "timestamp"))
                      .equals("timestamp")));
    }
  }

  List<Actor.Kind> kinds() {
    return List.copyOf(kinds.values());
  }

  Actor read(String name, Value value) throws InputException {
    Section actor =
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
    int count = actor.whole("count", 1, Scenario.MOST_FEDERATES, 1);
    List<Integer> hosts = site.hostsOf(actor.value("host"));
    List<Actor.Subscription> subscriptions = new ArrayList<>();
    for (Value item :
        actor.has("subscribes") ? actor.value("subscribes").items() : List.<Value>of()) {
      Section subscription = item.isMapping() ? item.section("class", "level", "regions") : null;
      Actor.Kind kind = kind(subscription == null ? item : subscription.value("class"));
      if (subscriptions.stream().anyMatch(each -> each.kind().equals(kind))) {
        throw item.error("it subscribes to this class already");
      }
      subscriptions.add(
          subscription == null
              ? new Actor.Subscription(kind, 1, List.of())
              : new Actor.Subscription(
                  kind, subscription.number("level", 0, 1, 1), areas(subscription)));
    }
    List<Actor.Population> objects = new ArrayList<>();
    for (Section each :
        actor.sections(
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
    return new Actor(
        name,
        actor.has("count")
            ? IntStream.rangeClosed(1, count).mapToObj(i -> name + " " + i).toList()
            : List.of(name),
        IntStream.range(0, count).mapToObj(i -> hosts.get(i % hosts.size())).toList(),
        actor.has("time") ? timing(actor.value("time")) : null,
        actor.has("selection")
            && actor
                .value("selection")
                .word(List.of("time-stepped", "event-driven"))
                .equals("event-driven"),
        Costs.quantity(actor, "pace", Quantity.of(0)),
        Costs.quantity(actor, "overhead", Quantity.of(0)),
        actor.flag("waits"),
        subscriptions,
        objects);
  }

  private static Actor.Timing timing(Value value) throws InputException {
    Section time = value.section("regulating", "constrained", "lookahead", "step");
    Quantity step = Costs.quantity(time, "step", Quantity.of(1));
    if (step.isZero()) {
      throw time.error("step", "'step' must be above 0");
    }
    return new Actor.Timing(
        !time.has("regulating") || time.flag("regulating"),
        !time.has("constrained") || time.flag("constrained"),
        time.number("lookahead", 0, MOST, 1),
        step);
  }

  private Actor.Kind kind(Value name) throws InputException {
    Actor.Kind kind = kinds.get(name.name());
    if (kind == null) {
      throw name.error(
          "'classes' has no '" + name.name() + "'" + Suggestion.of(name.name(), kinds.keySet()));
    }
    return kind;
  }

  private Actor.Population population(Section objects) throws InputException {
    List<List<Double>> transitions =
        List.of(List.of(1.0, 0.0, 0.0), List.of(0.0, 1.0, 0.0), List.of(0.0, 0.0, 1.0));
    if (objects.has("transitions")) {
      transitions = new ArrayList<>();
      for (Value row : threeOf(objects.value("transitions"))) {
        transitions.add(chances(row));
        requireWhole(chances(row), row, "a row of 'transitions'");
      }
    }
    return new Actor.Population(
        kind(objects.value("class")),
        objects.whole("count", 1, MOST_OBJECTS, 1),
        objects.flag("group"),
        Costs.quantity(objects, "execute", Quantity.of(0)),
        objects.has("state") ? STATES.indexOf(objects.value("state").word(STATES)) : 0,
        transitions,
        objects.has("selection") ? chances(objects.value("selection")) : List.of(1.0, 1.0, 1.0),
        calls(objects),
        objects.number("burst", 0, 1, 0),
        areas(objects));
  }

  private List<Actor.Calls> calls(Section objects) throws InputException {
    if (!objects.has("calls")) {
      return List.of(new Actor.Calls(Costs.UPDATE, 1, 1));
    }
    Set<String> types = new TreeSet<>(costs.calls().keySet());
    types.removeAll(List.of(Costs.ADVANCE, Costs.DELIVERY, Costs.GRANT));
    List<Actor.Calls> calls = new ArrayList<>();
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
              ? new Actor.Calls(type, entry.getValue().number(0, 1), 1)
              : new Actor.Calls(
                  type, call.number("share", 0, 1, 1), call.whole("count", 1, MOST_OBJECTS, 1)));
    }
    if (!calls.isEmpty()) {
      requireWhole(
          calls.stream().map(Actor.Calls::share).toList(),
          objects.value("calls"),
          "the shares of 'calls'");
    }
    return calls.stream().filter(each -> each.share() > 0).toList();
  }

  private List<Actor.Area> areas(Section owner) throws InputException {
    List<Actor.Area> areas = new ArrayList<>();
    for (Section area : owner.sections("regions", "ranges", "weight", "moves")) {
      NavigableMap<Double, List<Range>> script =
          new TreeMap<>(Map.of(0.0, space.region(area.value("ranges"))));
      for (Section move : area.sections("moves", "at", "ranges")) {
        script.put(1000 * move.value("at").number(0, MOST), space.region(move.value("ranges")));
      }
      areas.add(new Actor.Area(area.number("weight", TOLERANCE, MOST, 1), script));
    }
    return areas;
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
