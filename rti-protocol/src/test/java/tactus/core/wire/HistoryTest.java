package tactus.core.wire;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class HistoryTest {
  private static List<Integer> replayed(FrameWriter writer, int after) {
    writer.replayAfter(after);
    FrameReader reader = new FrameReader(1 << 20);
    reader.append(ByteBuffer.wrap(writer.toByteArray()));
    writer.clear();
    List<Integer> numbers = new ArrayList<>();
    while (reader.advance()) {
      numbers.add(reader.sequenceNumber());
    }
    return numbers;
  }

  private static int write(FrameWriter writer, int size) {
    int number = writer.begin(Frames.CALL_REQUEST);
    writer.raw(new byte[size], 0, size);
    writer.end();
    return number;
  }

  @Property(tries = 30, seed = "3")
  void itReplaysExactlyWhatIsUnacknowledged(@ForAll long seed) {
    Random random = new Random(seed);
    History history = new History(1L << 40);
    FrameWriter writer = new FrameWriter();
    writer.keepIn(history);
    Deque<Integer> unacknowledged = new ArrayDeque<>();
    int acknowledged = Frames.NONE;
    for (int step = 0; step < 300; step++) {
      for (int i = random.nextInt(4); i > 0; i--) {
        unacknowledged.add(write(writer, random.nextInt(9) == 0 ? 40_000 : random.nextInt(900)));
        writer.control(Frames.HEARTBEAT);
      }
      writer.clear();
      for (int i = random.nextInt(4); i > 0 && !unacknowledged.isEmpty(); i--) {
        acknowledged = unacknowledged.remove();
      }
      history.acknowledge(acknowledged);

      assertThat(history.hasAllAfter(acknowledged)).isTrue();
      assertThat(replayed(writer, acknowledged)).containsExactlyElementsOf(unacknowledged);
    }
  }

  @Test
  void pastItsLimitItForgetsTheOldestAndSaysSo() {
    History history = new History(100_000);
    FrameWriter writer = new FrameWriter();
    writer.keepIn(history);

    for (int i = 0; i < 1000; i++) {
      write(writer, 1000);
      writer.clear();
    }

    assertThat(history.bytes()).isLessThan(130_000);
    assertThat(
            List.of(
                history.hasAllAfter(Frames.NONE),
                history.hasAllAfter(500),
                history.hasAllAfter(950)))
        .containsExactly(false, false, true);
  }
}
