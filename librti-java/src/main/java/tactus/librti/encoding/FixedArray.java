package tactus.librti.encoding;

import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.HLAfixedArray;
import java.util.List;

/** Elements whose number both ends know, so that no count is encoded. */
final class FixedArray<T extends DataElement> extends Sequence<T> implements HLAfixedArray<T> {
  FixedArray(List<T> elements) {
    super(elements);
  }
}
