package tactus.core.wire;

import static tactus.core.exception.ExceptionName.COULD_NOT_OPEN_FOM;
import static tactus.core.exception.ExceptionName.ERROR_READING_FOM;
import static tactus.core.exception.ExceptionName.ERROR_READING_MIM;
import static tactus.core.exception.ExceptionName.INCONSISTENT_FOM;
import static tactus.core.exception.ExceptionName.INVALID_FOM;
import static tactus.core.exception.ExceptionName.INVALID_MIM;
import static tactus.core.exception.ExceptionName.INVALID_TRANSPORTATION_TYPE_HANDLE;

import java.util.Map;
import tactus.core.exception.ExceptionName;
import tactus.core.exception.ServiceException;
import tactus.core.fedpro.ExceptionData;
import tactus.core.ordered.Ordered;

/** The edition of the standard that a federate was written for. */
public enum Edition {
  /** IEEE 1516-2010. */
  EVOLVED,
  /** IEEE 1516-2025. */
  HLA4;

  /** The line in a connect's additional settings that is the only sign of a 2010 federate. */
  public static final String EVOLVED_SETTING = "API.version=IEEE 1516-2010";

  private static final Map<ExceptionName, String> EVOLVED_NAMES =
      Ordered.mapOf(
          Map.entry(COULD_NOT_OPEN_FOM, "CouldNotOpenFDD"),
          Map.entry(ERROR_READING_FOM, "ErrorReadingFDD"),
          Map.entry(INCONSISTENT_FOM, "InconsistentFDD"),
          Map.entry(INVALID_TRANSPORTATION_TYPE_HANDLE, "InvalidTransportationType"));

  public static Edition of(String additionalSettings) {
    return additionalSettings.lines().map(String::strip).anyMatch(EVOLVED_SETTING::equalsIgnoreCase)
        ? EVOLVED
        : HLA4;
  }

  /** Returns the exception that a response names, in either edition's spelling. */
  static ServiceException exception(ExceptionData data) {
    ExceptionName name =
        EVOLVED_NAMES.entrySet().stream()
            .filter(entry -> entry.getValue().equals(data.getExceptionName()))
            .map(Map.Entry::getKey)
            .findFirst()
            .orElseGet(() -> ExceptionName.named(data.getExceptionName()));
    return name.because(data.getDetails());
  }

  /** Returns the name of the class that stands for an exception in this edition's API. */
  public String nameOf(ExceptionName name) {
    if (this == HLA4) {
      return name.standardName();
    }
    ExceptionName nearest = nearestInEvolved(name);
    return EVOLVED_NAMES.getOrDefault(nearest, nearest.standardName());
  }

  /**
   * Returns the name to send for an exception.
   *
   * @param cppClient Pitch's Evolved clients disagree on two names: the C++ one knows only the 2010
   *     spelling, and the Java one only the 2025 spelling
   */
  public String wireNameOf(ExceptionName name, boolean cppClient) {
    ExceptionName nearest = this == HLA4 ? name : nearestInEvolved(name);
    boolean disputed = nearest == COULD_NOT_OPEN_FOM || nearest == ERROR_READING_FOM;
    return disputed && !cppClient ? nearest.standardName() : nameOf(name);
  }

  private static ExceptionName nearestInEvolved(ExceptionName name) {
    if (name == INVALID_FOM) {
      return ERROR_READING_FOM;
    }
    return name == INVALID_MIM ? ERROR_READING_MIM : name;
  }
}
