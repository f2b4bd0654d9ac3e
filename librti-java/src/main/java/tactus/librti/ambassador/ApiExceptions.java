package tactus.librti.ambassador;

import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import org.jspecify.annotations.Nullable;
import tactus.core.exception.ServiceException;
import tactus.core.wire.Edition;
import tactus.librti.client.ApiErrors;

/**
 * The one place where refusals become the exceptions of the 2010 API.
 *
 * <p>They are thrown past the compiler's check, which spares 172 methods their catch clauses.
 * Federates call through {@link hla.rti1516e.RTIambassador}, which declares them all.
 */
final class ApiExceptions implements ApiErrors {
  static final ApiErrors EVOLVED = new ApiExceptions();

  private ApiExceptions() {}

  @Override
  public RuntimeException raise(ServiceException refusal, @Nullable Throwable cause) {
    throw ApiExceptions.<RuntimeException>unchecked(translate(refusal, cause));
  }

  private static RTIexception translate(ServiceException refusal, @Nullable Throwable cause) {
    try {
      Class<? extends RTIexception> type =
          Class.forName("hla.rti1516e.exceptions." + Edition.EVOLVED.nameOf(refusal.name()))
              .asSubclass(RTIexception.class);
      return cause == null
          ? type.getConstructor(String.class).newInstance(refusal.details())
          : type.getConstructor(String.class, Throwable.class)
              .newInstance(refusal.details(), cause);
    } catch (ReflectiveOperationException notInThisEdition) {
      return new RTIinternalError(refusal.name().standardName() + ": " + refusal.details());
    }
  }

  @SuppressWarnings("unchecked")
  private static <E extends Exception> RuntimeException unchecked(Exception exception) throws E {
    throw (E) exception;
  }
}
