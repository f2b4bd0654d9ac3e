package tactus.core.model;

import com.google.protobuf.CodedInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tactus.core.exception.ExceptionName;
import tactus.core.model.ModelTables.AttributeRow;
import tactus.core.model.ModelTables.InteractionClassRow;
import tactus.core.model.ModelTables.ObjectClassRow;
import tactus.core.model.ModelTables.ParameterRow;
import tactus.core.ordered.Ordered;

/**
 * Reads what {@link ModelEncoder} wrote. Every federate runs this once, in a cold JVM, as it joins:
 * hence plain loops, and no lambdas or generated messages.
 */
final class ModelDecoder {
  static final Envelope ENVELOPE = new Envelope('M', 1);

  private final CodedInputStream in;
  private final List<String> strings = new ArrayList<>();

  private ModelDecoder(CodedInputStream in) {
    this.in = in;
  }

  static ObjectModel decode(byte[] encoded) {
    try {
      return new ObjectModel(new ModelDecoder(ENVELOPE.open(encoded)).read());
    } catch (IOException | IllegalArgumentException e) {
      throw ExceptionName.RTI_INTERNAL_ERROR.because(
          "the encoded object model cannot be read: " + e.getMessage());
    }
  }

  private ModelTables read() throws IOException {
    List<Transportation> transportations = new ArrayList<>();
    for (int left = number(); left > 0; left--) {
      transportations.add(new Transportation(transportations.size() + 1, string(), in.readBool()));
    }
    List<Dimension> dimensions = new ArrayList<>();
    for (int left = number(); left > 0; left--) {
      dimensions.add(
          new Dimension(dimensions.size() + 1, string(), bound(), bound(), bound(), in.readBool()));
    }
    List<ObjectClassRow> objectClasses = new ArrayList<>();
    for (int left = number(); left > 0; left--) {
      objectClasses.add(new ObjectClassRow(number(), string(), handles(), handles()));
    }
    List<AttributeRow> attributes = new ArrayList<>();
    for (int left = number(); left > 0; left--) {
      attributes.add(new AttributeRow(number(), string(), string(), order(), number(), handles()));
    }
    List<InteractionClassRow> interactionClasses = new ArrayList<>();
    for (int left = number(); left > 0; left--) {
      interactionClasses.add(
          new InteractionClassRow(number(), string(), order(), number(), handles()));
    }
    List<ParameterRow> parameters = new ArrayList<>();
    for (int left = number(); left > 0; left--) {
      parameters.add(new ParameterRow(number(), string(), string()));
    }
    Map<String, Double> updateRates = new LinkedHashMap<>();
    for (int left = number(); left > 0; left--) {
      updateRates.put(string(), in.readDouble());
    }
    Set<Switch> switches = new LinkedHashSet<>();
    long bits = in.readUInt64();
    for (Switch which : Switch.values()) {
      if ((bits & 1) != 0) {
        switches.add(which);
      }
      bits >>>= 1;
    }
    return new ModelTables(
        transportations,
        dimensions,
        objectClasses,
        attributes,
        interactionClasses,
        parameters,
        updateRates,
        switches,
        number());
  }

  private Order order() throws IOException {
    return in.readBool() ? Order.TIMESTAMP : Order.RECEIVE;
  }

  private Set<Integer> handles() throws IOException {
    Set<Integer> handles = new LinkedHashSet<>();
    for (int left = number(); left > 0; left--) {
      handles.add(number());
    }
    return Ordered.copyOf(handles);
  }

  private String string() throws IOException {
    int known = number();
    if (known == 0) {
      strings.add(in.readStringRequireUtf8());
      return strings.get(strings.size() - 1);
    }
    if (known < 0 || known > strings.size()) {
      throw new IOException("string " + known + " refers to nothing");
    }
    return strings.get(known - 1);
  }

  private long bound() throws IOException {
    return Integer.toUnsignedLong(number());
  }

  private int number() throws IOException {
    return in.readUInt32();
  }
}
