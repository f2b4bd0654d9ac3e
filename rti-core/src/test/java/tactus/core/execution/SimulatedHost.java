package tactus.core.execution;

import java.nio.ByteBuffer;
import tactus.core.session.ExecutiveSession;
import tactus.core.session.Host;
import tactus.core.session.Sessions;
import tactus.core.wire.FrameReader;
import tactus.core.wire.WireWriter;

/** The executive's side of a simulated link, and then of the session that the link opened. */
final class SimulatedHost implements Host {
  final ExecutiveSession session;
  SimulatedLink link = new SimulatedLink(this);
  boolean ended;

  /** When it saw its link close, or -1 if it has one that seems open. */
  long closedNanos = -1;

  private final MessageLedger ledger;
  private final FrameReader made = new FrameReader(1 << 20);

  SimulatedHost(Sessions sessions, long id, MessageLedger ledger) {
    this.ledger = ledger;
    session = new ExecutiveSession(sessions, this, id);
  }

  @Override
  public void write(WireWriter output) {
    ByteBuffer bytes = ByteBuffer.wrap(output.toByteArray());
    for (made.append(bytes.duplicate()); made.advance(); ) {
      ledger.onMadeByExecutive(made);
    }
    link.send(link.down, bytes);
  }

  @Override
  public void close() {
    ended = true;
  }

  @Override
  public void giveLinkTo(Host other) {
    SimulatedHost earlier = (SimulatedHost) other;
    earlier.link.cut();
    earlier.link = link;
    earlier.closedNanos = -1;
    link.host = earlier;
    ended = true;
  }

  @Override
  public void moveTo(Directory.Entry federation, Runnable then) {
    then.run();
  }

  @Override
  public void note(String event) {}

  @Override
  public void warn(String fault, Throwable cause) {
    // A connection that was cut before its first message is rightly closed.
    if (cause != null
        || (fault.startsWith("closing the connection") && !fault.contains("not let in"))) {
      throw new AssertionError(fault, cause);
    }
  }
}
