package tactus.core.wire;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Attribute or parameter values, kept as they were encoded: both maps have one form on the wire.
 * The executive needs only the handles, and passes the rest on untouched.
 */
public final class Values {
  public static final Values NONE = new Values(new byte[0], new int[0]);

  private static final int ENTRY = 1;
  private static final int HANDLE = 1;
  private static final int VALUE = 2;

  private final byte[] encoded;
  private final int[] handles;

  private Values(byte[] encoded, int[] handles) {
    this.encoded = encoded;
    this.handles = handles;
  }

  /** Takes over an encoded map, checking all of it, so that no receiver meets a broken one. */
  public static Values decode(byte[] encoded) {
    int[] handles = new int[1];
    int count = 0;
    for (WireReader in = new WireReader(encoded); in.hasMore(); ) {
      if (in.nextField() != ENTRY) {
        in.skip();
        continue;
      }
      if (count == handles.length) {
        handles = Arrays.copyOf(handles, count * 4);
      }
      handles[count++] = handleOf(in.nested());
    }
    return new Values(encoded, count == handles.length ? handles : Arrays.copyOf(handles, count));
  }

  /** Encodes a value for each handle; {@code values} may be longer than {@code handles}. */
  public static Values of(int[] handles, byte[][] values) {
    int size = 0;
    for (int i = 0; i < handles.length; i++) {
      size += WireWriter.fieldSize(entrySize(orEmpty(values[i])));
    }
    WireWriter out = new WireWriter(size + 10);
    for (int i = 0; i < handles.length; i++) {
      byte[] value = orEmpty(values[i]);
      out.nested(ENTRY, entrySize(value));
      out.handle(HANDLE, handles[i]);
      out.bytes(VALUE, value);
    }
    return new Values(out.toByteArray(), handles);
  }

  /** Returns the handles in their order here. The array is shared and must not be changed. */
  public int[] handles() {
    return handles;
  }

  /** Returns a copy of each value, in the order of {@link #handles}. */
  public byte[][] values() {
    byte[][] values = new byte[handles.length][];
    int count = 0;
    for (WireReader in = new WireReader(encoded); in.hasMore(); ) {
      if (in.nextField() == ENTRY) {
        values[count++] = valueOf(in.nested());
      } else {
        in.skip();
      }
    }
    return values;
  }

  public boolean isEmpty() {
    return handles.length == 0;
  }

  /** Returns the encoded map. The array is shared and must not be changed. */
  public byte[] encoded() {
    return encoded;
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
    WireWriter out = new WireWriter(encoded.length);
    int index = 0;
    for (WireReader in = new WireReader(encoded); in.hasMore(); ) {
      int start = in.position();
      boolean isEntry = in.nextField() == ENTRY;
      in.skip();
      if (isEntry && wanted.test(handles[index++])) {
        out.raw(encoded, start, in.position() - start);
      }
    }
    return decode(out.toByteArray());
  }

  private static byte[] orEmpty(byte @Nullable [] value) {
    return value == null ? NONE.encoded : value;
  }

  private static int entrySize(byte[] value) {
    return WireWriter.HANDLE_FIELD_SIZE + WireWriter.fieldSize(value.length);
  }

  private static int handleOf(WireReader entry) {
    int handle = Handles.INVALID;
    while (entry.hasMore()) {
      switch (entry.nextField()) {
        case HANDLE -> handle = entry.handle();
        case VALUE -> entry.nested();
        default -> entry.skip();
      }
    }
    return handle;
  }

  private static byte[] valueOf(WireReader entry) {
    byte[] value = NONE.encoded;
    while (entry.hasMore()) {
      if (entry.nextField() == VALUE) {
        value = entry.bytes();
      } else {
        entry.skip();
      }
    }
    return value;
  }
}
