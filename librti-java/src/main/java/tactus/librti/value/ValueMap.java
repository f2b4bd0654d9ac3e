package tactus.librti.value;

import hla.rti1516e.encoding.ByteWrapper;
import java.io.Serializable;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tactus.core.wire.Handles;
import tactus.core.wire.Values;

/**
 * Handles and their values, in the order that they were put. A message has few values and is made
 * once and read once, so two arrays beat a hash table.
 */
public abstract class ValueMap<H> extends AbstractMap<H, byte[]>
    implements Cloneable, Serializable {
  private int[] numbers;
  private byte[][] values;
  private int size;

  ValueMap(int capacity) {
    numbers = new int[Math.max(capacity, 1)];
    values = new byte[numbers.length][];
  }

  /** Takes over the values of a received message, and shares its handles until they must change. */
  ValueMap(int[] numbers, byte[][] values) {
    this.numbers = numbers;
    this.values = values;
    size = numbers.length;
  }

  /** Encodes any map of handles. Null stands for no values, or for an empty value. */
  public static Values encode(@Nullable Map<?, byte[]> map) {
    return Values.decode(borrow(map).encoded());
  }

  /** As {@link #encode}, but copies no value, so it is good only until the map changes. */
  public static Values borrow(@Nullable Map<?, byte[]> map) {
    if (map instanceof ValueMap<?> own) {
      return Values.borrowing(
          own.size == own.numbers.length ? own.numbers : Arrays.copyOf(own.numbers, own.size),
          own.values);
    }
    return map == null
        ? Values.NONE
        : Values.borrowing(
            Id.numbersOf(map.keySet()).toArray(), map.values().toArray(byte[][]::new));
  }

  abstract H handle(int number);

  abstract boolean isHandle(@Nullable Object key);

  public final @Nullable ByteWrapper getValueReference(H key) {
    return getValueReference(key, new ByteWrapper());
  }

  public final @Nullable ByteWrapper getValueReference(H key, ByteWrapper byteWrapper) {
    byte[] value = get(key);
    if (value == null) {
      return null;
    }
    byteWrapper.reassign(value, 0, value.length);
    return byteWrapper;
  }

  @Override
  public final int size() {
    return size;
  }

  @Override
  public final boolean containsKey(@Nullable Object key) {
    return indexOf(key) >= 0;
  }

  @Override
  public final byte @Nullable [] get(@Nullable Object key) {
    int index = indexOf(key);
    return index < 0 ? null : values[index];
  }

  @Override
  public final byte @Nullable [] put(H key, byte[] value) {
    if (!isHandle(key)) {
      throw new IllegalArgumentException(key + " is not a handle from this RTI for this map");
    }
    int index = indexOf(key);
    if (index >= 0) {
      return replaceAt(index, value);
    }
    if (size == numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * size + 1);
      values = Arrays.copyOf(values, numbers.length);
    }
    numbers[size] = Id.numberOf(key);
    values[size++] = value;
    return null;
  }

  @Override
  public final void clear() {
    numbers = new int[numbers.length];
    Arrays.fill(values, null);
    size = 0;
  }

  @Override
  public final Object clone() {
    try {
      ValueMap<?> copy = (ValueMap<?>) super.clone();
      copy.numbers = numbers.clone();
      copy.values = values.clone();
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  @Override
  public final Set<Entry<H, byte[]>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return size;
      }

      @Override
      public Iterator<Entry<H, byte[]>> iterator() {
        return new Entries();
      }
    };
  }

  private byte[] replaceAt(int index, byte[] value) {
    byte[] old = values[index];
    values[index] = value;
    return old;
  }

  private int indexOf(@Nullable Object key) {
    int number = isHandle(key) ? Id.numberOf(key) : Handles.INVALID;
    for (int i = 0; i < size; i++) {
      if (numbers[i] == number) {
        return i;
      }
    }
    return -1;
  }

  private final class Entries implements Iterator<Entry<H, byte[]>> {
    private int next;
    private boolean removable;

    @Override
    public boolean hasNext() {
      return next < size;
    }

    @Override
    public Entry<H, byte[]> next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      removable = true;
      int index = next++;
      return new SimpleEntry<>(handle(numbers[index]), values[index]) {
        @Override
        public byte[] setValue(byte[] value) {
          put(getKey(), value);
          return super.setValue(value);
        }
      };
    }

    @Override
    public void remove() {
      if (!removable) {
        throw new IllegalStateException("next() must come before each remove()");
      }
      removable = false;
      numbers = numbers.clone();
      System.arraycopy(numbers, next, numbers, next - 1, size - next);
      System.arraycopy(values, next, values, next - 1, size - next);
      next--;
      size--;
    }
  }
}
