package tactus.core.status;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tactus.core.exception.Sizes;
import tactus.core.federation.Federate;
import tactus.core.save.Progress;

/**
 * Explains all that waits in a federation at one moment. Each wait is followed from holder to
 * holder, through time, queues, points and saves alike, to one who waits for nothing.
 */
final class Waits {
  private static final int MOST_STEPS_TOLD = 6;

  private final Watched watched;
  private final TimeHolds holds;
  private final long nowNanos;
  private final Map<Federate, List<Step>> steps = new LinkedHashMap<>();
  private final Map<String, List<Federate>> awaitedAtPoint = new LinkedHashMap<>();
  private final @Nullable Progress save;
  private final @Nullable Progress restore;

  Waits(Watched watched, TimeHolds holds) {
    this.watched = watched;
    this.holds = holds;
    nowNanos = watched.federation().nowNanos();
    save = watched.saving().underWay();
    restore = watched.restoring().underWay();
    watched.points().labels().forEach(label -> awaitedAtPoint.put(label, membersOf(label, false)));
  }

  List<Wait> all() {
    List<Wait> waits = new ArrayList<>();
    for (Federate federate : watched.federation().federates()) {
      List<Step> first = federate.isFrozen() ? List.of() : ownSteps(federate);
      if (!first.isEmpty()) {
        waits.add(
            follow(
                TimeHolds.isWaiting(federate) ? "time" : "queue",
                federate.name(),
                federate,
                first,
                federate.statistics().changedNanos(),
                true));
      }
    }
    awaitedAtPoint.forEach(
        (label, awaited) -> {
          List<Federate> achievers = membersOf(label, true);
          String opening =
              achievers.isEmpty()
                  ? "No one has achieved " + point(label)
                  : Words.names(achievers)
                      + (achievers.size() == 1 ? " waits at " : " wait at ")
                      + point(label);
          waits.add(
              follow(
                  "synchronization",
                  label,
                  null,
                  pointSteps(opening, label),
                  watched.points().changedNanos(label),
                  !achievers.isEmpty()));
        });
    boolean anyFrozen = watched.federation().federates().stream().anyMatch(Federate::isFrozen);
    if (save != null && !save.awaited().isEmpty()) {
      waits.add(
          follow(
              "save",
              save.label(),
              null,
              partSteps("The save '" + save.label() + "' is not done", save),
              save.changedNanos(),
              anyFrozen));
    }
    if (restore != null) {
      waits.add(
          follow(
              "restore",
              restore.label(),
              null,
              partSteps("The restore of '" + restore.label() + "' is not done", restore),
              restore.changedNanos(),
              true));
    }
    return waits;
  }

  private Wait follow(
      String kind,
      String subject,
      @Nullable Federate waiter,
      List<Step> first,
      long sinceNanos,
      boolean keepsWaiting) {
    Set<Federate> seen = new LinkedHashSet<>();
    Optional.ofNullable(waiter).ifPresent(seen::add);
    List<Step> path = pathToRoot(first, new LinkedHashSet<>(seen));
    boolean deadlock = path.isEmpty();
    if (deadlock) {
      Step step = first.get(0);
      for (path.add(step); seen.add(step.holder()); path.add(step)) {
        step = stepsFrom(step.holder()).get(0);
      }
    }
    Step last = path.get(path.size() - 1);
    // In a cycle of waits, a federate that has asked for no time could end them by asking.

    Federate culprit =
        deadlock
            ? path.stream()
                .map(Step::holder)
                .filter(each -> !TimeHolds.isWaiting(each))
                .findFirst()
                .orElse(last.holder())
            : last.holder();
    long idleNanos = nowNanos - culprit.statistics().changedNanos();
    long stillNanos =
        last.isOfTime() ? Math.min(nowNanos - sinceNanos, idleNanos) : nowNanos - sinceNanos;

    StringBuilder text = new StringBuilder(told(path));
    if (deadlock) {
      text.append(". They seem to wait for each other");
    } else if (last.isOfTime() && !culprit.isFrozen()) {
      text.append(" and has asked for nothing in ").append(Words.seconds(idleNanos));
    } else if (last.isOfTime()) {
      text.append(" and has not finished ").append(restore == null ? "saving" : "restoring");
    }
    String trouble = culprit.recipient().linkTrouble();
    if (trouble != null) {
      text.append("; the connection of ").append(culprit.name()).append(' ').append(trouble);
    }
    List<Federate> others =
        first.stream()
            .filter(step -> step.isOfTime() && !step.equals(path.get(0)))
            .map(Step::holder)
            .filter(each -> stepsFrom(each).isEmpty() && each != culprit)
            .toList();
    if (!others.isEmpty()) {
      text.append(". After that it waits for ").append(Words.names(others));
    }
    return new Wait(
        kind,
        subject,
        shortened(path).stream().map(step -> step.holder().name()).toList(),
        culprit.name(),
        deadlock,
        seconds(stillNanos),
        keepsWaiting && stillNanos >= watched.federation().context().setup().overdueNanos(),
        text.toString());
  }

  /**
   * Searches in depth, with a stack of its own as a chain may be thousands long. Empty if there is
   * no root.
   */
  private List<Step> pathToRoot(List<Step> first, Set<Federate> seen) {
    List<Step> path = new ArrayList<>();
    Deque<Iterator<Step>> untried = new ArrayDeque<>(List.of(first.iterator()));
    while (!untried.isEmpty()) {
      if (!untried.element().hasNext()) {
        untried.pop();
        path.subList(Math.max(0, path.size() - 1), path.size()).clear();
        continue;
      }
      Step step = untried.element().next();
      if (seen.add(step.holder())) {
        path.add(step);
        if (stepsFrom(step.holder()).isEmpty()) {
          break;
        }
        untried.push(stepsFrom(step.holder()).iterator());
      }
    }
    return path;
  }

  private static List<Step> shortened(List<Step> path) {
    return path.size() <= MOST_STEPS_TOLD
        ? path
        : Stream.concat(
                path.stream().limit(MOST_STEPS_TOLD / 2),
                path.stream().skip(path.size() - MOST_STEPS_TOLD / 2))
            .toList();
  }

  private static String told(List<Step> path) {
    List<String> clauses = new ArrayList<>(shortened(path).stream().map(Step::clause).toList());
    if (path.size() > MOST_STEPS_TOLD) {
      clauses.add(
          MOST_STEPS_TOLD / 2,
          "So it goes on through " + (path.size() - MOST_STEPS_TOLD) + " more");
    }
    return String.join(". ", clauses);
  }

  private List<Step> stepsFrom(Federate federate) {
    return steps.computeIfAbsent(federate, this::findSteps);
  }

  private List<Step> findSteps(Federate federate) {
    Progress frozenBy = restore != null ? restore : save;
    if (federate.isFrozen()) {
      return frozenBy == null || frozenBy.awaited().contains(federate)
          ? List.of()
          : partSteps(federate.name() + " has saved", frozenBy);
    }
    List<Step> own = ownSteps(federate);
    return !own.isEmpty()
        ? own
        : awaitedAtPoint.keySet().stream()
            .filter(label -> watched.points().restsAt(federate, label))
            .flatMap(
                label -> pointSteps(federate.name() + " waits at " + point(label), label).stream())
            .toList();
  }

  /**
   * Returns what a federate certainly waits for. Synchronization points are left out, since a
   * federate that has achieved one need not be waiting for it.
   */
  private List<Step> ownSteps(Federate federate) {
    Federate full = federate.pressure().awaitedReceiver();
    return full == null
        ? holds.stepsFrom(federate)
        : List.of(
            new Step(
                full,
                "%s cannot send; %s holds it back with %s of unread messages"
                    .formatted(federate.name(), full.name(), Sizes.format(full.inbox().bytes())),
                true));
  }

  private List<Step> pointSteps(String opening, String label) {
    return awaiting(
        opening,
        requireNonNull(awaitedAtPoint.get(label)),
        each -> "not achieved it",
        watched.points().changedNanos(label));
  }

  private List<Step> partSteps(String opening, Progress progress) {
    return awaiting(
        opening,
        progress.awaited(),
        each -> each.isFrozen() ? "not finished" : "not reached its time",
        progress.changedNanos());
  }

  private List<Step> awaiting(
      String opening, List<Federate> awaited, Function<Federate, String> lack, long sinceNanos) {
    // Those that wait for time come last: they are less likely to be the root.
    return awaited.stream()
        .sorted(Comparator.comparing(TimeHolds::isWaiting))
        .limit(TimeHolds.MOST_HOLDERS)
        .map(
            holder -> {
              List<Federate> alike = new ArrayList<>(awaited);
              alike.removeIf(each -> each == holder || each.isFrozen() != holder.isFrozen());
              alike.add(0, holder);
              return new Step(
                  holder,
                  "%s; %s %s %s in %s"
                      .formatted(
                          opening,
                          Words.names(alike),
                          alike.size() == 1 ? "has" : "have",
                          lack.apply(holder),
                          Words.seconds(nowNanos - sinceNanos)),
                  false);
            })
        .toList();
  }

  private List<Federate> membersOf(String label, boolean achieved) {
    return watched.points().achievements(label).entrySet().stream()
        .filter(entry -> entry.getValue() == achieved)
        .map(Map.Entry::getKey)
        .toList();
  }

  private static String point(String label) {
    return "the synchronization point '" + label + "'";
  }

  /** To the millisecond. */
  static double seconds(long nanos) {
    return (double) Math.floorDiv(nanos, 1_000_000) / 1000;
  }
}
