package tactus.librti.encoding;

import hla.rti1516e.encoding.ByteWrapper;
import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.DataElementFactory;
import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.encoding.HLAvariableArray;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A count, then that many elements. */
final class VariableArray<T extends DataElement> extends Sequence<T>
    implements HLAvariableArray<T> {
  /**
   * Elements that take no bytes are the one case where the input's size does not bound the count.
   */
  private static final int MAX_EMPTY_ELEMENTS = 1024;

  private final @Nullable DataElementFactory<T> factory;

  /** The boundary of the factory's elements; zero until it is needed. */
  private int elementBoundary;

  VariableArray(@Nullable DataElementFactory<T> factory, List<T> elements) {
    super(elements);
    this.factory = factory;
  }

  @Override
  public void addElement(T element) {
    parts.add(Objects.requireNonNull(element, "An element cannot be null"));
  }

  @Override
  public void resize(int newSize) {
    if (newSize < 0) {
      throw new IllegalArgumentException("An array cannot have the size " + newSize);
    }
    while (parts.size() < newSize) {
      addElement(
          Objects.requireNonNull(factory, "An array cannot grow without a factory")
              .createElement(parts.size()));
    }
    parts.subList(newSize, parts.size()).clear();
  }

  /** The boundary belongs to the type, so it is the same when the array is empty. */
  @Override
  public int getOctetBoundary() {
    if (!parts.isEmpty() || factory == null) {
      return Math.max(Integer.BYTES, super.getOctetBoundary());
    }
    if (elementBoundary == 0) {
      elementBoundary = Recursion.boundaryOfElements(factory);
    }
    return Math.max(Integer.BYTES, elementBoundary);
  }

  @Override
  public int getEncodedLength() {
    return endOfParts(Integer.BYTES);
  }

  @Override
  void write(ByteWrapper out) {
    out.putInt(parts.size());
    super.write(out);
  }

  @Override
  void read(ByteWrapper in) throws DecoderException {
    int start = in.getPos();
    int count = readCount(in, 0);
    if (count > MAX_EMPTY_ELEMENTS && count > in.remaining()) {
      throw falseInput(
          in,
          Integer.BYTES,
          "has the count " + count + ", but " + in.remaining() + " bytes follow");
    }
    if (count > parts.size() && factory == null) {
      throw falseInput(
          in, Integer.BYTES, "has the count " + count + ", but no factory to make elements");
    }
    Recursion.enterArray(start);
    try {
      // One at a time, so that a false count fails at the end of the bytes, having cost little.
      for (int i = 0; i < count; i++) {
        if (i == parts.size()) {
          resize(i + 1);
        }
        readPart(parts.get(i), in);
      }
    } finally {
      Recursion.leaveArray();
    }
    resize(count);
  }
}
