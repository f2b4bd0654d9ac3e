package tactus.librti.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.exceptions.CouldNotDecode;
import hla.rti1516e.exceptions.CouldNotEncode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;
import java.util.HexFormat;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class TimeFactoriesTest {
  private final Float64TimeFactory floats = new Float64TimeFactory();
  private final Integer64TimeFactory integers = new Integer64TimeFactory();

  @Test
  void hasTheStandardsLimits() {
    assertThat(floats.makeTime(0).isInitial()).isTrue();
    assertThat(floats.makeTime(Double.MAX_VALUE).isFinal()).isTrue();
    assertThat(floats.makeFinal().getValue()).isEqualTo(Double.MAX_VALUE);
    assertThat(floats.makeEpsilon().getValue()).isEqualTo(Double.MIN_VALUE);
    assertThat(floats.makeZero().isZero()).isTrue();
    assertThat(integers.makeInitial().isInitial()).isTrue();
    assertThat(integers.makeTime(Long.MAX_VALUE).isFinal()).isTrue();
    assertThat(integers.makeInterval(1).isEpsilon()).isTrue();
    assertThat(integers.makeEpsilon().isZero()).isFalse();
  }

  @Test
  void encodesEightBigEndianBytes() throws Exception {
    byte[] buffer = new byte[9];
    floats.makeTime(1.5).encode(buffer, 1);
    assertThat(HexFormat.of().formatHex(buffer)).isEqualTo("003ff8000000000000");
    assertThat(floats.decodeInterval(buffer, 1)).isEqualTo(floats.makeInterval(1.5));
    assertThat(floats.decodeTime(buffer, 1)).isEqualTo(floats.makeTime(1.5));

    integers.makeInterval(0x0102030405060708L).encode(buffer, 1);
    assertThat(HexFormat.of().formatHex(buffer)).isEqualTo("000102030405060708");
    assertThat(integers.decodeTime(buffer, 1).getValue()).isEqualTo(0x0102030405060708L);

    assertThatThrownBy(() -> floats.decodeTime(buffer, 2)).isInstanceOf(CouldNotDecode.class);
    assertThatThrownBy(() -> integers.decodeTime(buffer, -1)).isInstanceOf(CouldNotDecode.class);
    assertThatThrownBy(() -> floats.makeZero().encode(buffer, 2))
        .isInstanceOf(CouldNotEncode.class);
  }

  @Test
  void integersAreExactOverAllTheirBits() throws Exception {
    var almostFinal = integers.makeTime(Long.MAX_VALUE - 1);
    assertThat(almostFinal).isLessThan(integers.makeFinal());
    assertThat(almostFinal.add(integers.makeEpsilon()).isFinal()).isTrue();
    assertThat(integers.makeFinal().subtract(integers.makeEpsilon())).isEqualTo(almostFinal);
    assertThat(almostFinal.distance(integers.makeFinal())).isEqualTo(integers.makeEpsilon());
  }

  @Test
  void floatEpsilonAlwaysMovesTheTime() throws Exception {
    var ten = floats.makeTime(10);
    assertThat(ten.add(floats.makeEpsilon()).getValue()).isEqualTo(Math.nextUp(10.0));
    assertThat(ten.subtract(floats.makeEpsilon()).getValue()).isEqualTo(Math.nextDown(10.0));
    assertThat(ten.add(floats.makeInterval(2.5)).distance(ten).getValue()).isEqualTo(2.5);
  }

  @Test
  void minusZeroIsZero() {
    assertThat(floats.makeTime(-0.0))
        .isEqualTo(floats.makeInitial())
        .isEqualByComparingTo(floats.makeInitial());
  }

  @Test
  void arithmeticStaysBetweenTheInitialAndFinalTimes() {
    List<ThrowingCallable> illegal =
        List.of(
            () -> integers.makeFinal().add(integers.makeEpsilon()),
            () -> integers.makeInitial().subtract(integers.makeEpsilon()),
            () -> integers.makeZero().subtract(integers.makeEpsilon()),
            () -> integers.makeFinal().subtract(integers.makeInterval(-1)),
            () -> floats.makeFinal().add(floats.makeInterval(1)),
            () -> floats.makeTime(1e308).add(floats.makeInterval(1e308)),
            () -> floats.makeInitial().subtract(floats.makeEpsilon()),
            () -> floats.makeInterval(1).subtract(floats.makeInterval(2)),
            () -> floats.makeTime(1).add(floats.makeInterval(Double.NaN)));
    for (ThrowingCallable operation : illegal) {
      assertThatThrownBy(operation).isInstanceOf(IllegalTimeArithmetic.class);
    }
  }

  @Test
  void leavesValidationToTheServices() {
    assertThat(floats.makeTime(Double.NaN).getValue()).isNaN();
    assertThat(integers.makeInterval(-1).getValue()).isEqualTo(-1);
  }
}
