package tactus.benchmarks.speed;

import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.nio.ByteBuffer;

/** The workloads in receive order. Federate 0 sends first. */
final class MessageRounds {
  /** One message in so many is timed, as reading the clock for each would lower the rate. */
  private static final int TIMED_EVERY = 64;

  private static final int LARGE_BYTES = 1024;

  private interface Sending {
    void send() throws RTIexception;
  }

  private MessageRounds() {}

  static Round pingPong(WorkloadFederate federate) throws RTIexception {
    boolean first = federate.index == 0;
    SpeedModel.PublishedInteraction channel =
        new SpeedModel.PublishedInteraction(federate, first ? "Out" : "Back");
    SpeedModel.subscribe(federate, first ? "Back" : "Out");
    return count -> {
      for (int i = 0; i < count; i++) {
        if (first) {
          long start = System.nanoTime();
          channel.send();
          federate.take(1);
          federate.latencies.recordValue(System.nanoTime() - start);
        } else {
          federate.take(1);
          channel.send();
        }
      }
    };
  }

  static Round interactions(WorkloadFederate federate) throws RTIexception {
    if (federate.index > 0) {
      SpeedModel.subscribe(federate, "Out");
      return receiving(federate);
    }
    SpeedModel.PublishedInteraction channel = new SpeedModel.PublishedInteraction(federate, "Out");
    return sending(channel.value, channel::send);
  }

  static Round updates(WorkloadFederate federate) throws RTIexception {
    SpeedModel.ThingClass thingClass = new SpeedModel.ThingClass(federate);
    if (federate.index > 0) {
      federate.rti.subscribeObjectClassAttributes(thingClass.kind, thingClass.attributes);
      return receiving(federate);
    }
    federate.rti.publishObjectClassAttributes(thingClass.kind, thingClass.attributes);
    ObjectInstanceHandle thing = federate.rti.registerObjectInstance(thingClass.kind);
    return sending(thingClass.value, () -> thingClass.update(thing));
  }

  /**
   * A timed message starts with the byte 1 and the sender's {@code nanoTime}. On one machine the
   * receiver reads the same clock, and so can work out the latency.
   */
  private static Round sending(byte[] value, Sending sending) {
    return count -> {
      for (int i = 0; i < count; i++) {
        value[0] = 0;
        if (i % TIMED_EVERY == 0 || value.length > LARGE_BYTES) {
          ByteBuffer.wrap(value).put((byte) 1).putLong(System.nanoTime());
        }
        sending.send();
      }
    };
  }

  private static Round receiving(WorkloadFederate federate) {
    federate.readWith(
        value -> {
          if (value[0] != 0) {
            federate.latencies.recordValue(
                Math.max(0, System.nanoTime() - ByteBuffer.wrap(value).getLong(1)));
          }
        });
    return federate::take;
  }
}
