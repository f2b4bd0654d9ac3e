package hla.rti1516e;

import hla.rti1516e.time.HLAfloat64TimeFactory;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the time representations on the class path. */
@SuppressWarnings("rawtypes") // The standard leaves logical times raw.
public class LogicalTimeFactoryFactory {
  public LogicalTimeFactoryFactory() {}

  /** Returns the factory of that name, or null. An empty name means {@code HLAfloat64Time}. */
  public static @Nullable LogicalTimeFactory getLogicalTimeFactory(String name) {
    String wanted = name.isEmpty() ? HLAfloat64TimeFactory.NAME : name;
    for (LogicalTimeFactory factory : getAvailableLogicalTimeFactories()) {
      if (factory.getName().equals(wanted)) {
        return factory;
      }
    }
    return null;
  }

  /** Returns the first factory of that type, or null. */
  public static <T extends LogicalTimeFactory> @Nullable T getLogicalTimeFactory(
      Class<T> logicalTimeFactoryClass) {
    for (LogicalTimeFactory factory : getAvailableLogicalTimeFactories()) {
      if (logicalTimeFactoryClass.isInstance(factory)) {
        return logicalTimeFactoryClass.cast(factory);
      }
    }
    return null;
  }

  /** Returns every factory found. */
  public static Set<LogicalTimeFactory> getAvailableLogicalTimeFactories() {
    return Providers.of(LogicalTimeFactory.class);
  }
}
