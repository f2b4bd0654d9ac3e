package tactus.benchmarks.speed;

import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import java.util.SplittableRandom;

/** The workloads in timestamp order. The federates form a ring, and each has lookahead 1. */
final class TimeRounds {
  private static final double LOOKAHEADS_PER_HOP = 100;

  private TimeRounds() {}

  private static SpeedModel.Channel joinRing(Member member) throws RTIexception {
    member.keepTime();
    SpeedModel.subscribe(member, "To" + member.index);
    return new SpeedModel.Channel(member, "To" + (member.index + 1) % member.load.federates());
  }

  static Round lockstep(Member member) throws RTIexception {
    SpeedModel.Channel next = joinRing(member);
    return count -> {
      for (int step = 0; step < count; step++) {
        long start = System.nanoTime();
        next.send(member.time + 1);
        member.advanceTo(member.time + 1);
        member.latencies.recordValue(System.nanoTime() - start);
        requireReceived(member, 1);
      }
    };
  }

  /** The latency of a hop is a federate's share of the time since it last had the token. */
  static Round sparse(Member member) throws RTIexception {
    SpeedModel.Channel next = joinRing(member);
    return count -> {
      double end = member.time + count * LOOKAHEADS_PER_HOP;
      boolean hasToken = member.index == 0;
      long lastNanos = 0;
      for (int laps = 0; member.time < end; laps++) {
        if (hasToken) {
          next.send(member.time + LOOKAHEADS_PER_HOP);
          long now = System.nanoTime();
          if (laps > 1) {
            member.latencies.recordValue((now - lastNanos) / member.load.federates());
          }
          lastNanos = now;
        }
        member.advanceToNextMessage(end);
        hasToken = member.time < end;
        if (hasToken) {
          requireReceived(member, 1);
        }
      }
      member.received = 0;
    };
  }

  /** All the messages wait in the RTI, in no order, before the first can be delivered. */
  static Round queue(Member member) throws RTIexception {
    SpeedModel.Channel next = joinRing(member);
    SplittableRandom random = new SplittableRandom(1);
    return count -> {
      for (int i = 0; member.index == 0 && i < count; i++) {
        next.send(member.time + 1 + random.nextInt(count));
      }
      member.advanceTo(member.time + count);
      requireReceived(member, member.index == 0 ? 0 : count);
    };
  }

  private static void requireReceived(Member member, int count) throws RTIinternalError {
    if (member.received != count) {
      throw new RTIinternalError(
          "the grant of %s came with %s messages, not %s"
              .formatted(member.time, member.received, count));
    }
    member.received = 0;
  }
}
