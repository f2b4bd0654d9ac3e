package hla.rti1516e;

import hla.rti1516e.exceptions.RTIinternalError;
import java.util.ServiceConfigurationError;
import java.util.Set;

/** Finds the RTIs on the class path. */
public class RtiFactoryFactory {
  public RtiFactoryFactory() {}

  /** Returns the first RTI found. */
  public static RtiFactory getRtiFactory() throws RTIinternalError {
    return load().stream()
        .findFirst()
        .orElseThrow(() -> new RTIinternalError("No RTI is on the class path"));
  }

  /** Returns the RTI whose {@link RtiFactory#rtiName()} is the given name. */
  public static RtiFactory getRtiFactory(String name) throws RTIinternalError {
    Set<RtiFactory> factories = load();
    for (RtiFactory factory : factories) {
      if (factory.rtiName().equals(name)) {
        return factory;
      }
    }
    throw new RTIinternalError(
        "No RTI is named \"%s\"; the class path has %s"
            .formatted(name, factories.stream().map(RtiFactory::rtiName).toList()));
  }

  /** Returns every RTI found. */
  public static Set<RtiFactory> getAvailableRtiFactories() {
    return Providers.of(RtiFactory.class);
  }

  private static Set<RtiFactory> load() throws RTIinternalError {
    try {
      return getAvailableRtiFactories();
    } catch (ServiceConfigurationError e) {
      throw new RTIinternalError("An RTI on the class path cannot be loaded: " + e.getMessage(), e);
    }
  }
}
