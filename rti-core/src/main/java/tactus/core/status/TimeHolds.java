package tactus.core.status;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tactus.core.federate.TimeState;
import tactus.core.federation.Federate;
import tactus.core.federation.Federation;
import tactus.core.logicaltime.AdvanceMode;
import tactus.core.logicaltime.Bound;
import tactus.core.time.TimeManagement;
import tactus.core.wire.Advance;

/** Whose bound keeps each federate from its grant, at one moment. */
final class TimeHolds {
  /** Enough to get round a cycle, and few enough that a large federation is explained quickly. */
  static final int MOST_HOLDERS = 4;

  private final Federation federation;
  private final TimeManagement time;
  private final Map<Federate, Bound> bounds = new LinkedHashMap<>();
  private final Comparator<Federate> leastFirst;
  private final List<Federate> regulators;

  TimeHolds(Federation federation, TimeManagement time) {
    this.federation = federation;
    this.time = time;
    for (Federate each : federation.federates()) {
      if (each.time().isRegulating()) {
        Bound galt = time.galt(each);
        long earliest = each.inbox().earliest();
        bounds.put(
            each, galt == null ? each.time().bound(earliest) : each.time().bound(earliest, galt));
      }
    }
    // Among equal bounds, a federate that has asked for no time is the likelier cause of the wait.
    leastFirst =
        Comparator.comparing((Federate each) -> requireNonNull(bounds.get(each)))
            .thenComparing(each -> each.time().advance() != null)
            .thenComparing(Federate::name);
    regulators = bounds.keySet().stream().sorted(leastFirst).toList();
  }

  static boolean isWaiting(Federate federate) {
    return federate.time().advance() != null
        || federate.time().constraint() == TimeState.Status.PENDING;
  }

  /** Returns the least that a federate may still send; null unless it regulates. */
  @Nullable Bound bound(Federate federate) {
    return bounds.get(federate);
  }

  /** Returns the first few that hold a federate, the lowest bound first. */
  List<Step> stepsFrom(Federate waiter) {
    if (!isWaiting(waiter)) {
      return List.of();
    }
    Advance advance = waiter.time().advance();
    long target = advance == null ? waiter.time().time() : targetOf(waiter, advance);
    String wish =
        waiter.name()
            + " wants "
            + (advance == null ? "to become constrained at " : "")
            + text(target)
            + (advance != null && target < advance.time() ? ", the time of its next message" : "");
    boolean closes = advance != null && advance.mode().closesGrantedTime();
    boolean flushes = advance != null && advance.mode() == AdvanceMode.FLUSH_QUEUE;
    List<Step> steps =
        flushes || waiter.time().constraint() == TimeState.Status.OFF
            ? List.of()
            : sendersTo(waiter)
                .takeWhile(
                    each ->
                        closes ? boundOf(each).admits(target) : boundOf(each).admitsBefore(target))
                .limit(MOST_HOLDERS)
                .map(each -> new Step(each, wish + "; " + holding(each), true))
                .toList();
    Federate full = steps.isEmpty() ? time.throttledBy(waiter, target) : null;
    return full == null
        ? steps
        : List.of(
            new Step(
                full,
                "%s; %s holds it back with %s unread messages"
                    .formatted(wish, full.name(), full.inbox().timestampOrderLength()),
                true));
  }

  private static long targetOf(Federate federate, Advance advance) {
    return advance.mode().stopsAtMessage()
        ? Math.min(advance.time(), federate.inbox().earliest())
        : advance.time();
  }

  private Stream<Federate> sendersTo(Federate receiver) {
    if (!time.topology().isSealed()) {
      return regulators.stream().filter(each -> each != receiver);
    }
    return IntStream.of(time.topology().graph().sendersTo(receiver.position()))
        .mapToObj(federation.federates()::get)
        .filter(bounds::containsKey)
        .sorted(leastFirst);
  }

  private Bound boundOf(Federate regulator) {
    return requireNonNull(bounds.get(regulator));
  }

  private String holding(Federate holder) {
    TimeState state = holder.time();
    Advance advance = state.advance();
    String word = "time ";
    long base = state.time();
    if (advance != null) {
      Bound galt = time.galt(holder);
      base = targetOf(holder, advance);
      word = base < advance.time() ? "next message " : "requested time ";
      if (galt != null && advance.mode().stopsAtMessage() && galt.time() < base) {
        base = galt.time();
        word = "a message may wake it at ";
      }
    }
    long bound = boundOf(holder).time();
    String sum =
        bound == state.kind().add(base, state.lookahead())
            ? word + text(base) + " + lookahead " + text(state.lookahead())
            : "promised before its lookahead fell to " + text(state.lookahead());
    return holder.name() + " holds it at " + text(bound) + " (" + sum + ")";
  }

  String text(long bits) {
    return Words.time(federation.timeKind().number(bits));
  }
}
