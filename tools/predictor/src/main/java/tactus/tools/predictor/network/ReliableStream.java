package tactus.tools.predictor.network;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Queue;
import java.util.TreeMap;

/**
 * One direction of a connection in the manner of TCP: the receiver's window, a congestion window,
 * delayed and selective acknowledgements, and retransmission after a timeout or three duplicates.
 */
public final class ReliableStream {
  // In milliseconds, as Linux has them.
  private static final double ACKNOWLEDGE_WITHIN = 40;
  private static final double LEAST_MARGIN = 200;
  private static final double FIRST_TIMEOUT = 1000;
  private static final double LONGEST_TIMEOUT = 120_000;
  private static final int DUPLICATES = 3;
  private static final int FIRST_SEGMENTS = 10;
  private static final double BACK_OFF = 0.7;

  private record Message(long end, Runnable delivered) {}

  private final PacketNetwork network;
  private final Clock clock;
  private final int from;
  private final int to;
  private final int window;
  private final Queue<Message> messages = new ArrayDeque<>();
  private ReliableStream back = this;

  // The sender, in bytes from the start.
  private long written;
  private long sent;
  private long acknowledged;
  private long recovering;
  private long repaired;
  private double congestionWindow;
  private double threshold = Double.POSITIVE_INFINITY;
  private int duplicates;
  private long timed = -1;
  private double timedAt;
  private double roundTrip = Double.NaN;
  private double timeout = FIRST_TIMEOUT;
  private double deadline;
  private double timerAt = Double.NaN;
  private double stalledSince = Double.NaN;
  private double stalled;
  private long retransmissions;

  // The receiver.
  private final NavigableMap<Long, Long> early = new TreeMap<>();
  private long received;
  private int unacknowledged;
  private boolean acknowledging;

  private ReliableStream(PacketNetwork network, Clock clock, int from, int to, int window) {
    this.network = network;
    this.clock = clock;
    this.from = from;
    this.to = to;
    this.window = window;
    congestionWindow = (double) FIRST_SEGMENTS * network.segmentBytes();
  }

  /** Makes both directions, and returns the one from {@code from}. */
  public static ReliableStream connect(
      PacketNetwork network, Clock clock, int from, int to, int window) {
    ReliableStream there = new ReliableStream(network, clock, from, to, window);
    there.back = new ReliableStream(network, clock, to, from, window);
    there.back.back = there;
    return there;
  }

  public ReliableStream back() {
    return back;
  }

  public long retransmissions() {
    return retransmissions;
  }

  /** The share of the time for which it had more to send than the window allowed. */
  public double windowUse() {
    return (stalled
            + (Double.isNaN(stalledSince)
                ? 0
                : clock.measured(stalledSince, Double.POSITIVE_INFINITY)))
        / clock.span();
  }

  public void write(long bytes, Runnable delivered) {
    written += Math.max(1, bytes);
    messages.add(new Message(written, delivered));
    sendWhatFits();
  }

  private void sendWhatFits() {
    // A segment waits for room for all of it, or the window would fill with tiny segments.
    for (long length = lengthFrom(sent, written);
        length > 0 && sent + length - acknowledged <= Math.min(window, congestionWindow);
        length = lengthFrom(sent, written)) {
      if (sent == acknowledged) {
        restartTimer();
      }
      if (timed < 0) {
        timed = sent + length;
        timedAt = clock.now();
      }
      transmit(sent, length);
      sent += length;
    }
    stalled += Double.isNaN(stalledSince) ? 0 : clock.measured(stalledSince, clock.now());
    stalledSince = sent < written ? clock.now() : Double.NaN;
  }

  private long lengthFrom(long start, long end) {
    return Math.min(Math.min(network.segmentBytes(), window), end - start);
  }

  private void transmit(long start, long length) {
    long other = back.received;
    back.unacknowledged = 0;
    network.sendSegment(
        from,
        to,
        length,
        () -> {
          if (length > 0) {
            onData(start, start + length);
          }
          back.onAcknowledged(other, length == 0);
        });
  }

  private void onData(long start, long end) {
    boolean inOrder = start == received && early.isEmpty();
    early.merge(start, end, Math::max);
    while (!early.isEmpty() && early.firstKey() <= received) {
      received = Math.max(received, requireNonNull(early.pollFirstEntry()).getValue());
    }
    // A sender with a small window would wait out the delay for every segment.
    if (++unacknowledged > 1 || !inOrder || window < 2 * network.segmentBytes()) {
      back.transmit(0, 0);
    } else if (!acknowledging) {
      acknowledging = true;
      clock.after(
          ACKNOWLEDGE_WITHIN,
          () -> {
            acknowledging = false;
            if (unacknowledged > 0) {
              back.transmit(0, 0);
            }
          });
    }
    while (!messages.isEmpty() && messages.element().end() <= received) {
      messages.remove().delivered().run();
    }
  }

  private void onAcknowledged(long upTo, boolean alone) {
    if (upTo > acknowledged) {
      growCongestionWindow(upTo - acknowledged);
      acknowledged = upTo;
      duplicates = 0;
      if (timed >= 0 && upTo >= timed) {
        double sample = clock.now() - timedAt;
        roundTrip = Double.isNaN(roundTrip) ? sample : roundTrip + (sample - roundTrip) / 8;
        timed = -1;
      }
      timeout = Double.isNaN(roundTrip) ? timeout : roundTrip + Math.max(LEAST_MARGIN, roundTrip);
      restartTimer();
      if (upTo < recovering && upTo >= repaired) {
        retransmit(recovering);
      }
      sendWhatFits();
    } else if (alone
        && upTo == acknowledged
        && upTo < sent
        && ++duplicates == DUPLICATES
        && upTo >= recovering) {
      backOff();
      congestionWindow = threshold;
      retransmit(early.isEmpty() ? acknowledged + 1 : early.lastKey());
    }
  }

  private void growCongestionWindow(long bytes) {
    double growth = congestionWindow < threshold ? 1 : network.segmentBytes() / congestionWindow;
    congestionWindow =
        Math.min(Math.max(window, congestionWindow), congestionWindow + growth * (double) bytes);
  }

  private void backOff() {
    recovering = sent;
    threshold =
        Math.max(
            2.0 * network.segmentBytes(),
            BACK_OFF * Math.min(congestionWindow, (double) (sent - acknowledged)));
  }

  /**
   * Fills the gaps before {@code end}, as far as the congestion window allows. It looks at what the
   * receiver has, which stands for the selective acknowledgements.
   */
  private void retransmit(long end) {
    timed = -1;
    long at = acknowledged;
    for (double room = congestionWindow; at < end && room > 0; ) {
      Map.Entry<Long, Long> held = early.floorEntry(at);
      if (held != null && held.getValue() > at) {
        at = held.getValue();
      } else {
        long length = lengthFrom(at, requireNonNullElse(early.higherKey(at), sent));
        retransmissions += clock.isMeasuring() ? 1 : 0;
        transmit(at, length);
        at += length;
        repaired = at;
        room -= (double) length;
      }
    }
  }

  /** Schedules a new event only if the deadline comes sooner, so a busy stream makes few events. */
  private void restartTimer() {
    deadline = clock.now() + timeout;
    if (!(timerAt <= deadline)) {
      setTimer();
    }
  }

  private void setTimer() {
    double due = deadline;
    timerAt = due;
    clock.at(
        due,
        () -> {
          if (timerAt == due) {
            onTimer();
          }
        });
  }

  private void onTimer() {
    timerAt = Double.NaN;
    if (acknowledged < sent && clock.now() < deadline) {
      setTimer();
    } else if (acknowledged < sent) {
      backOff();
      congestionWindow = network.segmentBytes();
      timeout = Math.min(2 * timeout, LONGEST_TIMEOUT);
      retransmit(sent);
      restartTimer();
    }
  }
}
