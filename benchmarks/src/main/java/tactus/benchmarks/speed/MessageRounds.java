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

  static Round pingPong(Member member) throws RTIexception {
    boolean first = member.index == 0;
    SpeedModel.Channel channel = new SpeedModel.Channel(member, first ? "Out" : "Back");
    SpeedModel.subscribe(member, first ? "Back" : "Out");
    return count -> {
      for (int i = 0; i < count; i++) {
        if (first) {
          long start = System.nanoTime();
          channel.send();
          member.take(1);
          member.latencies.recordValue(System.nanoTime() - start);
        } else {
          member.take(1);
          channel.send();
        }
      }
    };
  }

  static Round interactions(Member member) throws RTIexception {
    if (member.index > 0) {
      SpeedModel.subscribe(member, "Out");
      return receiving(member);
    }
    SpeedModel.Channel channel = new SpeedModel.Channel(member, "Out");
    return sending(channel.value, channel::send);
  }

  static Round updates(Member member) throws RTIexception {
    SpeedModel.Things things = new SpeedModel.Things(member);
    if (member.index > 0) {
      member.rti.subscribeObjectClassAttributes(things.kind, things.attributes);
      return receiving(member);
    }
    member.rti.publishObjectClassAttributes(things.kind, things.attributes);
    ObjectInstanceHandle thing = member.rti.registerObjectInstance(things.kind);
    return sending(things.value, () -> things.update(thing));
  }

  /** A timed message starts with a mark and its sender's clock, which all on one machine share. */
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

  private static Round receiving(Member member) {
    member.readWith(
        value -> {
          if (value[0] != 0) {
            member.latencies.recordValue(
                Math.max(0, System.nanoTime() - ByteBuffer.wrap(value).getLong(1)));
          }
        });
    return member::take;
  }
}
