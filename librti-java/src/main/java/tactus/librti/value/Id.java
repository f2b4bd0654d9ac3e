package tactus.librti.value;

import hla.rti1516e.exceptions.CouldNotDecode;
import java.io.Serializable;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tactus.core.wire.BigEndian;
import tactus.core.wire.Handles;

/** A handle: the executive's number for something. Handles of different kinds are never equal. */
public abstract class Id implements Serializable {
  private final int number;

  Id(int number) {
    this.number = number;
  }

  /** Returns a handle's number. Null, or another RTI's handle, designates nothing. */
  public static int numberOf(@Nullable Object handle) {
    return handle instanceof Id id ? id.number : Handles.INVALID;
  }

  /** Returns the numbers of a set of handles; null counts as empty. */
  public static IntStream numbersOf(@Nullable Set<?> handles) {
    return handles == null ? IntStream.empty() : handles.stream().mapToInt(Id::numberOf);
  }

  /** Reads the number that {@link #encode} wrote, or a whole MOM value: a count of 4, then that. */
  public static int decode(byte[] buffer, int offset) throws CouldNotDecode {
    if (offset < 0 || buffer.length - offset < Integer.BYTES) {
      throw new CouldNotDecode(
          "a handle needs 4 bytes at offset " + offset + ", but the buffer has " + buffer.length);
    }
    int number = BigEndian.getInt(buffer, offset);
    if (offset == 0
        && buffer.length == 2 * Integer.BYTES
        && number == Integer.BYTES
        && BigEndian.getInt(buffer, Integer.BYTES) > 0) {
      return BigEndian.getInt(buffer, Integer.BYTES);
    }
    if (number <= 0) {
      throw new CouldNotDecode("the bytes at offset " + offset + " are not a handle");
    }
    return number;
  }

  public final int encodedLength() {
    return Integer.BYTES;
  }

  /** Writes the bytes that the wire carries, which is also what other makers' clients write. */
  public final void encode(byte[] buffer, int offset) {
    BigEndian.putInt(buffer, offset, number);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Id id && id.number == number && id.getClass() == getClass();
  }

  @Override
  public final int hashCode() {
    return number;
  }

  @Override
  public final String toString() {
    return Integer.toString(number);
  }
}
