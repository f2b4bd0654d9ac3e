package tactus.core.grouping;

import java.util.List;
import java.util.stream.IntStream;

/** Tries every set of members for each group, and every group for each stream. */
final class Exhaustive {
  private static final double MOST_TRIES = 3e7;

  private final Problem problem;
  private final Assignment trial;
  private final List<Integer> receivers;

  /** The streams that have several receivers. The others can gain nothing from a group. */
  private final List<Integer> streams;

  private Assignment best;
  private double bestTime;

  Exhaustive(Problem problem) {
    this.problem = problem;
    trial = new Assignment(problem);
    best = new Assignment(problem);
    bestTime = best.time();
    streams =
        IntStream.range(0, problem.streams().size())
            .filter(i -> problem.streams().get(i).gain() > 0)
            .boxed()
            .toList();
    receivers =
        streams.stream()
            .flatMap(i -> problem.streams().get(i).receivers().stream())
            .distinct()
            .toList();
  }

  Assignment solve() {
    if (StrictMath.pow(2, (double) receivers.size() * problem.groups())
            * StrictMath.pow(problem.groups() + 1.0, streams.size())
        > MOST_TRIES) {
      throw new IllegalArgumentException(
          "the problem is too large to try everything; about 6 receivers, 2 groups and 8 streams are the most");
    }
    chooseMembers(0, 0);
    return best;
  }

  /** Groups are alike, so their sets are tried only in rising order. */
  private void chooseMembers(int group, int least) {
    if (group == problem.groups() || streams.isEmpty()) {
      chooseGroups(0);
      return;
    }
    for (int set = least; set < 1 << receivers.size(); set++) {
      for (int i = 0; i < receivers.size(); i++) {
        trial.setMember(group, receivers.get(i), (set >> i & 1) != 0);
      }
      chooseMembers(group + 1, set);
    }
  }

  private void chooseGroups(int place) {
    if (place < streams.size()) {
      for (int group = Assignment.UNICAST; group < problem.groups(); group++) {
        trial.move(streams.get(place), group);
        chooseGroups(place + 1);
      }
    } else if (trial.time() < bestTime) {
      bestTime = trial.time();
      best = new Assignment(problem);
      IntStream.range(0, problem.groups())
          .filter(trial::isUsed)
          .forEach(group -> best.setMembers(group, trial.members(group)));
      streams.forEach(stream -> best.move(stream, trial.groupOf(stream)));
    }
  }
}
