package hla.rti1516e.encoding;

import java.util.Iterator;

/** A 4-byte count, then that many elements of one type. */
public interface HLAvariableArray<T extends DataElement> extends DataElement, Iterable<T> {
  void addElement(T dataElement);

  T get(int index);

  @Override
  Iterator<T> iterator();

  /** Drops elements from the end, or adds new ones from the array's factory. */
  void resize(int newSize);

  int size();
}
