package tactus.librti.client;

import org.jspecify.annotations.Nullable;
import tactus.core.exception.ServiceException;

/** How a binding turns refusals into the exceptions of its edition. */
public interface ApiErrors {
  /** Always throws; the result is there so that callers can write {@code throw raise(...)}. */
  RuntimeException raise(ServiceException refusal, @Nullable Throwable cause);

  default RuntimeException raise(ServiceException refusal) {
    return raise(refusal, null);
  }
}
