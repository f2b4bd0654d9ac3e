package hla.rti1516e.encoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class ByteWrapperTest {
  @Test
  void writesBigEndianAndReadsBytesUnsigned() {
    var wrapper = new ByteWrapper(7);
    wrapper.putInt(0x80010203);
    wrapper.put(0x1FF);
    wrapper.put(new byte[] {9, 8, 7}, 1, 2);
    assertThat(wrapper.array()).containsExactly(0x80, 1, 2, 3, 0xFF, 8, 7);

    wrapper.reset();
    assertThat(wrapper.getInt()).isEqualTo(0x80010203);
    assertThat(wrapper.get()).isEqualTo(255);
    byte[] rest = new byte[2];
    wrapper.get(rest);
    assertThat(rest).containsExactly(8, 7);
  }

  @Test
  void alignsAndResetsFromItsOwnStartButReportsArrayIndexes() {
    var wrapper = new ByteWrapper(new byte[20], 3, 10);
    wrapper.align(8);
    assertThat(wrapper.getPos()).isEqualTo(3);
    wrapper.advance(1);
    wrapper.align(4);
    assertThat(wrapper.getPos()).isEqualTo(7);
    assertThat(wrapper.remaining()).isEqualTo(6);
    wrapper.reset();
    assertThat(wrapper.getPos()).isEqualTo(3);
  }

  @Test
  void aSliceSharesTheArrayAndStartsAtTheCursor() {
    var wrapper = new ByteWrapper();
    wrapper.reassign(new byte[6], 1, 4);
    wrapper.advance(1);
    assertThat(wrapper.slice().remaining()).isEqualTo(3);
    wrapper.slice(1).put(5);
    assertThat(wrapper.get()).isEqualTo(5);
  }

  @Test
  void neverLeavesItsPartOfTheArray() {
    var wrapper = new ByteWrapper(new byte[20], 2, 3);
    wrapper.advance(1);
    List<ThrowingCallable> overruns =
        List.of(
            wrapper::getInt,
            () -> wrapper.putInt(1),
            () -> wrapper.get(new byte[3]),
            () -> wrapper.put(new byte[3]),
            () -> wrapper.advance(-1),
            () -> wrapper.verify(Integer.MAX_VALUE),
            () -> wrapper.align(4),
            () -> wrapper.slice(3),
            () -> new ByteWrapper(new byte[2], 1, 2));
    for (ThrowingCallable overrun : overruns) {
      assertThatThrownBy(overrun).isInstanceOf(ArrayIndexOutOfBoundsException.class);
      assertThat(wrapper.getPos()).isEqualTo(3);
    }
  }
}
