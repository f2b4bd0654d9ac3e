package tactus.core.management;

/** A MOM interaction cannot be acted on, for a reason that is none of the standard's exceptions. */
final class Refusal extends RuntimeException {
  private final boolean parameterError;

  private Refusal(String reason, boolean parameterError) {
    super(reason, null, false, false);
    this.parameterError = parameterError;
  }

  static Refusal because(String reason) {
    return new Refusal(reason, false);
  }

  /** For a parameter that is missing, or not in the form of its datatype. */
  static Refusal ofParameter(String reason) {
    return new Refusal(reason, true);
  }

  boolean isParameterError() {
    return parameterError;
  }
}
