package tactus.core.execution;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.TreeMap;
import tactus.core.session.ExecutiveSession;
import tactus.core.session.Host;
import tactus.core.session.Sessions;
import tactus.core.wire.Frames;
import tactus.core.wire.WireWriter;

/** The executive's side of a simulated connection, and then of the session that it opened. */
final class SimulatedHost implements Host {
  /** A connection. What is on its way when it is cut is lost. */
  static final class Wire {
    final Deque<ByteBuffer> up = new ArrayDeque<>();
    final Deque<ByteBuffer> down = new ArrayDeque<>();
    SimulatedHost host;
    boolean cut;
  }

  final ExecutiveSession session;

  /** Each HLA message that the session has made and its client has not yet had, by number. */
  final TreeMap<Integer, ByteBuffer> owed = new TreeMap<>();

  Wire wire = new Wire();
  boolean ended;
  private int lastMade = -1;

  SimulatedHost(Sessions sessions, long id) {
    session = new ExecutiveSession(sessions, this, id);
    wire.host = this;
  }

  @Override
  public void write(WireWriter output) {
    ByteBuffer bytes = ByteBuffer.wrap(output.toByteArray());
    for (int at = 0; at < bytes.limit(); at += bytes.getInt(at)) {
      if (bytes.getInt(at + 20) >= Frames.CALL_REQUEST && bytes.getInt(at + 4) > lastMade) {
        lastMade = bytes.getInt(at + 4);
        owed.put(
            lastMade, bytes.slice(at + Frames.HEADER_SIZE, bytes.getInt(at) - Frames.HEADER_SIZE));
      }
    }
    if (!wire.cut) {
      wire.down.add(bytes);
    }
  }

  @Override
  public void close() {
    ended = true;
  }

  @Override
  public void giveLinkTo(Host other) {
    SimulatedHost earlier = (SimulatedHost) other;
    earlier.wire.cut = true;
    earlier.wire = wire;
    wire.host = earlier;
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
