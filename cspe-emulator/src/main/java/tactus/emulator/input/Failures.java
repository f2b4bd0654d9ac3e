package tactus.emulator.input;

import java.io.IOException;
import java.net.UnknownHostException;
import tactus.text.FileErrors;

/** Words for failures whose own message is often no more than a path. */
public final class Failures {
  private Failures() {}

  /** Why an operation failed, to follow "cannot read FILE: ". */
  public static String reason(IOException e) {
    return e instanceof UnknownHostException ? "unknown host" : FileErrors.reason(e);
  }

  /** {@code text} as one line that is safe to show on a terminal. */
  public static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\u2028\\u2029]+", " ").strip();
  }
}
