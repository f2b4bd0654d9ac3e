package tactus.core.wire;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import tactus.core.fedpro.CallRequest;

/**
 * Marks a call that librti has checked against its mirror and wants no response to, unless it
 * fails.
 *
 * @param retractionNumber librti's number for a message in timestamp order; otherwise 0
 * @param multicastTo the handles of the federates that the message was multicast to; null if none
 */
public record Checked(long retractionNumber, @Nullable BitSet multicastTo) {
  public Checked(long retractionNumber) {
    this(retractionNumber, null);
  }

  public static final Checked UNORDERED = new Checked(0);

  /** Reads the fields that follow a call in its {@code CallRequest}; null if it has no mark. */
  public static @Nullable Checked read(WireReader in) {
    boolean unanswered = false;
    long number = 0;
    BitSet multicastTo = null;
    while (in.hasMore()) {
      switch (in.nextField()) {
        case CallRequest.UNANSWERED_FIELD_NUMBER -> unanswered = in.number() != 0;
        case CallRequest.RETRACTIONNUMBER_FIELD_NUMBER -> number = in.number();
        case CallRequest.MULTICASTTO_FIELD_NUMBER -> multicastTo = BitSet.valueOf(in.bytes());
        default -> in.skip();
      }
    }
    return !unanswered
        ? null
        : number == 0 && multicastTo == null ? UNORDERED : new Checked(number, multicastTo);
  }

  public boolean isOrdered() {
    return retractionNumber != 0;
  }

  public void write(WireWriter out) {
    out.number(CallRequest.UNANSWERED_FIELD_NUMBER, 1);
    if (isOrdered()) {
      out.number(CallRequest.RETRACTIONNUMBER_FIELD_NUMBER, retractionNumber);
    } else if (multicastTo != null) {
      out.bytes(CallRequest.MULTICASTTO_FIELD_NUMBER, multicastTo.toByteArray());
    }
  }
}
