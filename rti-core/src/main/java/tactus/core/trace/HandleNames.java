package tactus.core.trace;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tactus.core.federation.Federate;
import tactus.core.federation.Federation;
import tactus.core.federation.ObjectInstance;
import tactus.core.model.Attribute;
import tactus.core.model.Dimension;
import tactus.core.model.InteractionClass;
import tactus.core.model.ObjectClass;
import tactus.core.model.ObjectModel;
import tactus.core.model.Parameter;
import tactus.core.model.Transportation;

/** What the handles and times of one federation stand for. */
public final class HandleNames {
  private final Federation federation;

  public HandleNames(Federation federation) {
    this.federation = federation;
  }

  public String federation() {
    return federation.name();
  }

  Number time(long bits) {
    return federation.timeKind().number(bits);
  }

  /** Returns the name for a handle of a type of the protocol's, or null if it has none. */
  @Nullable String of(String type, int handle) {
    ObjectModel model = federation.model();
    return switch (type) {
      case "FederateHandle" -> name(federation.find(handle), Federate::name);
      case "ObjectInstanceHandle" ->
          name(federation.instances().find(handle), ObjectInstance::name);
      case "ObjectClassHandle" -> name(model.objectClass(handle), ObjectClass::name);
      case "AttributeHandle" -> name(model.attribute(handle), Attribute::name);
      case "InteractionClassHandle" -> name(model.interactionClass(handle), InteractionClass::name);
      case "ParameterHandle" -> name(model.parameter(handle), Parameter::name);
      case "DimensionHandle" -> name(model.dimension(handle), Dimension::name);
      case "TransportationTypeHandle" -> name(model.transportation(handle), Transportation::name);
      default -> null;
    };
  }

  private static <T> @Nullable String name(@Nullable T found, Function<T, String> name) {
    return found == null ? null : name.apply(found);
  }
}
