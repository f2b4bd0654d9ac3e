package tactus.core.wire;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Attribute or parameter values. Both maps have one form on the wire. The executive needs only the
 * handles, so it keeps the rest as it was encoded; librti has the values apart, and never needs the
 * encoding as an array of its own.
 */
public final class Values {
  public static final Values NONE = new Values(new int[0], new byte[0], null);

  static final int ENTRY = 1;
  static final int HANDLE = 1;
  static final int VALUE = 2;

  private final int[] handles;

  // Exactly one of these is set.
  private final byte @Nullable [] encoded;
  private final byte @Nullable [][] apart;

  private Values(int[] handles, byte @Nullable [] encoded, byte @Nullable [][] apart) {
    this.handles = handles;
    this.encoded = encoded;
    this.apart = apart;
  }

  /** Takes over an encoded map, checking all of it, so that no receiver meets a broken one. */
  public static Values decode(byte[] encoded) {
    ValuesReader reader = new ValuesReader();
    reader.read(new WireReader(encoded), false);
    return new Values(reader.handles(), encoded, null);
  }

  /** Encodes a value for each handle; {@code values} may be longer than {@code handles}. */
  public static Values of(int[] handles, byte[][] values) {
    return new Values(handles, borrowing(handles, values).encoded(), null);
  }

  /** As {@link #of}, but copies nothing, so the arrays must not change while it is in use. */
  public static Values borrowing(int[] handles, byte[][] values) {
    return new Values(handles, null, values);
  }

  /** Returns the handles in their order here. The array is shared and must not be changed. */
  public int[] handles() {
    return handles;
  }

  /** Returns a copy of each value, in the order of {@link #handles}. */
  public byte[][] values() {
    ValuesReader reader = new ValuesReader();
    reader.read(new WireReader(encoded()), true);
    return Arrays.copyOf(reader.takeValues(), handles.length);
  }

  /**
   * As {@link #values}, but avoids copying, so this object must not be used afterwards. The array
   * may be longer than that of the handles.
   */
  public byte[][] takeValues() {
    return apart != null ? apart : values();
  }

  public boolean isEmpty() {
    return handles.length == 0;
  }

  /** Returns the encoded map. The array may be shared, and must not be changed. */
  public byte[] encoded() {
    if (encoded != null) {
      return encoded;
    }
    WireWriter out = new WireWriter(size() + 32);
    write(out);
    return out.toByteArray();
  }

  /** Returns the length of the encoded map. */
  public int size() {
    if (encoded != null) {
      return encoded.length;
    }
    long size = 0;
    for (int i = 0; i < handles.length; i++) {
      size += WireWriter.fieldSize(entrySize(valueAt(i)));
    }
    // Capped at a size that is past any limit, and cannot overflow when added to.
    return (int) Math.min(size, Integer.MAX_VALUE / 2);
  }

  /** Appends the encoded map. */
  void write(WireWriter out) {
    if (encoded != null) {
      out.raw(encoded, 0, encoded.length);
      return;
    }
    for (int i = 0; i < handles.length; i++) {
      byte[] value = valueAt(i);
      out.nested(ENTRY, entrySize(value));
      out.handle(HANDLE, handles[i]);
      out.bytes(VALUE, value);
    }
  }

  private byte[] valueAt(int index) {
    byte[] value = requireNonNull(apart)[index];
    return value == null ? Send.NO_TAG : value;
  }

  /** Returns the entries whose handles are wanted; this same object if that is all of them. */
  public Values retain(IntPredicate wanted) {
    int count = 0;
    for (int handle : handles) {
      count += wanted.test(handle) ? 1 : 0;
    }
    if (count == handles.length) {
      return this;
    }
    if (count == 0) {
      return NONE;
    }
    byte[] whole = encoded();
    WireWriter out = new WireWriter(whole.length);
    int index = 0;
    for (WireReader in = new WireReader(whole); in.hasMore(); ) {
      int start = in.position();
      boolean isEntry = in.nextField() == ENTRY;
      in.skip();
      if (isEntry && wanted.test(handles[index++])) {
        out.raw(whole, start, in.position() - start);
      }
    }
    return decode(out.toByteArray());
  }

  private static int entrySize(byte[] value) {
    return WireWriter.HANDLE_FIELD_SIZE + WireWriter.fieldSize(value.length);
  }
}
