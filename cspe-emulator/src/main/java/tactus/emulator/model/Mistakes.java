package tactus.emulator.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import tactus.emulator.input.Suggestion;
import tactus.emulator.transfer.Times;

/** Finds what would keep a network from running. */
public final class Mistakes {
  /** A mistake at a component, and at one of its outputs unless {@code port} is empty. */
  public record Mistake(String component, String port, String problem) {}

  private final Network network;
  private final List<Mistake> found = new ArrayList<>();

  private Mistakes(Network network) {
    this.network = network;
  }

  public static List<Mistake> in(Network network, Plan plan) {
    Mistakes mistakes = new Mistakes(network);
    network.names().forEach(name -> mistakes.checkComponent(name, plan));
    if (mistakes.found.isEmpty()) {
      mistakes.checkLoops();
    }
    return mistakes.found;
  }

  /** The components that no link leads to, and that make nothing themselves. */
  public static List<String> unreached(Network network) {
    Set<String> reached =
        network.edges().stream().map(edge -> edge.link().component()).collect(Collectors.toSet());
    return network.names().stream()
        .filter(
            name ->
                !reached.contains(name)
                    && !network.component(name).inputs().isEmpty()
                    && !(network.component(name) instanceof Foreign))
        .toList();
  }

  private void checkComponent(String name, Plan plan) {
    Component component = network.component(name);
    if (component.isEndless() && plan.until() == Times.NEVER && plan.counter() == null) {
      found.add(
          new Mistake(
              name,
              "",
              name + " never stops; give it a 'count', or give 'run' an 'until' or a 'count'"));
    }
    for (Port port : component.outputs()) {
      if (port.required() && network.output(name, port.name()).isEmpty()) {
        found.add(
            new Mistake(
                name,
                "",
                name + " needs '" + port.name() + "', with the name of another component"));
      }
    }
    network
        .edgesFrom(name)
        .forEach(
            edge ->
                problemOf(edge)
                    .ifPresent(
                        problem -> found.add(new Mistake(name, edge.port().name(), problem))));
  }

  private Optional<String> problemOf(Network.Edge edge) {
    String name = edge.link().component();
    if (!network.names().contains(name)) {
      return Optional.of(
          "there is no component '" + name + "'" + Suggestion.of(name, network.names()));
    }
    Component target = network.component(name);
    Class<?> partner = edge.port().partner();
    if (partner != null) {
      boolean alone =
          network.output(edge.from(), edge.port().name()).orElseThrow().links().size() == 1;
      return partner.isInstance(target) && alone
          ? Optional.empty()
          : Optional.of(
              "'"
                  + edge.port().name()
                  + "' must name one "
                  + partner.getSimpleName().toLowerCase(Locale.ROOT));
    } else if (target.inputs().isEmpty()) {
      return Optional.of(name + " takes no entities");
    } else if (!target.inputs().contains(edge.link().input())) {
      return Optional.of(
          name
              + " has no input '"
              + edge.link().input()
              + "'"
              + Suggestion.of(edge.link().input(), target.inputs()));
    } else if (target.blocks() && !edge.port().waits()) {
      return Optional.of(
          "%s blocks when it is full, and %s cannot keep an entity meanwhile; send from a source, a centre or a conveyor"
              .formatted(name, edge.from()));
    } else if (network.component(edge.from()) instanceof Foreign
        && (name.equals(edge.from()) || !edge.link().delay().isZero())) {
      return Optional.of("a package's link cannot have a delay or lead back to it");
    }
    return Optional.empty();
  }

  /**
   * Finds loops that take no time and have no way out. It starts from the components that pass
   * entities on at once, and removes each that has a link to outside that set. What remains can
   * never be left.
   */
  private void checkLoops() {
    Map<String, List<String>> next = new LinkedHashMap<>();
    for (String name : network.names()) {
      List<Network.Edge> edges =
          network.edgesFrom(name).stream().filter(edge -> edge.port().partner() == null).toList();
      if (!network.component(name).takesTime()
          && !edges.isEmpty()
          && edges.stream().allMatch(edge -> edge.link().delay().isZero())) {
        next.put(name, edges.stream().map(edge -> edge.link().component()).toList());
      }
    }
    for (int before = -1; next.size() != before; ) {
      before = next.size();
      next.values().removeIf(targets -> !next.keySet().containsAll(targets));
    }
    next.keySet().stream()
        .findFirst()
        .ifPresent(
            first ->
                found.add(
                    new Mistake(
                        first,
                        Port.TO,
                        "an entity would go round "
                            + String.join(", ", next.keySet())
                            + " for ever, and in no time; give a link a delay, or a way out")));
  }
}
