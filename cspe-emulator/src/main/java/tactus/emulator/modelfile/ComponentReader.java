package tactus.emulator.modelfile;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import tactus.emulator.input.InputException;
import tactus.emulator.input.Section;
import tactus.emulator.input.Suggestion;
import tactus.emulator.input.Value;
import tactus.emulator.model.Component;
import tactus.emulator.model.Foreign;
import tactus.emulator.model.Mistakes;
import tactus.emulator.model.Network;
import tactus.emulator.model.Port;
import tactus.emulator.model.Routing;

/** Reads the components of a model file into a network, and remembers their lines. */
final class ComponentReader {
  private final Network network = new Network();
  private final Map<List<String>, Value> places = new HashMap<>();

  Network network() {
    return network;
  }

  /** Where a component, or one of its outputs, stands in the file. */
  Optional<Value> placeOf(Mistakes.Mistake mistake) {
    return Optional.ofNullable(
        places.getOrDefault(
            List.of(mistake.component(), mistake.port()),
            places.get(List.of(mistake.component(), ""))));
  }

  void read(String name, Value value) throws InputException {
    Value type =
        value
            .peek("type")
            .orElseThrow(
                () ->
                    value.error(
                        name
                            + " needs a 'type'"
                            + Suggestion.of("", ComponentTypes.TYPES.keySet())));
    try {
      if (type.text().contains(".")) {
        Component component = UserClasses.make(type, Component.class, value.peek("with"));
        add(
            name,
            component,
            sectionOf(
                value,
                Stream.concat(Stream.of("with"), component.outputs().stream().map(Port::name))),
            false);
      } else {
        String word = type.word(ComponentTypes.TYPES.keySet());
        ComponentTypes.Type known = requireNonNull(ComponentTypes.TYPES.get(word));
        Section section =
            sectionOf(value, Stream.of(known.keys().split(" ")).filter(key -> !key.isEmpty()));
        add(name, known.reader().read(section), section, word.equals("fork"));
      }
    } catch (IllegalArgumentException e) {
      throw value.error(String.valueOf(e.getMessage()));
    }
    places.put(List.of(name, ""), value);
  }

  private static Section sectionOf(Value value, Stream<String> own) throws InputException {
    return value.section(
        Stream.concat(
                Stream.of("type"),
                own.flatMap(key -> key.equals(Port.TO) ? Stream.of(key, "route") : Stream.of(key)))
            .toArray(String[]::new));
  }

  private void add(String name, Component component, Section section, boolean forks)
      throws InputException {
    network.add(name, component);
    // Another package routes its own entities, so its links need no 'route'; any value will do.
    Routing.By route =
        section.has("route")
            ? section.value("route").word(Routing.By.class)
            : forks ? Routing.By.ALL : component instanceof Foreign ? Routing.By.TURN : null;
    for (Port port : component.outputs()) {
      if (section.has(port.name())) {
        Network.Output output =
            LinksReader.read(
                section.value(port.name()), port.name().equals(Port.TO) ? route : null);
        network.link(name, port.name(), output.routing(), output.links());
        places.put(List.of(name, port.name()), section.value(port.name()));
      }
    }
  }
}
