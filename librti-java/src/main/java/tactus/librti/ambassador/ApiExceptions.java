package tactus.librti.ambassador;

import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import tactus.core.exception.ServiceException;
import tactus.core.wire.Edition;

/**
 * The one place where the core's exceptions become those of the API.
 *
 * <p>They are thrown past the compiler's check, which spares 172 methods their catch clauses.
 * Federates call through {@link RTIambassador}, which declares them all.
 */
final class ApiExceptions {
  private ApiExceptions() {}

  /** Always throws; the result is there so that callers can write {@code throw raise(e)}. */
  static RuntimeException raise(ServiceException refusal) {
    String name = "hla.rti1516e.exceptions." + Edition.EVOLVED.nameOf(refusal.name());
    RTIexception exception;
    try {
      exception =
          Class.forName(name)
              .asSubclass(RTIexception.class)
              .getConstructor(String.class)
              .newInstance(refusal.details());
    } catch (ReflectiveOperationException notInThisEdition) {
      exception = new RTIinternalError(refusal.name().standardName() + ": " + refusal.details());
    }
    throw ApiExceptions.<RuntimeException>unchecked(exception);
  }

  @SuppressWarnings("unchecked")
  private static <E extends Exception> RuntimeException unchecked(Exception exception) throws E {
    throw (E) exception;
  }
}
