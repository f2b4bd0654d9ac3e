package tactus.core.fom;

import tactus.core.exception.ExceptionName;
import tactus.core.exception.ServiceException;

/** The module that something was read from. Two modules of one name are two origins. */
final class Origin {
  private final String designator;
  private final ExceptionName unreadable;

  final int maxDepth;

  Origin(String designator, ExceptionName unreadable, int maxDepth) {
    this.maxDepth = maxDepth;
    this.designator = designator.isEmpty() ? "(unnamed module)" : Messages.printable(designator);
    this.unreadable = unreadable;
  }

  Place at(int line) {
    return new Place(this, line);
  }

  /** A line of a module. */
  record Place(Origin origin, int line) {
    ServiceException error(String problem) {
      return origin.unreadable.because(this + ": " + problem);
    }

    /** Returns the error for a clash with another place, which {@code problem} names. */
    ServiceException conflict(String problem) {
      return ExceptionName.INCONSISTENT_FOM.because(this + ": " + problem);
    }

    boolean isInModuleOf(Place other) {
      return origin.equals(other.origin);
    }

    boolean isStandard() {
      return origin.equals(StandardMim.ORIGIN);
    }

    @Override
    public String toString() {
      return isStandard() ? "the standard MIM" : origin.designator + ":" + line;
    }
  }
}
