package tactus.exec.server;

import io.netty.channel.unix.Errors;
import java.io.IOException;

/**
 * Tells a failure of the network from the end of the peer's process, which resets its connections.
 * It goes by types and error numbers, since the system's texts depend on the locale.
 */
final class SocketFailures {
  private SocketFailures() {}

  /**
   * The JDK's sockets give no error number. Their reads throw a {@code SocketException} for a
   * reset, and a plain {@code IOException} for any other error of the system's.
   */
  static boolean isNetworkFailureOfRead(IOException failure) {
    return failure.getClass() == IOException.class || hasNetworkErrno(failure);
  }

  /** The JDK's writes fail alike in both cases, so those count as resets. */
  static boolean isNetworkFailureOfWrite(IOException failure) {
    return hasNetworkErrno(failure);
  }

  private static boolean hasNetworkErrno(IOException failure) {
    return failure instanceof Errors.NativeIoException system
        && system.expectedErr() != Errors.ERRNO_ECONNRESET_NEGATIVE
        && system.expectedErr() != Errors.ERRNO_EPIPE_NEGATIVE;
  }
}
