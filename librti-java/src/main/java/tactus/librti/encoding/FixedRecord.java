package tactus.librti.encoding;

import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.HLAfixedRecord;
import java.util.List;
import java.util.Objects;

/** Fields in the order in which they were added. */
final class FixedRecord extends Sequence<DataElement> implements HLAfixedRecord {
  FixedRecord() {
    super(List.of());
  }

  @Override
  public void add(DataElement field) {
    parts.add(Objects.requireNonNull(field, "A field cannot be null"));
  }
}
