package tactus.core.time;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The time rules, written the slow and obvious way: bounds are relaxed until nothing changes, and
 * grants are tried until none is left. It takes {@link TimeWorld}'s commands and gives its lines.
 *
 * <p>A bound is twice its time, plus one if that time itself is excluded.
 */
final class PlainTimeModel {
  private static final long NONE = Long.MAX_VALUE / 4;

  record Queued(long time, String sender, int serial, String tag) {}

  static final class Member {
    String name;
    boolean regulating;
    boolean constrained;
    long time;
    long lookahead;
    long promise;
    String request;
    long requested;
    final List<Queued> queue = new ArrayList<>();
    final List<String> lines = new ArrayList<>();

    /** Whom it hears in a sealed topology; null if the topology is open. */
    Set<String> senders;

    boolean hears(Member other) {
      return other != this && (senders == null || senders.contains(other.name));
    }

    boolean closes() {
      return request.equals("tar") || request.equals("nmr");
    }

    long head() {
      return queue.isEmpty() ? NONE : queue.get(0).time();
    }

    long boundIfGranted(long granted) {
      return Math.max(promise, 2 * (granted + lookahead) + (lookahead == 0 && closes() ? 1 : 0));
    }

    long sendBound() {
      return request == null ? promise : boundIfGranted(requested);
    }
  }

  final Map<String, Member> members = new TreeMap<>();
  private int serial;

  void join(String name, boolean constrained, long lookahead) {
    Member member = new Member();
    member.name = name;
    member.constrained = constrained;
    member.regulating = lookahead >= 0;
    member.lookahead = lookahead;
    member.promise = 2 * lookahead;
    members.put(name, member);
  }

  List<String> run(String name, String verb, String tag, long value) {
    Member member = members.get(name);
    List<String> lines = new ArrayList<>();
    switch (verb) {
      case "resign" -> members.remove(name);
      case "unregulate" -> member.regulating = false;
      case "modify" -> {
        member.lookahead = value;
        member.promise = Math.max(member.promise, 2 * (member.time + value));
      }
      case "galt" -> lines.add(name + " galt " + show(galt(member, bounds()) / 2));
      case "lits" ->
          lines.add(name + " lits " + show(Math.min(galt(member, bounds()) / 2, member.head())));
      case "send" -> {
        if (member.regulating && 2 * value < member.sendBound()) {
          lines.add(name + " raises InvalidLogicalTime");
        } else {
          send(member, tag, value);
        }
      }
      default -> {
        member.request = verb;
        member.requested = value;
        if (verb.equals("flush")) {
          serve(member);
        }
      }
    }
    boolean granted;
    do {
      granted = members.values().stream().anyMatch(this::serve);
    } while (granted);
    for (Member each : members.values()) {
      each.lines.forEach(line -> lines.add(each.name + " " + line));
      each.lines.clear();
    }
    return lines;
  }

  private void send(Member sender, String tag, long time) {
    serial++;
    for (Member receiver : members.values()) {
      if (!receiver.hears(sender)) {
        continue;
      }
      if (sender.regulating && receiver.constrained) {
        receiver.queue.add(new Queued(time, sender.name, serial, tag));
        receiver.queue.sort(
            Comparator.comparingLong(Queued::time)
                .thenComparing(Queued::sender)
                .thenComparingInt(Queued::serial));
      } else {
        receiver.lines.add("gets " + tag + " " + time + " unordered");
      }
    }
  }

  private boolean serve(Member member) {
    if (member.request == null) {
      return false;
    }
    long galt = member.constrained ? galt(member, bounds()) : 2 * NONE;
    long target =
        member.request.startsWith("tar")
            ? member.requested
            : Math.min(member.requested, member.head());
    if (member.request.equals("flush")) {
      deliver(member, NONE - 1);
      grant(member, Math.min(target, galt / 2));
    } else if (member.closes() ? galt > 2 * target : galt >= 2 * target) {
      deliver(member, target);
      grant(member, target);
    } else {
      deliver(member, Math.floorDiv(galt - 1, 2));
    }
    return member.request == null;
  }

  private static void deliver(Member member, long upTo) {
    while (member.head() <= upTo) {
      Queued message = member.queue.remove(0);
      member.lines.add("gets " + message.tag() + " " + message.time());
    }
  }

  private static void grant(Member member, long time) {
    member.promise = member.boundIfGranted(time);
    member.time = time;
    member.request = null;
    member.lines.add("granted " + time);
  }

  private Map<Member, Long> bounds() {
    Map<Member, Long> bounds = new HashMap<>();
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Member member : members.values()) {
        if (member.regulating) {
          long bound = bound(member, galt(member, bounds));
          changed |= !Long.valueOf(bound).equals(bounds.put(member, bound));
        }
      }
    }
    return bounds;
  }

  private static long bound(Member member, long galt) {
    if (member.request == null || member.request.startsWith("tar") || !member.constrained) {
      return member.sendBound();
    }
    long known = member.boundIfGranted(Math.min(member.requested, member.head()));
    // With no lookahead, being woken only after a time means sending only after it.
    boolean inherits = member.lookahead == 0 && !member.request.equals("flush");
    if (galt >= 2 * NONE) {
      return known;
    }
    long woken = Math.max(member.boundIfGranted(galt / 2), inherits ? galt : 0);
    return Math.min(known, woken);
  }

  private static long galt(Member member, Map<Member, Long> bounds) {
    return bounds.entrySet().stream()
        .filter(
            entry -> member.hears(entry.getKey()) && (member.senders == null || member.constrained))
        .mapToLong(Map.Entry::getValue)
        .min()
        .orElse(2 * NONE);
  }

  private static String show(long time) {
    return time >= NONE ? "undefined" : Long.toString(time);
  }
}
