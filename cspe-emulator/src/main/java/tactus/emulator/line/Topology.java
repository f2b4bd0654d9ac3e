package tactus.emulator.line;

import static tactus.emulator.line.LineDefinition.OWN_TYPE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import tactus.emulator.line.LineDefinition.Machine;

/** The four ways in which the CSPE benchmark connects its six lines. */
public enum Topology {
  /** A is the source, each line sends to the next letter, and F retires. */
  PIPELINE,
  /** As the pipeline, and B to F send a copy of every second entity back one letter. */
  LOCAL_FEEDBACK,
  /** A to E send their entities to F, which returns every second one to its creator. */
  CLIENT_SERVER,
  /** Each line sends its own entities to the other five in turn. */
  FULLY_INTERCONNECTED;

  public static final List<String> FEDERATES = List.of("A", "B", "C", "D", "E", "F");

  /** Every machine of the benchmark. */
  public static final Machine MACHINE = new Machine(5, 5);

  private static final int LAST = FEDERATES.size() - 1;

  /** The line of one of the {@link #FEDERATES}, when each source has {@code entities}. */
  public LineDefinition line(String federate, int entities, int machines) {
    int index = indexOf(federate);
    return new LineDefinition(
        federate,
        isSource(index) ? entities : 0,
        Collections.nCopies(machines, MACHINE),
        routes(index));
  }

  /** The federates to which {@code federate} may send. */
  public List<String> destinationsOf(String federate) {
    return routes(indexOf(federate)).stream()
        .flatMap(route -> (route.toCreator() ? sources() : route.to()).stream())
        .sorted()
        .toList();
  }

  /** The federates that may send to {@code federate}. */
  public List<String> sendersTo(String federate) {
    return FEDERATES.stream().filter(other -> destinationsOf(other).contains(federate)).toList();
  }

  private List<String> sources() {
    return FEDERATES.stream().filter(federate -> isSource(indexOf(federate))).toList();
  }

  private boolean isSource(int index) {
    return switch (this) {
      case PIPELINE, LOCAL_FEEDBACK -> index == 0;
      case CLIENT_SERVER -> index != LAST;
      case FULLY_INTERCONNECTED -> true;
    };
  }

  private List<Route> routes(int index) {
    return switch (this) {
      case PIPELINE ->
          index == LAST
              ? List.of()
              : List.of(new Route(OWN_TYPE, 1, letters(index + 1, 1), false, null));
      case LOCAL_FEEDBACK -> {
        List<Route> routes = new ArrayList<>(PIPELINE.routes(index));
        if (index > 0) {
          routes.add(0, new Route(OWN_TYPE, 2, letters(index - 1, 1), true, "copy"));
        }
        yield routes;
      }
      case CLIENT_SERVER ->
          List.of(
              index == LAST
                  ? new Route(OWN_TYPE, 2, List.of(), false, "returned")
                  : new Route(OWN_TYPE, 1, letters(LAST, 1), false, null));
      case FULLY_INTERCONNECTED ->
          List.of(new Route(OWN_TYPE, 1, letters(index + 1, LAST), false, "visitor"));
    };
  }

  /** {@code count} federates from {@code first} on, with A following F. */
  private static List<String> letters(int first, int count) {
    return IntStream.range(first, first + count)
        .mapToObj(i -> FEDERATES.get(i % FEDERATES.size()))
        .toList();
  }

  private static int indexOf(String federate) {
    int index = FEDERATES.indexOf(federate);
    if (index < 0) {
      throw new IllegalArgumentException("the benchmark has no federate " + federate);
    }
    return index;
  }

  /** The name that users know it by, such as {@code local-feedback}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
