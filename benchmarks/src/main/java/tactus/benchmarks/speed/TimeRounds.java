package tactus.benchmarks.speed;

import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import java.util.SplittableRandom;

/** The workloads in timestamp order. The federates form a ring, and each has lookahead 1. */
final class TimeRounds {
  private static final double LOOKAHEADS_PER_HOP = 100;

  private TimeRounds() {}

  private static SpeedModel.PublishedInteraction joinRing(WorkloadFederate federate)
      throws RTIexception {
    federate.enableTimeManagement();
    SpeedModel.subscribe(federate, "To" + federate.index);
    return new SpeedModel.PublishedInteraction(
        federate, "To" + (federate.index + 1) % federate.load.federates());
  }

  static Round lockstep(WorkloadFederate federate) throws RTIexception {
    SpeedModel.PublishedInteraction next = joinRing(federate);
    return count -> {
      for (int step = 0; step < count; step++) {
        long start = System.nanoTime();
        next.send(federate.time + 1);
        federate.advanceTo(federate.time + 1);
        federate.latencies.recordValue(System.nanoTime() - start);
        requireReceived(federate, 1);
      }
    };
  }

  /**
   * One token goes round the ring. A hop's latency is the time of a lap, divided by the federates.
   */
  static Round sparse(WorkloadFederate federate) throws RTIexception {
    SpeedModel.PublishedInteraction next = joinRing(federate);
    return count -> {
      double end = federate.time + count * LOOKAHEADS_PER_HOP;
      boolean hasToken = federate.index == 0;
      long lastNanos = 0;
      for (int laps = 0; federate.time < end; laps++) {
        if (hasToken) {
          next.send(federate.time + LOOKAHEADS_PER_HOP);
          long now = System.nanoTime();
          if (laps > 1) {
            federate.latencies.recordValue((now - lastNanos) / federate.load.federates());
          }
          lastNanos = now;
        }
        federate.advanceToNextMessage(end);
        hasToken = federate.time < end;
        if (hasToken) {
          requireReceived(federate, 1);
        }
      }
      federate.received = 0;
    };
  }

  /** All the messages wait in the RTI, in no order, before the first can be delivered. */
  static Round queue(WorkloadFederate federate) throws RTIexception {
    SpeedModel.PublishedInteraction next = joinRing(federate);
    SplittableRandom random = new SplittableRandom(1);
    return count -> {
      for (int i = 0; federate.index == 0 && i < count; i++) {
        next.send(federate.time + 1 + random.nextInt(count));
      }
      federate.advanceTo(federate.time + count);
      requireReceived(federate, federate.index == 0 ? 0 : count);
    };
  }

  private static void requireReceived(WorkloadFederate federate, int count)
      throws RTIinternalError {
    if (federate.received != count) {
      throw new RTIinternalError(
          "the grant of %s came with %s messages, not %s"
              .formatted(federate.time, federate.received, count));
    }
    federate.received = 0;
  }
}
