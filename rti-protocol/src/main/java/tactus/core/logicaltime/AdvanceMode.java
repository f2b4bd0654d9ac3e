package tactus.core.logicaltime;

/** The five ways to ask for a time advance. */
public enum AdvanceMode {
  TIME_ADVANCE(true, false),
  TIME_ADVANCE_AVAILABLE(false, false),
  NEXT_MESSAGE(true, true),
  NEXT_MESSAGE_AVAILABLE(false, true),
  FLUSH_QUEUE(false, true);

  private final boolean closesGrantedTime;
  private final boolean stopsAtMessage;

  AdvanceMode(boolean closesGrantedTime, boolean stopsAtMessage) {
    this.closesGrantedTime = closesGrantedTime;
    this.stopsAtMessage = stopsAtMessage;
  }

  /** Returns whether, after the grant, nothing more is received or sent at the granted time. */
  public boolean closesGrantedTime() {
    return closesGrantedTime;
  }

  /** Returns whether a message can bring the grant before the requested time. */
  public boolean stopsAtMessage() {
    return stopsAtMessage;
  }
}
