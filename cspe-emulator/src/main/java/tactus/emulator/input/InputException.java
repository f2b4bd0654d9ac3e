package tactus.emulator.input;

/** A user's file cannot be used. The message is one line that names the place and the cause. */
public final class InputException extends Exception {
  public InputException(String message) {
    super(message);
  }
}
