package tactus.emulator.line;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import tactus.emulator.input.InputException;
import tactus.emulator.input.Section;
import tactus.emulator.input.Value;
import tactus.emulator.line.LineDefinition.Machine;

/** Reads a line of machines from a YAML file. docs/benchmark.md gives the format. */
public final class LineFile {
  public static final int MAX_ENTITIES = 1_000_000;
  public static final int MAX_MACHINES = 10_000;

  private static final List<String> KEYS = List.of("name", "entities", "machines", "routes");

  private LineFile() {}

  public static LineDefinition read(Path path) throws InputException {
    return parse(path, Section.textOf(path));
  }

  /** As {@link #read}, for a text that came from {@code path}. */
  public static LineDefinition parse(Path path, String text) throws InputException {
    return line(Section.parse(path, text, KEYS.toArray(String[]::new)));
  }

  /** Reads a list whose items are each as a line file is. */
  public static List<LineDefinition> all(Value list) throws InputException {
    List<LineDefinition> lines = new ArrayList<>();
    for (Value item : list.items()) {
      lines.add(line(item.section(KEYS.toArray(String[]::new))));
    }
    return lines;
  }

  private static LineDefinition line(Section file) throws InputException {
    String name = file.name("name");
    int entities = file.has("entities") ? file.integer("entities", 0, MAX_ENTITIES) : 0;
    List<Route> routes = new ArrayList<>();
    for (Section route :
        file.sections("routes", "type", "every", "to", "to-creator", "copy", "as")) {
      routes.add(route(route, name));
    }
    return new LineDefinition(name, entities, machines(file), routes);
  }

  private static List<Machine> machines(Section file) throws InputException {
    List<Machine> machines = new ArrayList<>();
    List<Section> sections = file.sections("machines", "setup", "processing", "count");
    if (sections.isEmpty()) {
      throw file.error("machines", "a line needs at least one entry under 'machines'");
    }
    for (Section section : sections) {
      double setup = section.has("setup") ? section.duration("setup") : 0;
      Machine machine = new Machine(setup, section.duration("processing"));
      int count = section.has("count") ? section.integer("count", 1, MAX_MACHINES) : 1;
      if (machines.size() + count > MAX_MACHINES) {
        throw section.error("count", "a line may have at most " + MAX_MACHINES + " machines");
      }
      machines.addAll(Collections.nCopies(count, machine));
    }
    if (machines.get(machines.size() - 1).duration() == 0) {
      throw sections
          .get(sections.size() - 1)
          .error("processing", "the last machine must take some time: that is the lookahead");
    }
    return machines;
  }

  private static Route route(Section route, String line) throws InputException {
    List<String> to = route.names("to");
    if (route.flag("to-creator") != to.isEmpty()) {
      throw route.error("to", "a route needs either 'to' or 'to-creator: true'");
    }
    if (to.contains(line)) {
      throw route.error("to", "line " + line + " cannot send to itself");
    }
    return new Route(
        route.has("type") ? route.name("type") : null,
        route.has("every") ? route.integer("every", 1, Integer.MAX_VALUE) : 1,
        to,
        route.flag("copy"),
        route.has("as") ? route.name("as") : null);
  }
}
