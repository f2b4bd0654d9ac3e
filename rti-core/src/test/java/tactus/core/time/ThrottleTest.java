package tactus.core.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tactus.core.logicaltime.AdvanceMode;
import tactus.core.time.SteppingFederation.Member;

class ThrottleTest {
  private static final byte[] MEGABYTE = new byte[1 << 20];

  private final SteppingFederation federation = new SteppingFederation();

  @ParameterizedTest
  @CsvSource({"TIME_ADVANCE, 0, 10001", "NEXT_MESSAGE, 1048576, 17", "FLUSH_QUEUE, 1048576, 17"})
  void aSourceIsHeldAtTheLimitAndGoesOnWhenItsReceiverDoes(AdvanceMode mode, int size, long limit) {
    Member source = federation.join();
    Member sink = federation.join();
    sink.hear(source);
    federation.seal();
    byte[] tag = new byte[size];

    for (long time = 1; !source.waiting && time < 20_000; time++) {
      source.sendAt(time, tag);
      source.advance(mode, time);
    }

    assertThat(sink.queued()).isEqualTo(limit);
    assertThat(source.grant.time()).isEqualTo(limit - 1);
    sink.advance(AdvanceMode.TIME_ADVANCE, 1);
    assertThat(source.grant.time()).isEqualTo(limit);
  }

  @Test
  void messagesForTheFarFutureDoNotHoldTheirSender() {
    Member source = federation.join();
    federation.join().hear(source);
    federation.seal();
    for (int i = 0; i < 40; i++) {
      source.sendAt(1000, MEGABYTE);
    }

    source.advance(AdvanceMode.TIME_ADVANCE, 999);

    assertThat(source.waiting).isFalse();
  }

  /**
   * Each turn fills queues past their limit, in any graph, and the quickest federate is favoured.
   */
  @Property(tries = 200, seed = "9", shrinking = ShrinkingMode.OFF)
  void holdingBackNeverStopsAFederation(@ForAll long seed) {
    Random random = new Random(seed);
    SteppingFederation world = new SteppingFederation();
    IntStream.range(0, 2 + random.nextInt(5)).forEach(i -> world.join());
    for (Member receiver : world.members) {
      world.members.stream().filter(sender -> random.nextInt(3) == 0).forEach(receiver::hear);
    }
    world.seal();

    List<AdvanceMode> modes = List.of(AdvanceMode.values());
    while (true) {
      List<Member> free =
          world.members.stream().filter(each -> !each.waiting && each.grant.time() < 60).toList();
      if (free.isEmpty()) {
        break;
      }
      Member member = free.get(random.nextInt(4) > 0 ? 0 : random.nextInt(free.size()));
      long now = member.grant.time();
      for (int i = random.nextInt(25); i > 0; i--) {
        member.sendAt(now + 1 + random.nextInt(9), MEGABYTE);
      }
      AdvanceMode mode = modes.get(random.nextInt(modes.size()));
      member.advance(mode, Math.min(60, now + 1 + random.nextInt(9)));
    }

    assertThat(world.members)
        .allMatch(member -> member.grant.time() == 60, "at the end, with seed " + seed);
  }
}
