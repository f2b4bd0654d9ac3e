package tactus.core.grouping;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The paper's proposal, which it only sketches. The busiest sender's stream goes first, into the
 * group where it helps most, and only those of its receivers join for whom that helps too. Later
 * rounds move each stream again, now that the others are placed.
 */
final class Balancing {
  private static final int MOST_ROUNDS = 4;

  /**
   * Where two pairs are equally busy, relieving one leaves the time as it is, so the strain
   * decides.
   */
  private record Score(double time, double strain) {
    boolean beats(Score other) {
      return time != other.time ? time < other.time : strain < other.strain;
    }
  }

  private final Problem problem;
  private final Assignment assignment;

  Balancing(Problem problem) {
    this.problem = problem;
    assignment = new Assignment(problem);
  }

  Assignment solve() {
    Comparator<Integer> urgency =
        Comparator.comparingDouble(
                (Integer i) -> assignment.sendingTime(problem.streams().get(i).sender()))
            .thenComparingLong(i -> problem.streams().get(i).gain());
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Score before = score();
      List<Integer> left =
          new ArrayList<>(IntStream.range(0, problem.streams().size()).boxed().toList());
      while (!left.isEmpty()) {
        Integer next = Collections.max(left, urgency);
        left.remove(next);
        place(next);
      }
      IntStream.range(0, problem.groups())
          .forEach(group -> adjust(group, assignment.members(group).stream().boxed().toList()));
      if (!score().beats(before)) {
        break;
      }
    }
    return assignment;
  }

  private void place(int stream) {
    Score best = score();
    int chosen = assignment.groupOf(stream);
    BitSet chosenMembers = chosen == Assignment.UNICAST ? new BitSet() : assignment.members(chosen);
    leave(stream);
    if (score().beats(best)) {
      best = score();
      chosen = Assignment.UNICAST;
    }
    boolean triedUnused = false;
    for (int group = 0; group < problem.groups(); group++) {
      if (triedUnused && !assignment.isUsed(group)) {
        continue;
      }
      triedUnused |= !assignment.isUsed(group);
      BitSet members = assignment.members(group);
      assignment.move(stream, group);
      for (int receiver : problem.streams().get(stream).receivers()) {
        assignment.setMember(group, receiver, true);
      }
      // Add all receivers first: one alone may gain less than it costs to multicast the stream.
      adjust(
          group,
          problem.streams().get(stream).receivers().stream()
              .filter(receiver -> !members.get(receiver))
              .toList());
      if (score().beats(best)) {
        best = score();
        chosen = group;
        chosenMembers = assignment.members(group);
      }
      assignment.move(stream, Assignment.UNICAST);
      assignment.setMembers(group, members);
    }
    assignment.move(stream, chosen);
    if (chosen != Assignment.UNICAST) {
      assignment.setMembers(chosen, chosenMembers);
    }
  }

  private void leave(int stream) {
    int group = assignment.groupOf(stream);
    assignment.move(stream, Assignment.UNICAST);
    if (group != Assignment.UNICAST && !assignment.isUsed(group)) {
      assignment.setMembers(group, new BitSet());
    }
  }

  /** Removes each of these members from the group if unicast to it scores better. */
  private void adjust(int group, List<Integer> members) {
    Score best = score();
    for (int member : members) {
      assignment.setMember(group, member, false);
      Score without = score();
      if (without.beats(best)) {
        best = without;
      } else {
        assignment.setMember(group, member, true);
      }
    }
  }

  private Score score() {
    return new Score(assignment.time(), assignment.strain());
  }
}
