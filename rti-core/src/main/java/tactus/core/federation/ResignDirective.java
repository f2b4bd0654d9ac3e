package tactus.core.federation;

import static tactus.core.exception.ExceptionName.INVALID_RESIGN_ACTION;

import tactus.core.fedpro.ResignAction;

/** What a resign action asks for. */
public record ResignDirective(ResignAction action) {
  public ResignDirective {
    if (action == ResignAction.UNRECOGNIZED) {
      throw INVALID_RESIGN_ACTION.because("that is none of the six resign actions");
    }
  }

  public boolean deletes() {
    return action == ResignAction.DELETE_OBJECTS
        || action == ResignAction.DELETE_OBJECTS_THEN_DIVEST
        || action == ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST;
  }

  public boolean divests() {
    return action == ResignAction.UNCONDITIONALLY_DIVEST_ATTRIBUTES
        || action == ResignAction.DELETE_OBJECTS_THEN_DIVEST
        || action == ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST;
  }

  public boolean cancels() {
    return action == ResignAction.CANCEL_PENDING_OWNERSHIP_ACQUISITIONS
        || action == ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST;
  }
}
