package tactus.core.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tactus.core.fedpro.ResignAction;

/**
 * A federation's merged object model. Immutable.
 *
 * <p>Handles of each kind are dense, from 1. Attribute and parameter handles are unique across the
 * model, and stay the same in every subclass. Look-ups by handle accept any number, and take
 * constant time.
 */
public final class ObjectModel {
  /** The attribute handle of {@code HLAprivilegeToDeleteObject}. */
  public static final int PRIVILEGE_TO_DELETE = 1;

  private final ModelTables tables;
  private final ObjectClass[] objectClasses;
  private final InteractionClass[] interactionClasses;
  private final Attribute[] attributes;
  private final Parameter[] parameters;
  private final Dimension[] dimensions;
  private final Transportation[] transportations;
  private final List<ObjectClass> objectClassList;
  private final List<InteractionClass> interactionClassList;
  private final Map<String, ObjectClass> objectClassByName = new LinkedHashMap<>();
  private final Map<String, InteractionClass> interactionClassByName = new LinkedHashMap<>();
  private final Map<String, Dimension> dimensionByName = new LinkedHashMap<>();
  private final Map<String, Transportation> transportationByName = new LinkedHashMap<>();

  /**
   * Builds the model that the tables describe.
   *
   * @throws IllegalArgumentException if a handle refers to nothing, or the model is too large
   */
  public ObjectModel(ModelTables tables) {
    this.tables = tables;
    var inheritance = new Inheritance(tables);
    objectClassList = List.copyOf(inheritance.objectClasses);
    interactionClassList = List.copyOf(inheritance.interactionClasses);
    objectClasses = objectClassList.toArray(new ObjectClass[0]);
    interactionClasses = interactionClassList.toArray(new InteractionClass[0]);
    attributes = inheritance.attributes;
    parameters = inheritance.parameters;
    dimensions = tables.dimensions().toArray(new Dimension[0]);
    transportations = tables.transportations().toArray(new Transportation[0]);
    for (ObjectClass objectClass : objectClasses) {
      objectClassByName.put(objectClass.name(), objectClass);
    }
    for (InteractionClass interactionClass : interactionClasses) {
      interactionClassByName.put(interactionClass.name(), interactionClass);
    }
    for (Dimension dimension : dimensions) {
      dimensionByName.put(dimension.name(), dimension);
    }
    for (Transportation transportation : transportations) {
      transportationByName.put(transportation.name(), transportation);
    }
  }

  /**
   * Returns the model that {@link #encode} wrote, with the same handles.
   *
   * @throws tactus.core.exception.ServiceException {@code RTIinternalError}, if the bytes are
   *     damaged or of an unknown version
   */
  public static ObjectModel decode(byte[] encoded) {
    return ModelDecoder.decode(encoded);
  }

  /** Returns a compact, versioned form. Equal models give equal bytes. */
  public byte[] encode() {
    return ModelEncoder.encode(tables);
  }

  public ModelTables tables() {
    return tables;
  }

  public @Nullable ObjectClass objectClass(int handle) {
    return at(objectClasses, handle);
  }

  /** Finds a class by its qualified name, with the root, with HLA 1.3's root, or with none. */
  public @Nullable ObjectClass objectClass(String name) {
    return named(objectClassByName, StandardNames.OBJECT_ROOT, name);
  }

  public @Nullable InteractionClass interactionClass(int handle) {
    return at(interactionClasses, handle);
  }

  /** Finds a class by its qualified name, with the root, with HLA 1.3's root, or with none. */
  public @Nullable InteractionClass interactionClass(String name) {
    return named(interactionClassByName, StandardNames.INTERACTION_ROOT, name);
  }

  /** Returns the attribute as the class that declares it has it. */
  public @Nullable Attribute attribute(int handle) {
    return at(attributes, handle);
  }

  public @Nullable Parameter parameter(int handle) {
    return at(parameters, handle);
  }

  public @Nullable Dimension dimension(int handle) {
    return at(dimensions, handle);
  }

  public @Nullable Dimension dimension(String name) {
    return dimensionByName.get(name);
  }

  public @Nullable Transportation transportation(int handle) {
    return at(transportations, handle);
  }

  public @Nullable Transportation transportation(String name) {
    return transportationByName.get(name);
  }

  /** Returns all object classes in the order of their handles, so parents come first. */
  public List<ObjectClass> objectClasses() {
    return objectClassList;
  }

  /** Returns all interaction classes in the order of their handles, so parents come first. */
  public List<InteractionClass> interactionClasses() {
    return interactionClassList;
  }

  public List<Dimension> dimensions() {
    return tables.dimensions();
  }

  public List<Transportation> transportations() {
    return tables.transportations();
  }

  /** Returns the named rate in hertz. The default rate is 0, which means no reduction. */
  public @Nullable Double updateRate(String name) {
    if (name.equals("HLAdefault") || name.equals("HLAdefaultUpdateRate")) {
      return 0.0;
    }
    return tables.updateRates().get(name);
  }

  /** Returns the switch's initial setting; one that no module sets is off. */
  public boolean isEnabled(Switch which) {
    return tables.enabledSwitches().contains(which);
  }

  public ResignAction automaticResignAction() {
    ResignAction action = ResignAction.forNumber(tables.resignAction());
    return action == null ? ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST : action;
  }

  private static <T> @Nullable T at(T[] table, int handle) {
    return handle > 0 && handle <= table.length ? table[handle - 1] : null;
  }

  private static <T> @Nullable T named(Map<String, T> classes, String root, String name) {
    T found = classes.get(name);
    if (found == null) {
      found = classes.get(String.join(".", root, name));
    }
    if (found == null) {
      int dot = name.indexOf('.');
      int end = dot < 0 ? name.length() : dot;
      if (StandardNames.isRoot(name.substring(0, end), root)) {
        found = classes.get(root.concat(name.substring(end)));
      }
    }
    return found;
  }
}
