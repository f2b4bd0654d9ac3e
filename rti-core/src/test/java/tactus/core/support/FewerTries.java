package tactus.core.support;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Cuts a slow property to a quarter of its tries, unless Maven runs with {@code -Psystem}. */
public final class FewerTries implements AroundPropertyHook {
  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) throws Throwable {
    if (!Boolean.getBoolean("tactus.allTries")) {
      context.attributes().tries().ifPresent(all -> context.attributes().setTries((all + 3) / 4));
    }
    return property.execute();
  }
}
