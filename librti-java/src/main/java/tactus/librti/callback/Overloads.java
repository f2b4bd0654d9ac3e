package tactus.librti.callback;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.NullFederateAmbassador;
import java.lang.reflect.Method;

/**
 * Chooses between the two forms of a callback that differ only in an optional argument.
 *
 * <p>The standard calls the longer form when the argument is there. RTIs differ in when it is, so
 * many federates override just one form and leave the other empty; they get the one they wrote.
 */
enum Overloads {
  BOTH,
  ONLY_SHORT,
  ONLY_LONG;

  static Overloads of(FederateAmbassador federate, String name, int longParameterCount) {
    boolean hasShort = overrides(federate, name, longParameterCount - 1);
    boolean hasLong = overrides(federate, name, longParameterCount);
    if (hasShort == hasLong) {
      return BOTH;
    }
    return hasShort ? ONLY_SHORT : ONLY_LONG;
  }

  private static boolean overrides(FederateAmbassador federate, String name, int parameterCount) {
    for (Method method : federate.getClass().getMethods()) {
      if (method.getName().equals(name)
          && method.getParameterCount() == parameterCount
          && method.getDeclaringClass() != NullFederateAmbassador.class) {
        return true;
      }
    }
    return false;
  }
}
