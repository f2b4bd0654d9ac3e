package tactus.librti.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import tactus.core.wire.Callback;
import tactus.core.wire.Delivery;
import tactus.core.wire.Retraction;
import tactus.core.wire.Stamp;
import tactus.core.wire.Values;
import tactus.core.wire.WireReader;

class CallbackQueueTest {
  private record Arrival(int sequenceNumber, Callback callback) {}

  private static Callback delivery(Random random) {
    int[] handles = random.ints(random.nextInt(3), 1, 3).toArray();
    byte[][] values = new byte[handles.length][];
    for (int i = 0; i < values.length; i++) {
      values[i] = new byte[random.nextInt(8) == 0 ? 20_000 : random.nextInt(200)];
      random.nextBytes(values[i]);
    }
    Stamp stamp =
        random.nextBoolean()
            ? null
            : new Stamp(random.nextInt(9), random.nextBoolean() ? null : new Retraction(1, 2, 3));
    return Delivery.reflection(
        1 + random.nextInt(99),
        Values.of(handles, values),
        new byte[random.nextInt(3)],
        1,
        random.nextInt(3),
        stamp);
  }

  @Property(tries = 20, seed = "7")
  void callbacksComeOutAsTheyWentInWhateverTheirForm(@ForAll long seed) {
    Random random = new Random(seed);
    CallbackQueue queue = new CallbackQueue();
    Deque<Arrival> expected = new ArrayDeque<>();
    CurrentCallback current = new CurrentCallback();
    for (int number = 0; number < 3000 || !expected.isEmpty(); number++) {
      if (number < 3000 && random.nextInt(5) < (number / 500 % 2 == 0 ? 4 : 1)) {
        Callback callback = random.nextInt(4) == 0 ? new Callback.Grant(number) : delivery(random);
        expected.add(new Arrival(number, callback));
        if (callback instanceof Delivery && random.nextInt(9) > 0) {
          queue.add(number, new WireReader(callback.toBytes().toByteArray()));
        } else {
          queue.add(number, callback, 50);
        }
      } else if (random.nextInt(400) == 0) {
        queue.removeIf(Callback.Grant.class::isInstance);
        expected.removeIf(arrival -> arrival.callback() instanceof Callback.Grant);
      } else if (queue.take(current)) {
        Arrival next = expected.remove();
        assertThat(current.sequenceNumber()).isEqualTo(next.sequenceNumber());
        assertThat(current.toCallback().toBytes()).isEqualTo(next.callback().toBytes());
      }
      assertThat(queue.count()).isEqualTo(expected.size());
    }
    assertThat(queue.bytes()).isZero();
  }
}
