package tactus.librti.encoding;

import static java.nio.ByteOrder.BIG_ENDIAN;

import hla.rti1516e.encoding.ByteWrapper;
import hla.rti1516e.encoding.DecoderException;
import java.nio.ByteOrder;

/** An element of fixed size, which is also its octet boundary. A subclass gives the bits a type. */
abstract class Scalar extends Element {
  private final int size;
  private final ByteOrder order;

  /** The value, in the low {@code size} bytes. */
  long bits;

  Scalar(int size, ByteOrder order, long bits) {
    this.size = size;
    this.order = order;
    this.bits = bits;
  }

  @Override
  public final int getOctetBoundary() {
    return size;
  }

  @Override
  public final int getEncodedLength() {
    return size;
  }

  @Override
  final void write(ByteWrapper out) {
    out.verify(size);
    for (int i = 0; i < size; i++) {
      out.put((int) (bits >>> shift(i)));
    }
  }

  @Override
  void read(ByteWrapper in) throws DecoderException {
    in.verify(size);
    bits = 0;
    for (int i = 0; i < size; i++) {
      bits |= (long) in.get() << shift(i);
    }
  }

  private int shift(int index) {
    return Byte.SIZE * (order.equals(BIG_ENDIAN) ? size - 1 - index : index);
  }

  abstract static class OfByte extends Scalar {
    OfByte(byte value) {
      super(1, BIG_ENDIAN, value);
    }

    public byte getValue() {
      return (byte) bits;
    }

    public void setValue(byte value) {
      bits = value;
    }

    @Override
    Object content() {
      return getValue();
    }
  }

  abstract static class OfShort extends Scalar {
    OfShort(ByteOrder order, short value) {
      super(Short.BYTES, order, value);
    }

    public short getValue() {
      return (short) bits;
    }

    public void setValue(short value) {
      bits = value;
    }

    @Override
    Object content() {
      return getValue();
    }
  }

  abstract static class OfInt extends Scalar {
    OfInt(ByteOrder order, int value) {
      super(Integer.BYTES, order, value);
    }

    public int getValue() {
      return (int) bits;
    }

    public void setValue(int value) {
      bits = value;
    }

    @Override
    Object content() {
      return getValue();
    }
  }

  abstract static class OfLong extends Scalar {
    OfLong(ByteOrder order, long value) {
      super(Long.BYTES, order, value);
    }

    public long getValue() {
      return bits;
    }

    public void setValue(long value) {
      bits = value;
    }

    @Override
    Object content() {
      return getValue();
    }
  }

  abstract static class OfFloat extends Scalar {
    OfFloat(ByteOrder order, float value) {
      super(Float.BYTES, order, Float.floatToRawIntBits(value));
    }

    public float getValue() {
      return Float.intBitsToFloat((int) bits);
    }

    public void setValue(float value) {
      bits = Float.floatToRawIntBits(value);
    }

    @Override
    Object content() {
      return getValue();
    }
  }

  abstract static class OfDouble extends Scalar {
    OfDouble(ByteOrder order, double value) {
      super(Double.BYTES, order, Double.doubleToRawLongBits(value));
    }

    public double getValue() {
      return Double.longBitsToDouble(bits);
    }

    public void setValue(double value) {
      bits = Double.doubleToRawLongBits(value);
    }

    @Override
    Object content() {
      return getValue();
    }
  }
}
