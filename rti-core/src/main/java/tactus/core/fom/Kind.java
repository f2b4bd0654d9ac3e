package tactus.core.fom;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * The kinds of definition in an object model, in the order of the standard's tables.
 *
 * <p>Each gives the path of its table, its tag, the property that names it, and its other
 * properties. Modules must agree on those marked "!"; the rest only describe. An empty tag means
 * that each entry's tag is its name.
 */
enum Kind {
  OBJECT_CLASS("object class", "objects", "objectClass", "name", "sharing !dimensions semantics"),
  DIRECTED_INTERACTION("directed interaction", "", "directedInteraction", "name", "sharing"),
  ATTRIBUTE(
      "attribute",
      "",
      "attribute",
      "name",
      "!dataType updateType updateCondition valueRequired ownership sharing !dimensions"
          + " !transportation !order semantics"),
  INTERACTION_CLASS(
      "interaction class",
      "interactions",
      "interactionClass",
      "name",
      "sharing !dimensions !transportation !order semantics"),
  PARAMETER("parameter", "", "parameter", "name", "!dataType semantics"),
  DIMENSION(
      "dimension",
      "dimensions",
      "dimension",
      "name",
      "!dataType inputDataDescription !upperBound normalization outputDataSemantics !value"),
  TIME("time representation", "time", "", "", "dataType semantics"),
  TAG("tag", "tags", "", "", "dataType semantics"),
  SYNCHRONIZATION(
      "synchronization point",
      "synchronizations",
      "synchronizationPoint",
      "label",
      "dataType capability semantics"),
  TRANSPORTATION(
      "transportation", "transportations", "transportation", "name", "!reliable semantics"),
  SWITCH("switch", "switches", "", "", "isEnabled resignAction"),
  UPDATE_RATE("update rate", "updateRates", "updateRate", "name", "!rate semantics"),
  BASIC_DATA(
      "basic data representation",
      "dataTypes/basicDataRepresentations",
      "basicData",
      "name",
      "!size interpretation !endian encoding"),
  SIMPLE_DATA(
      "simple datatype",
      "dataTypes/simpleDataTypes",
      "simpleData",
      "name",
      "!representation units resolution accuracy semantics"),
  REFERENCE_DATA(
      "reference datatype",
      "dataTypes/referenceDataTypes",
      "referenceDataType",
      "name",
      "!representation !referenceClass !referencedAttribute semantics"),
  ENUMERATED_DATA(
      "enumerated datatype",
      "dataTypes/enumeratedDataTypes",
      "enumeratedData",
      "name",
      "!representation semantics"),
  ENUMERATOR("enumerator", "", "enumerator", "name", "!value"),
  ARRAY_DATA(
      "array datatype",
      "dataTypes/arrayDataTypes",
      "arrayData",
      "name",
      "!dataType !cardinality !encoding semantics"),
  FIXED_RECORD(
      "fixed record",
      "dataTypes/fixedRecordDataTypes",
      "fixedRecordData",
      "name",
      "!encoding semantics"),
  FIELD("field", "", "field", "name", "!dataType semantics"),
  VARIANT_RECORD(
      "variant record",
      "dataTypes/variantRecordDataTypes",
      "variantRecordData",
      "name",
      "!discriminant !dataType !encoding semantics"),
  ALTERNATIVE("alternative", "", "alternative", "enumerator", "!name !dataType semantics"),
  MODEL("object model", "", "objectModel", "", "");

  final String label;
  final String table;
  final String tag;
  final String nameProperty;
  private final String properties;

  Kind(String label, String table, String tag, String nameProperty, String properties) {
    this.label = label;
    this.table = table;
    this.tag = tag;
    this.nameProperty = nameProperty;
    this.properties = properties;
  }

  /** A column of a table; modules must agree on those that are essential. */
  record Property(String name, boolean essential) {}

  private static final Map<Kind, List<Property>> PROPERTIES = new EnumMap<>(Kind.class);

  static {
    for (Kind kind : values()) {
      PROPERTIES.put(kind, kind.parseProperties());
    }
  }

  private List<Property> parseProperties() {
    return Arrays.stream(properties.split(" ", -1))
        .filter(word -> !word.isEmpty())
        .map(word -> new Property(word.replace("!", ""), word.startsWith("!")))
        .toList();
  }

  List<Property> properties() {
    return PROPERTIES.getOrDefault(this, List.of());
  }

  /** Returns the kinds that a definition of this kind holds. */
  List<Kind> parts() {
    return switch (this) {
      case MODEL -> Arrays.stream(values()).filter(kind -> !kind.table.isEmpty()).toList();
      case OBJECT_CLASS -> List.of(DIRECTED_INTERACTION, ATTRIBUTE, OBJECT_CLASS);
      case INTERACTION_CLASS -> List.of(PARAMETER, INTERACTION_CLASS);
      case ENUMERATED_DATA -> List.of(ENUMERATOR);
      case FIXED_RECORD -> List.of(FIELD);
      case VARIANT_RECORD -> List.of(ALTERNATIVE);
      default -> List.of();
    };
  }

  boolean isClass() {
    return this == OBJECT_CLASS || this == INTERACTION_CLASS;
  }

  boolean isDataType() {
    return table.startsWith("dataTypes/");
  }

  /** Returns what a name is known by among its siblings. All datatypes share one set of names. */
  String key(String name) {
    return (isDataType() ? "datatype" : label) + ' ' + name;
  }
}
