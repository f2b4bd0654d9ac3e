package tactus.core.wire;

import java.util.Arrays;

/** Reads one map of values after another. Maps in a row that have the same handles share them. */
final class ValuesReader {
  private static final byte[][] NO_VALUES = new byte[0][];

  private int[] found = new int[1];
  private int[] handles = new int[0];
  private byte[][] values = NO_VALUES;

  /** Reads all that is left of a cursor, and checks it. */
  void read(WireReader in, boolean keepsValues) {
    byte[][] kept = keepsValues ? new byte[handles.length][] : NO_VALUES;
    int count = 0;
    boolean same = true;
    while (in.hasMore()) {
      if (in.nextField() != Values.ENTRY) {
        in.skip();
        continue;
      }
      int handle = Handles.INVALID;
      byte[] value = Send.NO_TAG;
      int outer = in.enter();
      if (in.takeField(Values.HANDLE)) {
        handle = in.handle();
      }
      if (keepsValues && in.takeField(Values.VALUE)) {
        value = in.bytes();
      }
      // The rest is usually nothing or a value to pass over, but protobuf allows any order.
      while (in.hasMore()) {
        int field = in.nextField();
        if (field == Values.HANDLE) {
          handle = in.handle();
        } else if (field != Values.VALUE) {
          in.skip();
        } else if (keepsValues) {
          value = in.bytes();
        } else {
          in.leave(in.enter());
        }
      }
      in.leave(outer);
      same &= count < handles.length && handles[count] == handle;
      if (count == found.length) {
        found = Arrays.copyOf(found, 2 * count);
      }
      if (keepsValues) {
        kept = count < kept.length ? kept : Arrays.copyOf(kept, 2 * count + 1);
        kept[count] = value;
      }
      found[count++] = handle;
    }
    if (!same || count != handles.length) {
      handles = Arrays.copyOf(found, count);
    }
    values = kept;
  }

  /** Returns the handles of the last map. The array is shared, and must not be changed. */
  int[] handles() {
    return handles;
  }

  /** Hands over the values of the last map. The array may be longer than that of the handles. */
  byte[][] takeValues() {
    byte[][] taken = values;
    values = NO_VALUES;
    return taken;
  }
}
