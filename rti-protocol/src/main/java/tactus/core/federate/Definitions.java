package tactus.core.federate;

import static tactus.core.exception.ExceptionName.ATTRIBUTE_NOT_DEFINED;
import static tactus.core.exception.ExceptionName.INTERACTION_CLASS_NOT_DEFINED;
import static tactus.core.exception.ExceptionName.INTERACTION_PARAMETER_NOT_DEFINED;
import static tactus.core.exception.ExceptionName.INVALID_DIMENSION_HANDLE;
import static tactus.core.exception.ExceptionName.INVALID_TRANSPORTATION_TYPE_HANDLE;
import static tactus.core.exception.ExceptionName.INVALID_UPDATE_RATE_DESIGNATOR;
import static tactus.core.exception.ExceptionName.OBJECT_CLASS_NOT_DEFINED;

import java.util.BitSet;
import tactus.core.fedpro.AttributeHandleSet;
import tactus.core.fedpro.TransportationTypeHandle;
import tactus.core.model.Attribute;
import tactus.core.model.Dimension;
import tactus.core.model.InteractionClass;
import tactus.core.model.ObjectClass;
import tactus.core.model.ObjectModel;
import tactus.core.model.Parameter;
import tactus.core.model.Transportation;
import tactus.core.wire.Handles;

/** Finds what a call's handles designate, or raises the standard's "not defined" exceptions. */
public final class Definitions {
  private Definitions() {}

  public static ObjectClass objectClass(ObjectModel model, int handle) {
    ObjectClass objectClass = model.objectClass(handle);
    if (objectClass == null) {
      throw OBJECT_CLASS_NOT_DEFINED.because("no object class has the handle " + handle);
    }
    return objectClass;
  }

  public static InteractionClass interactionClass(ObjectModel model, int handle) {
    InteractionClass interactionClass = model.interactionClass(handle);
    if (interactionClass == null) {
      throw INTERACTION_CLASS_NOT_DEFINED.because("no interaction class has the handle " + handle);
    }
    return interactionClass;
  }

  public static Attribute attribute(ObjectClass objectClass, int handle) {
    Attribute attribute = objectClass.attribute(handle);
    if (attribute == null) {
      throw ATTRIBUTE_NOT_DEFINED.because(
          objectClass.name() + " has no attribute with the handle " + handle);
    }
    return attribute;
  }

  /** Returns the handles as a set, once each is known to be an attribute of the class. */
  public static BitSet attributes(ObjectClass objectClass, AttributeHandleSet handles) {
    BitSet attributes = new BitSet();
    for (int handle : Handles.of(handles)) {
      attributes.set(attribute(objectClass, handle).handle());
    }
    return attributes;
  }

  public static Parameter parameter(InteractionClass interactionClass, int handle) {
    Parameter parameter = interactionClass.parameter(handle);
    if (parameter == null) {
      throw INTERACTION_PARAMETER_NOT_DEFINED.because(
          interactionClass.name() + " has no parameter with the handle " + handle);
    }
    return parameter;
  }

  public static Dimension dimension(ObjectModel model, int handle) {
    Dimension dimension = model.dimension(handle);
    if (dimension == null) {
      throw INVALID_DIMENSION_HANDLE.because("no dimension has the handle " + handle);
    }
    return dimension;
  }

  public static Transportation transportation(ObjectModel model, TransportationTypeHandle handle) {
    Transportation transportation = model.transportation(Handles.of(handle));
    if (transportation == null) {
      throw INVALID_TRANSPORTATION_TYPE_HANDLE.because(
          "no transportation type has the handle " + Handles.of(handle));
    }
    return transportation;
  }

  /** Returns an update rate in hertz; 0 means no reduction. */
  public static double updateRate(ObjectModel model, String name) {
    Double hertz = model.updateRate(name);
    if (hertz == null) {
      throw INVALID_UPDATE_RATE_DESIGNATOR.because("no update rate is named '" + name + "'");
    }
    return hertz;
  }
}
