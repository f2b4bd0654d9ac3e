package tactus.exec.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PenaltiesTest {
  private static final long SECOND = 1_000_000_000;

  @Test
  void eachFailureDoublesTheWaitOfItsOwnAddressUntilItIsForgiven() throws Exception {
    InetAddress guesser = InetAddress.getByAddress(new byte[] {127, 0, 0, 2});
    Penalties penalties = new Penalties();

    List<Long> waits =
        IntStream.range(0, 6).mapToObj(i -> penalties.onFailure(guesser, 0) * 4 / SECOND).toList();

    assertThat(waits).containsExactly(1L, 2L, 4L, 8L, 16L, 16L);
    assertThat(penalties.waitNanos(guesser, SECOND)).isEqualTo(3 * SECOND);
    assertThat(penalties.waitNanos(InetAddress.getLoopbackAddress(), 0)).isZero();
    assertThat(penalties.onFailure(guesser, 700 * SECOND)).isEqualTo(SECOND / 4);
  }
}
