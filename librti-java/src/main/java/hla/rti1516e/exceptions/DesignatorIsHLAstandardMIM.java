package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** A supplied management and initialization module may not take the standard one's name. */
public final class DesignatorIsHLAstandardMIM extends RTIexception {
  public DesignatorIsHLAstandardMIM(String message) {
    super(message);
  }

  public DesignatorIsHLAstandardMIM(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
