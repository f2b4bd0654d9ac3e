package hla.rti1516e.encoding;

import java.util.Iterator;

/** Fields of any types, encoded in the order in which they were added. */
public interface HLAfixedRecord extends DataElement, Iterable<DataElement> {
  void add(DataElement dataElement);

  DataElement get(int index);

  @Override
  Iterator<DataElement> iterator();

  int size();
}
