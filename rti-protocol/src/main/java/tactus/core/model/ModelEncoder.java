package tactus.core.model;

import com.google.protobuf.CodedOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import tactus.core.model.ModelTables.AttributeRow;
import tactus.core.model.ModelTables.InteractionClassRow;
import tactus.core.model.ModelTables.ObjectClassRow;
import tactus.core.model.ModelTables.ParameterRow;

/**
 * Writes each table as a count and its rows, with numbers as varints. A string is written once,
 * after a 0, and from then on by its number.
 */
final class ModelEncoder {
  private final CodedOutputStream out;
  private final Map<String, Integer> strings = new LinkedHashMap<>();

  private ModelEncoder(CodedOutputStream out) {
    this.out = out;
  }

  static byte[] encode(ModelTables tables) {
    return ModelDecoder.ENVELOPE.seal(out -> new ModelEncoder(out).write(tables));
  }

  private void write(ModelTables tables) throws IOException {
    number(tables.transportations().size());
    for (Transportation row : tables.transportations()) {
      string(row.name());
      out.writeBoolNoTag(row.reliable());
    }
    number(tables.dimensions().size());
    for (Dimension row : tables.dimensions()) {
      string(row.name());
      number(row.upperBound());
      number(row.defaultLower());
      number(row.defaultUpper());
      out.writeBoolNoTag(row.excludedByDefault());
    }
    number(tables.objectClasses().size());
    for (ObjectClassRow row : tables.objectClasses()) {
      number(row.parent());
      string(row.name());
      handles(row.dimensions());
      handles(row.directedInteractions());
    }
    number(tables.attributes().size());
    for (AttributeRow row : tables.attributes()) {
      number(row.owner());
      string(row.name());
      string(row.dataType());
      delivery(row.order(), row.transportation(), row.dimensions());
    }
    number(tables.interactionClasses().size());
    for (InteractionClassRow row : tables.interactionClasses()) {
      number(row.parent());
      string(row.name());
      delivery(row.order(), row.transportation(), row.dimensions());
    }
    number(tables.parameters().size());
    for (ParameterRow row : tables.parameters()) {
      number(row.owner());
      string(row.name());
      string(row.dataType());
    }
    number(tables.updateRates().size());
    for (Map.Entry<String, Double> rate : tables.updateRates().entrySet()) {
      string(rate.getKey());
      out.writeDoubleNoTag(rate.getValue());
    }
    long switches = 0;
    long bit = 1;
    for (Switch which : Switch.values()) {
      switches |= tables.enabledSwitches().contains(which) ? bit : 0;
      bit <<= 1;
    }
    number(switches);
    number(tables.resignAction());
  }

  private void delivery(Order order, int transportation, Set<Integer> dimensions)
      throws IOException {
    out.writeBoolNoTag(order == Order.TIMESTAMP);
    number(transportation);
    handles(dimensions);
  }

  private void handles(Set<Integer> handles) throws IOException {
    number(handles.size());
    for (int handle : new TreeSet<>(handles)) {
      number(handle);
    }
  }

  private void string(String text) throws IOException {
    Integer known = strings.putIfAbsent(text, strings.size() + 1);
    number(known == null ? 0 : known);
    if (known == null) {
      out.writeStringNoTag(text);
    }
  }

  private void number(long value) throws IOException {
    out.writeUInt64NoTag(value);
  }
}
