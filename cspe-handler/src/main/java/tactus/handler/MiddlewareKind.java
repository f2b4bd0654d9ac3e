package tactus.handler;

import java.util.Locale;
import tactus.handler.hla.ExternalControl;
import tactus.handler.middleware.Middleware;
import tactus.handler.middleware.MiddlewareSettings;

/** The middleware that users can choose. */
public enum MiddlewareKind {
  /** External Control over HLA's {@code timeAdvanceRequest}. */
  HLA_TAR,
  /** External Control over HLA's {@code nextEventRequest}. */
  HLA_NER;

  public Middleware create(MiddlewareSettings settings) {
    return switch (this) {
      case HLA_TAR -> ExternalControl.withTimeAdvanceRequest(settings);
      case HLA_NER -> ExternalControl.withNextEventRequest(settings);
    };
  }

  /** The name that users know it by, such as {@code hla-tar}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
