package tactus.handler;

import java.util.Locale;
import tactus.handler.cmb.ChandyMisraBryant;
import tactus.handler.hla.HlaMiddleware;
import tactus.handler.middleware.Middleware;
import tactus.handler.middleware.MiddlewareSettings;

/** The middleware that users can choose. */
public enum MiddlewareKind {
  /** External Control over HLA's {@code timeAdvanceRequest}. */
  HLA_TAR,
  /** External Control over HLA's {@code nextEventRequest}. */
  HLA_NER,
  /** Chandy-Misra-Bryant over direct links. */
  CMB,
  /** External Control combined with Permission Request. */
  HLA_ECPR,
  /** Permission Request. */
  HLA_PR,
  /** Incremental Advance. */
  HLA_IA,
  /** Event List Externalisation. */
  HLA_EE,
  /** {@link #HLA_ECPR} on a sealed topology. The thesis does not have this method. */
  HLA_SEALED;

  public Middleware create(MiddlewareSettings settings) {
    return switch (this) {
      case HLA_TAR -> HlaMiddleware.timeAdvanceRequest(settings);
      case HLA_NER -> HlaMiddleware.nextEventRequest(settings);
      case CMB -> new ChandyMisraBryant(settings);
      case HLA_ECPR -> HlaMiddleware.controlWithPermission(settings);
      case HLA_PR -> HlaMiddleware.permissionRequest(settings);
      case HLA_IA -> HlaMiddleware.incrementalAdvance(settings);
      case HLA_SEALED -> HlaMiddleware.sealedControl(settings);
      case HLA_EE -> HlaMiddleware.eventListExternalisation(settings);
    };
  }

  /** False if the handlers are linked directly. */
  public boolean usesRti() {
    return this != CMB;
  }

  /**
   * Checks a lookahead against this middleware, and against the most that the model allows.
   *
   * @throws IllegalArgumentException with the reason, for the user
   */
  public void checkLookahead(double lookahead, double most) {
    MiddlewareSettings.checkLookahead(lookahead, most);
    if (most == 0 && this != HLA_PR && this != HLA_ECPR) {
      throw new IllegalArgumentException(
          "the package has no lookahead, so it needs --middleware hla-pr or hla-ecpr");
    }
    if (this == CMB && lookahead == 0) {
      throw new IllegalArgumentException(
          "cmb needs a lookahead above 0: its null messages would never move time round a loop");
    }
  }

  /** The name that users know it by, such as {@code hla-tar}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
