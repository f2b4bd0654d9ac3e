package tactus.tools.predictor.scenario;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tactus.emulator.input.InputException;
import tactus.emulator.input.Section;
import tactus.emulator.input.Suggestion;
import tactus.emulator.input.Value;
import tactus.emulator.transfer.Numbers;
import tactus.tools.predictor.network.Element;
import tactus.tools.predictor.network.NetworkLayout;

/** Reads a scenario's {@code network}. */
final class SiteReader {
  private static final int MOST_ELEMENTS = 10_000;
  private static final double MOST_MILLIS = 1e7;
  private static final Pattern BANDWIDTH =
      Pattern.compile("(?i)([0-9.e+]+) ?([kmg]?)(?:(?-i:b)(?:its?)?(?:/s|ps)?)?");

  private final NetworkLayout layout = new NetworkLayout();
  private final Map<String, List<Integer>> elements = new LinkedHashMap<>();
  private final Map<Integer, Site.Machine> machines = new LinkedHashMap<>();

  private SiteReader() {}

  static Site read(Value value) throws InputException {
    Section network =
        value.section("hosts", "routers", "cells", "routes", "window", "headers", "best-effort");
    SiteReader reader = new SiteReader();
    for (var entry : named(network.value("hosts")).entrySet()) {
      reader.readHost(entry.getKey(), entry.getValue());
    }
    Map<String, List<Integer>> hosts = new LinkedHashMap<>(reader.elements);
    for (var entry :
        network.has("routers")
            ? named(network.value("routers")).entrySet()
            : Map.<String, Value>of().entrySet()) {
      double delay =
          entry.getValue().isMapping()
              ? entry.getValue().section("delay").number("delay", 0, MOST_MILLIS, 0)
              : 0;
      reader.add(Element.node(entry.getKey(), Element.Kind.ROUTER, delay), entry.getValue());
    }
    reader.readCells(network.entries("cells"));
    for (Section route : network.sections("routes", "at", "to", "via")) {
      reader.readRoute(route);
    }
    return new Site(
        reader.layout,
        hosts,
        reader.machines,
        network.whole("window", 1, 1 << 30, 1 << 20),
        !network.has("headers") || network.flag("headers"),
        network.has("best-effort")
            ? network.value("best-effort").word(Site.BestEffort.class)
            : Site.BestEffort.STREAM);
  }

  /** A list of names, or a mapping from names to settings. */
  private static Map<String, Value> named(Value value) throws InputException {
    if (value.isMapping()) {
      return value.entries();
    }
    Map<String, Value> names = new LinkedHashMap<>();
    for (Value item : value.items()) {
      names.put(item.name(), item);
    }
    return names;
  }

  private int add(Element element, Value place) throws InputException {
    if (layout.size() == MOST_ELEMENTS) {
      throw place.error("a network may have " + MOST_ELEMENTS + " hosts, routers and cells");
    }
    int number = layout.add(element);
    register(element.name(), List.of(number), place);
    return number;
  }

  private void register(String name, List<Integer> numbers, Value place) throws InputException {
    if (elements.put(name, numbers) != null) {
      throw place.error("two parts of the network are named '" + name + "'");
    }
  }

  private List<Integer> find(Value name) throws InputException {
    List<Integer> found = elements.get(name.name());
    if (found == null) {
      throw name.error(
          "the network has no '"
              + name.name()
              + "'"
              + Suggestion.of(name.name(), elements.keySet()));
    }
    return found;
  }

  private void readHost(String name, Value value) throws InputException {
    Section host = value.isMapping() ? value.section("count", "cores", "speed", "shares") : null;
    boolean counted = host != null && host.has("count");
    List<Integer> numbers = new ArrayList<>();
    for (int i = 1; i <= (host == null ? 1 : host.whole("count", 1, MOST_ELEMENTS, 1)); i++) {
      String own = counted ? name + " " + i : name;
      Site.Machine machine =
          host == null
              ? new Site.Machine(own, 1, 1)
              : host.has("shares")
                  ? requireNonNull(machines.get(find(host.value("shares")).get(0)))
                  : new Site.Machine(
                      own, host.whole("cores", 1, 4096, 1), host.number("speed", 0.001, 1000, 1));
      numbers.add(add(Element.node(own, Element.Kind.HOST, 0), value));
      machines.put(numbers.get(i - 1), machine);
    }
    if (counted) {
      register(name, numbers, value);
    }
  }

  /** Links come last, as one that joins a counted host stands for one link to each. */
  private void readCells(Map<String, Value> cells) throws InputException {
    Map<String, Section> sections = new LinkedHashMap<>();
    for (var entry : cells.entrySet()) {
      sections.put(
          entry.getKey(),
          entry.getValue().section("type", "joins", "bandwidth", "delay", "queue", "loss"));
    }
    Map<Integer, Section> shared = new LinkedHashMap<>();
    Map<String, Section> links = new LinkedHashMap<>();
    for (var entry : sections.entrySet()) {
      Element cell = cell(entry.getKey(), entry.getValue());
      if (cell.kind() == Element.Kind.LINK) {
        links.put(entry.getKey(), entry.getValue());
      } else {
        shared.put(add(cell, entry.getValue().value("type")), entry.getValue());
      }
    }
    for (var entry : links.entrySet()) {
      readLink(entry.getKey(), entry.getValue());
    }
    for (var entry : shared.entrySet()) {
      for (Value name :
          entry.getValue().has("joins")
              ? entry.getValue().value("joins").items()
              : List.<Value>of()) {
        for (int other : find(name)) {
          if (layout.element(other).kind() == Element.Kind.LINK || other == entry.getKey()) {
            throw name.error("a cell cannot join itself, and a link names its own two ends");
          }
          layout.join(entry.getKey(), other);
        }
      }
    }
  }

  private void readLink(String name, Section link) throws InputException {
    List<Value> ends = link.value("joins").items();
    List<List<Integer>> sides = new ArrayList<>();
    for (Value end : ends) {
      sides.add(find(end));
    }
    sides.sort(Comparator.comparingInt(List::size));
    if (sides.size() != 2
        || sides.get(0).size() != 1
        || sides.get(0).equals(sides.get(1))
        || sides.stream()
            .anyMatch(side -> layout.element(side.get(0)).kind() == Element.Kind.LINK)) {
      throw link.error(
          "joins",
          "a link joins two hosts, routers or other cells; one of them may be a counted host");
    }
    for (int i = 0; i < sides.get(1).size(); i++) {
      int number =
          add(
              cell(sides.get(1).size() == 1 ? name : name + " " + (i + 1), link),
              link.value("type"));
      layout.join(number, sides.get(0).get(0));
      layout.join(number, sides.get(1).get(i));
    }
  }

  private static Element cell(String name, Section cell) throws InputException {
    Element.Kind kind =
        Element.Kind.valueOf(
            cell.value("type")
                .word(List.of("link", "ethernet", "switch", "atm"))
                .toUpperCase(Locale.ROOT));
    Matcher form = BANDWIDTH.matcher(cell.value("bandwidth").text());
    if (!form.matches()
        || !Numbers.isNumber(form.group(1))
        || Double.parseDouble(form.group(1)) <= 0) {
      throw cell.error("bandwidth", "'bandwidth' is in bits a second, such as 64k, 2M or 1 Gbit/s");
    }
    double bandwidth =
        Double.parseDouble(form.group(1))
            * Math.pow(
                1000,
                form.group(2).isEmpty()
                    ? 0
                    : 1 + "kmg".indexOf(form.group(2).toLowerCase(Locale.ROOT)));
    return new Element(
        name,
        kind,
        bandwidth,
        cell.number("delay", 0, MOST_MILLIS, 0),
        cell.whole("queue", 0, 10_000_000, 1000),
        cell.number("loss", 0, 1, 0));
  }

  private void readRoute(Section route) throws InputException {
    int at = find(route.value("at")).get(0);
    int via = find(route.value("via")).get(0);
    if (!layout.areJoined(at, via)) {
      throw route.error("via", route.name("via") + " is not joined to " + route.name("at"));
    }
    for (int host : find(route.value("to"))) {
      if (!machines.containsKey(host)) {
        throw route.error("to", "a route leads to a host");
      }
      layout.route(at, host, via);
    }
  }
}
