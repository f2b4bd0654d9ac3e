package hla.rti1516e.encoding;

import java.util.Iterator;

/** A 4-byte count, then that many uninterpreted bytes. */
public interface HLAopaqueData extends DataElement, Iterable<Byte> {
  byte get(int index);

  byte[] getValue();

  @Override
  Iterator<Byte> iterator();

  void setValue(byte[] value);

  int size();
}
