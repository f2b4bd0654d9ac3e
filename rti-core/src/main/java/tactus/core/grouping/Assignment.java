package tactus.core.grouping;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import tactus.core.federate.BitSets;

/**
 * The members of each group, and the group of each stream. A stream reaches all the members of its
 * group, wanted or not, and its other receivers one by one. Loads follow each change, so trying one
 * is cheap.
 */
public final class Assignment {
  public static final int UNICAST = -1;

  private final Problem problem;
  private final int count;
  private final int[] groupOf;
  private final BitSet[] members;
  private final BitSet[] streamsIn;
  private final BitSet[] wanted;
  private final long[] sent;
  private final long[] received;

  /** By sender and receiver; kept only where the charge needs it. */
  private final long[][] between;

  /** Makes one in which every stream is unicast. */
  public Assignment(Problem problem) {
    this.problem = problem;
    count = problem.federates().size();
    groupOf = new int[problem.streams().size()];
    Arrays.fill(groupOf, UNICAST);
    members = Stream.generate(BitSet::new).limit(problem.groups()).toArray(BitSet[]::new);
    streamsIn = Stream.generate(BitSet::new).limit(problem.groups()).toArray(BitSet[]::new);
    wanted =
        problem.streams().stream().map(each -> BitSets.of(each.receivers())).toArray(BitSet[]::new);
    sent = new long[count];
    received = new long[count];
    between = new long[problem.charge() == Problem.Charge.FORMULA ? count : 0][count];
    IntStream.range(0, groupOf.length).forEach(stream -> account(stream, 1));
  }

  public int groupOf(int stream) {
    return groupOf[stream];
  }

  /** Returns a copy. */
  public BitSet members(int group) {
    return (BitSet) members[group].clone();
  }

  public boolean isUsed(int group) {
    return !streamsIn[group].isEmpty();
  }

  public long sent(int federate) {
    return sent[federate];
  }

  public long received(int federate) {
    return received[federate];
  }

  public void move(int stream, int group) {
    account(stream, -1);
    if (groupOf[stream] != UNICAST) {
      streamsIn[groupOf[stream]].clear(stream);
    }
    groupOf[stream] = group;
    if (group != UNICAST) {
      streamsIn[group].set(stream);
    }
    account(stream, 1);
  }

  public void setMember(int group, int federate, boolean member) {
    if (members[group].get(federate) == member) {
      return;
    }
    members[group].set(federate, member);
    for (int i = streamsIn[group].nextSetBit(0); i >= 0; i = streamsIn[group].nextSetBit(i + 1)) {
      Problem.UpdateStream stream = problem.streams().get(i);
      long changes = member ? stream.changes() : -stream.changes();
      if (wanted[i].get(federate)) {
        sent[stream.sender()] -= changes;
      } else {
        deliver(stream.sender(), federate, changes);
      }
    }
  }

  void setMembers(int group, BitSet all) {
    BitSet changed = members(group);
    changed.xor(all);
    changed.stream().forEach(federate -> setMember(group, federate, all.get(federate)));
  }

  private void account(int index, int sign) {
    Problem.UpdateStream stream = problem.streams().get(index);
    long changes = sign * stream.changes();
    BitSet group = groupOf[index] == UNICAST ? new BitSet(0) : members[groupOf[index]];
    sent[stream.sender()] += groupOf[index] == UNICAST ? 0 : changes;
    group.stream().forEach(member -> deliver(stream.sender(), member, changes));
    for (int receiver : stream.receivers()) {
      if (!group.get(receiver)) {
        sent[stream.sender()] += changes;
        deliver(stream.sender(), receiver, changes);
      }
    }
  }

  /** A federate does not receive what it sends to a group of its own. */
  private void deliver(int sender, int receiver, long changes) {
    if (sender != receiver) {
      received[receiver] += changes;
      if (between.length > 0) {
        between[sender][receiver] += changes;
      }
    }
  }

  double sendingTime(int federate) {
    Problem.Costs costs = problem.federates().get(federate);
    return (double) sent[federate] * (costs.send() + (between.length > 0 ? 0 : costs.transfer()));
  }

  double receivingTime(int federate) {
    return (double) received[federate] * problem.federates().get(federate).receive();
  }

  /** The time of the busiest pair of a sender and another federate. */
  public double time() {
    double most = 0;
    double sending = 0;
    double receiving = 0;
    for (int i = 0; i < count; i++) {
      if (between.length == 0) {
        most =
            i == 0
                ? 0
                : Math.max(most, Math.max(sendingTime(i) + receiving, sending + receivingTime(i)));
        sending = Math.max(sending, sendingTime(i));
        receiving = Math.max(receiving, receivingTime(i));
      } else {
        for (int j = 0; j < count; j++) {
          most =
              i == j
                  ? most
                  : Math.max(
                      most,
                      sendingTime(i)
                          + (double) between[i][j] * problem.federates().get(i).transfer()
                          + receivingTime(j));
        }
      }
    }
    return most;
  }

  /**
   * A norm of all the loads. It falls when a busy federate is relieved, also one that is not the
   * busiest.
   */
  public double strain() {
    double squares = 0;
    for (int i = 0; i < count; i++) {
      squares += sendingTime(i) * sendingTime(i) + receivingTime(i) * receivingTime(i);
    }
    return Math.sqrt(squares);
  }

  long totalReceived() {
    return LongStream.of(received).sum();
  }
}
