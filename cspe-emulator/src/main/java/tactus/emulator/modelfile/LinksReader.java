package tactus.emulator.modelfile;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tactus.emulator.input.InputException;
import tactus.emulator.input.Section;
import tactus.emulator.input.Value;
import tactus.emulator.model.Link;
import tactus.emulator.model.Network;
import tactus.emulator.model.Routing;

/** Reads the links of one output. */
final class LinksReader {
  private LinksReader() {}

  /**
   * Reads links. If {@code given} is null, weights imply routing by chance, and conditions by
   * class.
   */
  static Network.Output read(Value value, Routing.@Nullable By given) throws InputException {
    List<Link> links = new ArrayList<>();
    Set<Routing.By> implied = EnumSet.noneOf(Routing.By.class);
    for (Value item : value.items()) {
      links.add(
          item.isMapping()
              ? link(item.section("component", "delay", "weight", "class", "when"), implied)
              : Link.to(item.name()));
    }
    Optional.ofNullable(given).ifPresent(implied::add);
    if (implied.size() > 1) {
      throw value.error(
          "'weight' is for routing by chance, and 'class' and 'when' for routing by class; an output has only one route");
    } else if (links.stream().mapToDouble(Link::weight).sum() == 0) {
      throw value.error("there must be a link, with a weight above 0");
    } else if (implied.isEmpty() && links.size() > 1) {
      throw value.error(
          "say how to choose among these links: give them weights or classes, or add 'route: turn', 'chance' or 'all'");
    }
    return new Network.Output(implied.stream().findAny().orElse(Routing.By.TURN), links);
  }

  private static Link link(Section section, Set<Routing.By> implied) throws InputException {
    Link link = Link.to(section.name("component"));
    if (section.has("delay")) {
      link = link.delayed(Quantities.read(section.value("delay")));
    }
    if (section.has("weight")) {
      implied.add(Routing.By.CHANCE);
      link = link.weighted(section.value("weight").number(0, Quantities.MOST));
    }
    Map<String, String> when = new HashMap<>();
    for (var entry : section.entries("when").entrySet()) {
      when.put(entry.getKey(), entry.getValue().text());
    }
    if (section.has("class") || section.has("when")) {
      implied.add(Routing.By.CLASS);
    }
    return link.only(section.has("class") ? section.name("class") : null, when);
  }
}
