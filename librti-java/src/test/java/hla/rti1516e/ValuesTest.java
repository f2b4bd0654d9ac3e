package hla.rti1516e;

import static org.assertj.core.api.Assertions.assertThat;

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
}
