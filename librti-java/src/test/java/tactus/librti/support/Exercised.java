package tactus.librti.support;

import hla.rti1516e.RTIambassador;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Which services have succeeded, and which callbacks have come, in this JVM's tests. */
public final class Exercised {
  private static final Map<Boolean, Set<Method>> BY_EXTENSIONS =
      Map.of(true, ConcurrentHashMap.newKeySet(), false, ConcurrentHashMap.newKeySet());

  private Exercised() {}

  public static Set<Method> methods(boolean extensions) {
    return BY_EXTENSIONS.get(extensions);
  }

  /** Returns an ambassador that notes each service that returns normally. */
  static RTIambassador watch(RTIambassador rti, Set<Method> noted) {
    return (RTIambassador)
        Proxy.newProxyInstance(
            Exercised.class.getClassLoader(),
            new Class<?>[] {RTIambassador.class},
            (proxy, method, arguments) -> {
              try {
                Object result = method.invoke(rti, arguments);
                noted.add(method);
                return result;
              } catch (InvocationTargetException e) {
                throw e.getCause();
              }
            });
  }
}
