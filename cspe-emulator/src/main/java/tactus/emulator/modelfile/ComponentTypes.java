package tactus.emulator.modelfile;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import tactus.emulator.control.Addresses;
import tactus.emulator.input.InputException;
import tactus.emulator.input.Section;
import tactus.emulator.input.Value;
import tactus.emulator.library.Assign;
import tactus.emulator.library.Centre;
import tactus.emulator.library.Conveyor;
import tactus.emulator.library.Discipline;
import tactus.emulator.library.Draw;
import tactus.emulator.library.Gate;
import tactus.emulator.library.Join;
import tactus.emulator.library.Pool;
import tactus.emulator.library.Sink;
import tactus.emulator.library.Source;
import tactus.emulator.library.Split;
import tactus.emulator.library.Store;
import tactus.emulator.model.Component;
import tactus.emulator.model.Foreign;
import tactus.emulator.model.Quantity;
import tactus.emulator.wrapper.Wrapper;

/** The components that a model file can name, and the keys of each. */
final class ComponentTypes {
  private static final int MOST_COUNT = 1_000_000_000;

  interface Reader {
    Component read(Section section) throws InputException;
  }

  /**
   * One type of component.
   *
   * @param keys those that it allows beside {@code type} and {@code route}, with spaces between.
   *     They include its outputs.
   */
  record Type(String keys, Reader reader) {}

  private static final Type CENTRE =
      new Type(
          "service servers queue capacity when-full fails-after repair repairer to else",
          ComponentTypes::centre);

  static final Map<String, Type> TYPES =
      new TreeMap<>(
          Map.ofEntries(
              Map.entry(
                  "source",
                  new Type("every first count class attributes to", ComponentTypes::source)),
              Map.entry("sink", new Type("", section -> new Sink())),
              Map.entry("centre", CENTRE),
              Map.entry("center", CENTRE),
              Map.entry("router", new Type("to", section -> Assign.NOTHING)),
              Map.entry("fork", new Type("to", section -> Assign.NOTHING)),
              Map.entry("assign", new Type("class attributes to", ComponentTypes::assign)),
              Map.entry("split", new Type("parts divide size to", ComponentTypes::split)),
              Map.entry("join", new Type("to", section -> new Join())),
              Map.entry("reassemble", new Type("to", section -> new Join())),
              Map.entry(
                  "pool",
                  new Type(
                      "tokens queue",
                      section ->
                          new Pool(section.integer("tokens", 1, MOST_COUNT), discipline(section)))),
              Map.entry("acquire", new Type("pool to", section -> new Pool.Acquire())),
              Map.entry("release", new Type("pool to", section -> new Pool.Release())),
              Map.entry("store", new Type("holds", ComponentTypes::store)),
              Map.entry(
                  "access",
                  new Type("store key set add take into to else", ComponentTypes::access)),
              Map.entry(
                  "gate", new Type("closed to", section -> new Gate(!section.flag("closed")))),
              Map.entry(
                  "conveyor",
                  new Type(
                      "time places to",
                      section ->
                          new Conveyor(
                              section.duration("time"), section.integer("places", 1, MOST_COUNT)))),
              Map.entry(
                  "package",
                  new Type(
                      "address wrapper to",
                      section ->
                          new Foreign(
                              Addresses.parse(section.value("address").text()),
                              Wrapper.in(section))))));

  private ComponentTypes() {}

  private static Component source(Section section) throws InputException {
    return new Source(
        section.has("every") ? quantity(section, "every") : Quantity.of(0),
        section.has("first") ? quantity(section, "first") : null,
        section.has("count") ? section.value("count").whole(0, MOST_COUNT) : Source.ENDLESS,
        assign(section));
  }

  private static Assign assign(Section section) throws InputException {
    Map<String, Draw> attributes = new HashMap<>();
    for (var entry : section.entries("attributes").entrySet()) {
      attributes.put(
          attributeName(entry.getKey(), entry.getValue()), Quantities.readDraw(entry.getValue()));
    }
    return new Assign(
        section.has("class") ? Quantities.readDraw(section.value("class")) : null, attributes);
  }

  private static String attributeName(String name, Value place) throws InputException {
    if (name.startsWith("_")) {
      throw place.error("an attribute's name cannot start with '_'");
    }
    return name;
  }

  private static Component centre(Section section) throws InputException {
    boolean unlimited =
        section.has("servers") && section.value("servers").text().matches("(?i)\\.?inf(inite)?");
    boolean blocks =
        section.has("when-full")
            && section.value("when-full").word(List.of("refuse", "block")).equals("block");
    if (section.has("when-full") && !section.has("capacity")) {
      throw section.error("when-full", "'when-full' needs a 'capacity'");
    }
    boolean fails = section.has("fails-after") || section.has("repair") || section.has("repairer");
    return new Centre(
        quantity(section, "service"),
        unlimited ? Centre.UNLIMITED : section.whole("servers", 1, MOST_COUNT, 1),
        discipline(section),
        section.whole("capacity", 0, MOST_COUNT, Centre.UNLIMITED),
        blocks,
        fails
            ? new Centre.Breakdowns(quantity(section, "fails-after"), quantity(section, "repair"))
            : null);
  }

  private static Discipline discipline(Section section) throws InputException {
    return section.has("queue") ? section.value("queue").word(Discipline.class) : Discipline.FCFS;
  }

  private static Component split(Section section) throws InputException {
    if (section.has("parts") == (section.has("divide") || section.has("size"))) {
      throw section.error("parts", "a split needs either 'parts', or 'divide' and 'size'");
    }
    return section.has("parts")
        ? new Split(null, quantity(section, "parts"))
        : new Split(section.name("divide"), quantity(section, "size"));
  }

  private static Component store(Section section) throws InputException {
    Map<String, Double> amounts = new HashMap<>();
    for (var entry : section.value("holds").entries().entrySet()) {
      amounts.put(
          attributeName(entry.getKey(), entry.getValue()),
          entry.getValue().number(0, Quantities.MOST));
    }
    return new Store(amounts);
  }

  private static Component access(Section section) throws InputException {
    List<String> changes = Stream.of("set", "add", "take").filter(section::has).toList();
    if (changes.size() > 1) {
      throw section.error(changes.get(1), "an access does only one of 'set', 'add' and 'take'");
    }
    return new Store.Access(
        Quantities.readDraw(section.value("key")),
        changes.isEmpty()
            ? Store.Operation.READ
            : Store.Operation.valueOf(changes.get(0).toUpperCase(Locale.ROOT)),
        changes.isEmpty() ? Quantity.of(0) : quantity(section, changes.get(0)),
        section.has("into") ? attributeName(section.name("into"), section.value("into")) : null);
  }

  private static Quantity quantity(Section section, String key) throws InputException {
    return Quantities.read(section.value(key));
  }
}
