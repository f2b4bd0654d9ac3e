package tactus.emulator.line;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tactus.emulator.library.Assign;
import tactus.emulator.library.Centre;
import tactus.emulator.library.Draw;
import tactus.emulator.library.Sink;
import tactus.emulator.library.Source;
import tactus.emulator.model.Link;
import tactus.emulator.model.Network;
import tactus.emulator.model.Port;
import tactus.emulator.model.Quantity;
import tactus.emulator.model.Routing;
import tactus.emulator.transfer.Entity;

/**
 * Turns lines of machines into a general {@link Network}, which can be partitioned anywhere and
 * measured like any other model.
 */
public final class Lines {
  /** The sink of all entities that retire. */
  public static final String RETIRED = "retired";

  private Lines() {}

  /**
   * Machine 2 of line A becomes the centre {@code A 2}, and the line's own entities come from the
   * source {@code A}.
   */
  public static Network asNetwork(List<LineDefinition> lines) {
    Network network = new Network();
    for (LineDefinition line : lines) {
      String name = line.name();
      network.add(
          name,
          new Source(
              Quantity.of(0),
              null,
              line.entities(),
              new Assign(Draw.of(LineDefinition.OWN_TYPE), Map.of())),
          name + " 1");
      int count = line.machines().size();
      for (int number = 1; number <= count; number++) {
        network.add(
            name + " " + number,
            new Centre(Quantity.of(line.machines().get(number - 1).duration()), 1),
            name + " " + (number + 1));
      }
      Stream<String> others =
          lines.stream()
              .map(LineDefinition::name)
              .filter(other -> !other.equals(name))
              .map(other -> other + " 1");
      network.link(
          name + " " + count,
          Port.TO,
          (links, random) -> chooser(line, links),
          Stream.concat(Stream.of(RETIRED), others).map(Link::to).toList());
    }
    return network.add(RETIRED, new Sink());
  }

  private static Routing.Chooser chooser(LineDefinition line, List<Link> links) {
    Router router = new Router(line.name(), line.routes());
    Map<String, Link> byTarget =
        links.stream().collect(Collectors.toMap(Link::component, link -> link));
    return (entity, out) -> {
      Router.Decision decision = router.route(entity);
      for (Entity sent : decision.sent()) {
        Link link = byTarget.get(sent.destinations().get(0) + " 1");
        if (link == null) {
          throw new IllegalArgumentException("there is no line " + sent.destinations().get(0));
        }
        out.accept(link, sent);
      }
      if (decision.retires()) {
        out.accept(links.get(0), entity);
      }
    };
  }
}
