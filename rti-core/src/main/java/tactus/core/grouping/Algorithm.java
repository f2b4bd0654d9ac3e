package tactus.core.grouping;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The ways to assign streams to groups. */
public enum Algorithm {
  /**
   * Largest outgoing connection: the heaviest stream first, into the first group that keeps to the
   * limit.
   */
  LOC,
  /**
   * Input-restricted: by gain, into the first group where the gain is no less than the unwanted
   * changes that it causes.
   */
  IRLOC,
  /** Adaptive protocol selection: as {@link #IRLOC}, into the group where it causes the fewest. */
  ACPS,
  /** Splits streams by receiver, and serves the busiest pair first. */
  BALANCED,
  /** Tries everything, which only a small problem allows. */
  OPTIMAL;

  /** Solves it with no limit but that multicast is not to be slower than unicast. */
  public Assignment solve(Problem problem) {
    return solve(problem, new Assignment(problem).time());
  }

  /**
   * Solves it. {@link #LOC}, {@link #IRLOC} and {@link #ACPS} take no step that makes the time
   * longer if it would then exceed {@code limit}.
   */
  public Assignment solve(Problem problem, double limit) {
    return switch (this) {
      case LOC, IRLOC, ACPS -> wholeStreams(problem, limit);
      case BALANCED -> new Balancing(problem).solve();
      case OPTIMAL -> new Exhaustive(problem).solve();
    };
  }

  private Assignment wholeStreams(Problem problem, double limit) {
    Assignment assignment = new Assignment(problem);
    List<Problem.UpdateStream> streams = problem.streams();
    List<Integer> order =
        IntStream.range(0, streams.size())
            .boxed()
            .filter(i -> this == LOC || streams.get(i).gain() > 0)
            .sorted(
                Comparator.comparingLong(
                    i -> -(this == LOC ? streams.get(i).changes() : streams.get(i).gain())))
            .toList();
    for (int stream : order) {
      double allowed = Math.max(limit, assignment.time());
      long before = assignment.totalReceived();
      int chosen = Assignment.UNICAST;
      long least = this == LOC ? Long.MAX_VALUE : streams.get(stream).gain() + 1;
      for (int group = 0;
          group < problem.groups() && (chosen == Assignment.UNICAST || this == ACPS);
          group++) {
        BitSet members = assignment.members(group);
        addWhole(problem, assignment, stream, group);
        long unwanted = assignment.totalReceived() - before;
        if (unwanted < least && assignment.time() <= allowed) {
          chosen = group;
          least = unwanted;
        }
        assignment.move(stream, Assignment.UNICAST);
        assignment.setMembers(group, members);
      }
      if (chosen != Assignment.UNICAST) {
        addWhole(problem, assignment, stream, chosen);
      }
    }
    return assignment;
  }

  private static void addWhole(Problem problem, Assignment assignment, int stream, int group) {
    problem
        .streams()
        .get(stream)
        .receivers()
        .forEach(receiver -> assignment.setMember(group, receiver, true));
    assignment.move(stream, group);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
