package tactus.librti.encoding;

import hla.rti1516e.encoding.ByteWrapper;
import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.DecoderException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;

/**
 * Elements one after another, each on its own boundary: a fixed record, or the body of an array.
 *
 * <p>The padding is done here as well as by each part, since a federate's own {@link DataElement}
 * may not align itself.
 */
abstract class Sequence<T extends DataElement> extends Element {
  final List<T> parts;

  Sequence(List<T> parts) {
    this.parts = new ArrayList<>(parts);
  }

  public int size() {
    return parts.size();
  }

  public T get(int index) {
    return parts.get(index);
  }

  public Iterator<T> iterator() {
    return Collections.unmodifiableList(parts).iterator();
  }

  @Override
  public int getOctetBoundary() {
    return strictestBoundary(parts);
  }

  @Override
  public int getEncodedLength() {
    return endOfParts(0);
  }

  /** Returns where the last part ends if the first may start at the offset. */
  final int endOfParts(int offset) {
    int end = offset;
    for (T part : parts) {
      end = Math.addExact(aligned(end, part.getOctetBoundary()), part.getEncodedLength());
    }
    return end;
  }

  @Override
  void write(ByteWrapper out) {
    for (T part : parts) {
      pad(out, part.getOctetBoundary());
      part.encode(out);
    }
  }

  @Override
  void read(ByteWrapper in) throws DecoderException {
    for (T part : parts) {
      readPart(part, in);
    }
  }

  @Override
  final Object content() {
    return parts;
  }

  static void readPart(DataElement part, ByteWrapper in) throws DecoderException {
    in.align(part.getOctetBoundary());
    part.decode(in);
  }

  static int strictestBoundary(Collection<? extends DataElement> elements) {
    int boundary = 1;
    for (DataElement element : elements) {
      boundary = Math.max(boundary, element.getOctetBoundary());
    }
    return boundary;
  }
}
