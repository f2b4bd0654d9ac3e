package tactus.exec.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GuessDelaysTest {
  private static final long SECOND = 1_000_000_000;

  @Test
  void eachFailureDoublesTheWaitOfItsOwnAddressUntilItIsForgiven() throws Exception {
    InetAddress guesser = InetAddress.getByAddress(new byte[] {127, 0, 0, 2});
    GuessDelays delays = new GuessDelays();

    List<Long> waits =
        IntStream.range(0, 6).mapToObj(i -> delays.onFailure(guesser, 0) * 4 / SECOND).toList();

    assertThat(waits).containsExactly(1L, 2L, 4L, 8L, 16L, 16L);
    assertThat(delays.waitNanos(guesser, SECOND)).isEqualTo(3 * SECOND);
    assertThat(delays.waitNanos(InetAddress.getLoopbackAddress(), 0)).isZero();
    assertThat(delays.onFailure(guesser, 700 * SECOND)).isEqualTo(SECOND / 4);
  }
}
