package tactus.core.multicast;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tactus.core.federation.Federate;
import tactus.core.grouping.Algorithm;
import tactus.core.grouping.Assignment;
import tactus.core.grouping.Problem;

/**
 * Decides the groups' members and each stream's group. Joining a group is slow, so a plan stands
 * until another is clearly better.
 */
final class Planner {
  /** A new plan must cost at most this share of the standing one. */
  private static final double WORTH_CHANGING = 0.9;

  /**
   * A change costs the same to send and to receive, and twice that to transfer, as in the paper.
   */
  private static final Problem.Costs COSTS = new Problem.Costs(1, 1, 2);

  private List<Set<Federate>> members;

  Planner(int groups) {
    members = Collections.nCopies(groups, Set.of());
  }

  Set<Federate> membersOf(int group) {
    return members.get(group);
  }

  /** Returns whether it has changed the plan. */
  boolean replan(List<Flow> flows) {
    List<Federate> federates =
        flows.stream()
            .flatMap(flow -> Stream.concat(Stream.of(flow.sender), flow.receivers().stream()))
            .distinct()
            .toList();
    Map<Federate, Integer> numbers = new LinkedHashMap<>();
    federates.forEach(federate -> numbers.put(federate, numbers.size()));
    Function<Collection<Federate>, List<Integer>> numbered =
        some ->
            some.stream()
                .filter(numbers::containsKey)
                .map(each -> requireNonNull(numbers.get(each)))
                .toList();
    Problem problem =
        new Problem(
            Collections.nCopies(federates.size(), COSTS),
            flows.stream()
                .map(
                    flow ->
                        new Problem.UpdateStream(
                            requireNonNull(numbers.get(flow.sender)),
                            numbered.apply(flow.receivers()),
                            (long) Math.ceil(flow.rate)))
                .toList(),
            members.size(),
            Problem.Charge.TABLE);
    Assignment standing = new Assignment(problem);
    IntStream.range(0, members.size())
        .forEach(
            group ->
                numbered
                    .apply(members.get(group))
                    .forEach(member -> standing.setMember(group, member, true)));
    IntStream.range(0, flows.size()).forEach(i -> standing.move(i, flows.get(i).group));
    Assignment better = Algorithm.BALANCED.solve(problem);
    if (!(better.time() < WORTH_CHANGING * standing.time()
        || (better.time() <= standing.time()
            && better.strain() < WORTH_CHANGING * standing.strain()))) {
      return false;
    }
    adopt(better, federates, flows);
    return true;
  }

  /** Each new group takes the address that most of its members have joined already. */
  private void adopt(Assignment plan, List<Federate> federates, List<Flow> flows) {
    List<Set<Federate>> fresh = new ArrayList<>(Collections.nCopies(members.size(), Set.of()));
    List<Integer> free = new ArrayList<>(IntStream.range(0, members.size()).boxed().toList());
    Map<Integer, Integer> addresses = new LinkedHashMap<>();
    for (int group : IntStream.range(0, members.size()).filter(plan::isUsed).toArray()) {
      Set<Federate> joining =
          plan.members(group).stream()
              .mapToObj(federates::get)
              .collect(Collectors.toCollection(LinkedHashSet::new));
      Integer address =
          Collections.max(
              free,
              Comparator.comparingLong(
                  old -> members.get(old).stream().filter(joining::contains).count()));
      free.remove(address);
      fresh.set(address, joining);
      addresses.put(group, address);
    }
    members = fresh;
    IntStream.range(0, flows.size())
        .forEach(
            i -> flows.get(i).group = addresses.getOrDefault(plan.groupOf(i), Assignment.UNICAST));
  }
}
