package hla.rti1516e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.exceptions.CouldNotDecode;
import org.junit.jupiter.api.Test;
import tactus.librti.time.Integer64TimeFactory;

class ValuesTest {
  @Test
  void rangesAndFederationsAreEqualByValue() {
    assertThat(new RangeBounds(1, 2))
        .isEqualTo(new RangeBounds(1, 2))
        .hasSameHashCodeAs(new RangeBounds(1, 2))
        .isNotEqualTo(new RangeBounds(1, 3))
        .isNotEqualTo(new RangeBounds(0, 2));
    assertThat(new FederationExecutionInformation("a", "t"))
        .isEqualTo(new FederationExecutionInformation("a", "t"))
        .hasSameHashCodeAs(new FederationExecutionInformation("a", "t"))
        .isNotEqualTo(new FederationExecutionInformation("b", "t"));
  }

  @Test
  void theTimeOfAnUndefinedAnswerDoesNotCount() {
    var times = new Integer64TimeFactory();
    var undefined = new TimeQueryReturn(false, null);
    assertThat(new TimeQueryReturn(false, times.makeTime(3)))
        .isEqualTo(undefined)
        .hasSameHashCodeAs(undefined)
        .hasToString("undefined");
    assertThat(new TimeQueryReturn(true, times.makeTime(3)))
        .isEqualTo(new TimeQueryReturn(true, times.makeTime(3)))
        .isNotEqualTo(new TimeQueryReturn(true, times.makeTime(4)))
        .isNotEqualTo(undefined);
  }

  @Test
  void anOrderTypeIsOneByte() throws Exception {
    byte[] buffer = new byte[3];
    OrderType.RECEIVE.encode(buffer, 1);
    OrderType.TIMESTAMP.encode(buffer, 1 + OrderType.RECEIVE.encodedLength());
    assertThat(buffer).containsExactly(0, 1, 2);
    assertThat(OrderType.decode(buffer, 1)).isEqualTo(OrderType.RECEIVE);
    assertThat(OrderType.decode(buffer, 2)).isEqualTo(OrderType.TIMESTAMP);
    assertThatThrownBy(() -> OrderType.decode(buffer, 0)).isInstanceOf(CouldNotDecode.class);
    assertThatThrownBy(() -> OrderType.decode(buffer, 3)).isInstanceOf(CouldNotDecode.class);
  }
}
