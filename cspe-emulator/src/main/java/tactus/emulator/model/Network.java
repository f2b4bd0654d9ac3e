package tactus.emulator.model;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A model: components, and the links between them. It says nothing of where they run. */
public final class Network {
  /** The links of one output. */
  public record Output(Routing routing, List<Link> links) {
    public Output {
      links = List.copyOf(links);
    }
  }

  /** One link, with the output that it starts from. */
  public record Edge(String from, Port port, Link link) {
    /** The least time from announcing an entity to its arrival over this link. */
    public double lookahead() {
      return port.notice() + link.delay().least();
    }
  }

  private final Map<String, Component> components = new LinkedHashMap<>();
  private final Map<String, Map<String, Output>> outputs = new LinkedHashMap<>();

  /** Adds a component, with a link from its usual output to each of {@code to} in turn. */
  public Network add(String name, Component component, String... to) {
    if (name.isEmpty() || name.contains(".") || name.startsWith("_")) {
      throw new IllegalArgumentException(
          "a component's name cannot be empty, hold a dot or start with '_', as '"
              + name
              + "' does");
    } else if (components.putIfAbsent(name, component) != null) {
      throw new IllegalArgumentException("two components are named " + name);
    }
    return to.length == 0
        ? this
        : link(name, Port.TO, Routing.By.TURN, Stream.of(to).map(Link::to).toList());
  }

  public Network link(String from, String port, Link link) {
    return link(from, port, Routing.By.TURN, List.of(link));
  }

  /** Sets all the links of one output. */
  public Network link(String from, String port, Routing routing, List<Link> links) {
    if (!components.containsKey(from)
        || component(from).outputs().stream().noneMatch(each -> each.name().equals(port))
        || links.isEmpty()) {
      throw new IllegalArgumentException(
          "cannot link "
              + from
              + "."
              + port
              + ": add a component with that output first, and give a link");
    }
    outputs.computeIfAbsent(from, unused -> new HashMap<>()).put(port, new Output(routing, links));
    return this;
  }

  /** In the order in which they were added. */
  public Set<String> names() {
    return Collections.unmodifiableSet(components.keySet());
  }

  public Component component(String name) {
    return requireNonNull(components.get(name), name);
  }

  public Optional<Output> output(String from, String port) {
    return Optional.ofNullable(outputs.getOrDefault(from, Map.of()).get(port));
  }

  public List<Edge> edgesFrom(String from) {
    return component(from).outputs().stream()
        .flatMap(
            port ->
                output(from, port.name()).stream()
                    .flatMap(output -> output.links().stream())
                    .map(link -> new Edge(from, port, link)))
        .toList();
  }

  public List<Edge> edges() {
    return names().stream().flatMap(name -> edgesFrom(name).stream()).toList();
  }

  /**
   * Whether a reply comes back over the link: the answer to a request, or the notice that a blocked
   * entity has been admitted.
   */
  public boolean isAnswered(Edge edge) {
    return edge.port().partner() != null || component(edge.link().component()).blocks();
  }
}
