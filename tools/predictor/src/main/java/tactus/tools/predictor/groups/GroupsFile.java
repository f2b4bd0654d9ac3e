package tactus.tools.predictor.groups;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tactus.core.grouping.Assignment;
import tactus.core.grouping.Problem;
import tactus.core.region.Range;
import tactus.emulator.input.InputException;
import tactus.emulator.input.Section;
import tactus.emulator.input.Suggestion;
import tactus.emulator.input.Value;
import tactus.tools.predictor.scenario.Space;
import tactus.tools.reports.Figures;

/**
 * Update streams to assign, as given or as they follow from regions. docs/multicast.md has the
 * format.
 */
public record GroupsFile(
    List<String> federates, List<String> streams, Problem problem, OptionalDouble limit) {
  public static final int MOST_GROUPS = 256;
  private static final int MOST_FEDERATES = 256;
  private static final int MOST_STREAMS = 2000;
  private static final int MOST_CHANGES = 1_000_000_000;
  private static final double MOST_MILLIS = 1e12;
  private static final String[] COST_KEYS = {"send", "receive", "transfer"};

  private record Given(String name, String sender, Set<String> receivers, long changes) {}

  /** With {@code groups} of 0, the file's number counts. */
  public static GroupsFile read(
      Path path, Problem.Charge charge, int groups, Consumer<String> warnings)
      throws InputException {
    Section file =
        Section.parse(
            path,
            Section.textOf(path, warnings),
            "groups",
            "limit",
            "costs",
            "federates",
            "streams",
            "space",
            "updates",
            "subscriptions");
    List<Given> given = new ArrayList<>();
    for (Section stream : file.sections("streams", "name", "from", "to", "changes")) {
      given.add(stream(stream, given.size(), Set.copyOf(stream.names("to"))));
    }
    Space space = Space.in(file);
    List<Map.Entry<String, List<Range>>> subscriptions = new ArrayList<>();
    for (Section each : file.sections("subscriptions", "by", "ranges")) {
      subscriptions.add(Map.entry(each.name("by"), space.region(each.value("ranges"))));
    }
    for (Section update : file.sections("updates", "name", "from", "ranges", "changes")) {
      List<Range> region = space.region(update.value("ranges"));
      given.add(
          stream(
              update,
              given.size(),
              subscriptions.stream()
                  .filter(
                      each ->
                          region.stream()
                              .allMatch(
                                  range -> range.overlaps(each.getValue().get(range.dimension()))))
                  .map(Map.Entry::getKey)
                  .collect(Collectors.toSet())));
    }
    given.removeIf(each -> each.receivers().isEmpty());
    List<String> names =
        given.stream()
            .flatMap(each -> Stream.concat(Stream.of(each.sender()), each.receivers().stream()))
            .distinct()
            .sorted(
                Comparator.comparingInt(
                        (String name) -> name.matches("\\d+") ? name.length() : Integer.MAX_VALUE)
                    .thenComparing(name -> name))
            .toList();
    if (given.isEmpty() || given.size() > MOST_STREAMS || names.size() > MOST_FEDERATES) {
      throw file.error(
          "streams",
          "there must be 1 to "
              + MOST_STREAMS
              + " streams with a receiver, among at most "
              + MOST_FEDERATES
              + " federates");
    }
    Problem problem =
        new Problem(
            costs(file, names),
            given.stream()
                .map(
                    each ->
                        new Problem.UpdateStream(
                            names.indexOf(each.sender()),
                            each.receivers().stream().map(names::indexOf).toList(),
                            each.changes()))
                .toList(),
            groups > 0 ? groups : file.integer("groups", 0, MOST_GROUPS),
            charge);
    return new GroupsFile(
        names,
        given.stream().map(Given::name).toList(),
        problem,
        file.has("limit")
            ? OptionalDouble.of(file.value("limit").number(0, MOST_MILLIS))
            : OptionalDouble.empty());
  }

  private static Given stream(Section section, int before, Set<String> receivers)
      throws InputException {
    String sender = section.name("from");
    return new Given(
        section.has("name") ? section.name("name") : "S" + (before + 1),
        sender,
        receivers.stream().filter(each -> !each.equals(sender)).collect(Collectors.toSet()),
        section.integer("changes", 0, MOST_CHANGES));
  }

  private static List<Problem.Costs> costs(Section file, List<String> names) throws InputException {
    Problem.Costs usual = new Problem.Costs(1, 1, 2);
    usual = file.has("costs") ? costs(file.value("costs"), usual) : usual;
    List<Problem.Costs> all = new ArrayList<>(Collections.nCopies(names.size(), usual));
    for (var entry : file.entries("federates").entrySet()) {
      if (!names.contains(entry.getKey())) {
        throw entry
            .getValue()
            .error(
                "no stream has a federate '"
                    + entry.getKey()
                    + "'"
                    + Suggestion.of(entry.getKey(), names));
      }
      all.set(names.indexOf(entry.getKey()), costs(entry.getValue(), usual));
    }
    return all;
  }

  private static Problem.Costs costs(Value value, Problem.Costs usual) throws InputException {
    Section costs = value.section(COST_KEYS);
    return new Problem.Costs(
        costs.number("send", 0, MOST_MILLIS, usual.send()),
        costs.number("receive", 0, MOST_MILLIS, usual.receive()),
        costs.number("transfer", 0, MOST_MILLIS, usual.transfer()));
  }

  /** The assignment as tables, with the total time on the last line. */
  public List<String> describe(Assignment assignment) {
    List<List<String>> ways =
        new ArrayList<>(
            List.of(
                List.of(
                    "stream",
                    "from",
                    "group",
                    "through it to",
                    "also reaches",
                    "unicast to",
                    "changes")));
    for (int i = 0; i < streams.size(); i++) {
      Problem.UpdateStream stream = problem.streams().get(i);
      int group = assignment.groupOf(i);
      BitSet members = group == Assignment.UNICAST ? new BitSet() : assignment.members(group);
      ways.add(
          List.of(
              streams.get(i),
              federates.get(stream.sender()),
              group == Assignment.UNICAST ? "-" : Integer.toString(group + 1),
              named(stream.receivers().stream().filter(members::get)),
              named(
                  members.stream()
                      .boxed()
                      .filter(
                          member ->
                              member != stream.sender() && !stream.receivers().contains(member))),
              named(stream.receivers().stream().filter(receiver -> !members.get(receiver))),
              Long.toString(stream.changes())));
    }
    List<List<String>> loads = new ArrayList<>(List.of(List.of("federate", "sends", "receives")));
    IntStream.range(0, federates.size())
        .forEach(
            i ->
                loads.add(
                    List.of(
                        federates.get(i),
                        Long.toString(assignment.sent(i)),
                        Long.toString(assignment.received(i)))));
    return Stream.of(
            Figures.table(ways, 6),
            List.of(""),
            Figures.table(loads, 1),
            List.of("", "Total time: " + Figures.full(assignment.time()) + " ms"))
        .flatMap(List::stream)
        .toList();
  }

  private String named(Stream<Integer> numbers) {
    String names = numbers.map(federates::get).collect(Collectors.joining(", "));
    return names.isEmpty() ? "-" : names;
  }
}
