package tactus.librti.encoding;

import hla.rti1516e.encoding.ByteWrapper;
import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.encoding.EncoderException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What all data elements share: alignment, errors, and equality by type and value. */
abstract class Element implements DataElement {
  /** Writes the value at a cursor that is already aligned. */
  abstract void write(ByteWrapper out);

  /** Reads the value at a cursor that is already aligned. */
  abstract void read(ByteWrapper in) throws DecoderException;

  /** Returns the value as an object that compares, hashes and prints by content. */
  abstract Object content();

  @Override
  public final void encode(ByteWrapper out) {
    try {
      pad(out, getOctetBoundary());
      write(out);
    } catch (IndexOutOfBoundsException e) {
      throw new EncoderException("No room for an " + typeName() + ": " + e.getMessage(), e);
    }
  }

  @Override
  public final byte[] toByteArray() {
    ByteWrapper out = new ByteWrapper(getEncodedLength());
    encode(out);
    return out.array();
  }

  @Override
  public final void decode(ByteWrapper in) throws DecoderException {
    try {
      in.align(getOctetBoundary());
      read(in);
    } catch (IndexOutOfBoundsException e) {
      throw new DecoderException("Too few bytes for an " + typeName() + ": " + e.getMessage(), e);
    }
  }

  /** Null is what a map of values gives for a parameter or attribute that was not sent. */
  @Override
  public final void decode(byte @Nullable [] bytes) throws DecoderException {
    if (bytes == null) {
      throw new DecoderException("No bytes for an " + typeName() + ": the value is null");
    }
    decode(new ByteWrapper(bytes));
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Element that
        && typeName().equals(that.typeName())
        && content().equals(that.content());
  }

  @Override
  public final int hashCode() {
    return content().hashCode();
  }

  @Override
  public String toString() {
    return typeName() + "<" + content() + ">";
  }

  /** Each concrete class implements just one interface: its type in the standard. */
  final String typeName() {
    return getClass().getInterfaces()[0].getSimpleName();
  }

  /** Reads a count of items that take at least so many bytes each, and checks that they can fit. */
  final int readCount(ByteWrapper in, int bytesPerItem) throws DecoderException {
    int count = in.getInt();
    if (count < 0 || (long) count * bytesPerItem > in.remaining()) {
      throw falseInput(
          in,
          Integer.BYTES,
          "has the count " + count + ", but " + in.remaining() + " bytes follow");
    }
    return count;
  }

  /** Describes a fault in the last {@code length} bytes read. */
  final DecoderException falseInput(ByteWrapper in, int length, String fault) {
    return new DecoderException(
        "The " + typeName() + " at " + (in.getPos() - length) + " " + fault);
  }

  /** Aligns with zeros, which {@link ByteWrapper#align} alone would not write over old bytes. */
  static void pad(ByteWrapper out, int boundary) {
    int from = out.getPos();
    out.align(boundary);
    Arrays.fill(out.array(), from, out.getPos(), (byte) 0);
  }

  static int aligned(int offset, int boundary) {
    return Math.addExact(offset, Math.floorMod(-offset, boundary));
  }
}
