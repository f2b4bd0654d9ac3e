package tactus.core.exception;

/**
 * A service refused a call, and changed nothing. The federate gets the standard's exception and the
 * federation carries on.
 */
public final class ServiceException extends RuntimeException {
  private final ExceptionName name;
  private final String details;

  ServiceException(ExceptionName name, String details) {
    // No stack trace: the cause lies in the caller's request, not in a place in our code.
    super(name.standardName() + ": " + details, null, false, false);
    this.name = name;
    this.details = details;
  }

  public ExceptionName name() {
    return name;
  }

  public String details() {
    return details;
  }
}
