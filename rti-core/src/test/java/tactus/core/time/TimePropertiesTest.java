package tactus.core.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.PropagationMode;
import tactus.core.support.FewerTries;

@AddLifecycleHook(value = FewerTries.class, propagateTo = PropagationMode.ALL_DESCENDANTS)
class TimePropertiesTest {
  private static final List<String> REQUESTS =
      List.of("tar", "tara", "nmr", "nmr", "nmra", "flush");

  /** Even times only, since on integer time "after t" and "from t + 1" are the same bound. */
  private static long even(Random random, int limit) {
    return 2L * random.nextInt(limit);
  }

  private static <T> T pick(Random random, Collection<T> from) {
    return List.copyOf(from).get(random.nextInt(from.size()));
  }

  @Property(tries = 300, seed = "1516", shrinking = ShrinkingMode.OFF)
  void everyMessageAndGrantComesExactlyWhenThePlainModelSays(@ForAll long seed) {
    compareWithPlainModel(seed, false);
  }

  @Property(tries = 300, seed = "1517", shrinking = ShrinkingMode.OFF)
  void alsoInASealedTopology(@ForAll long seed) {
    compareWithPlainModel(seed, true);
  }

  /** Has each federate hear some of the others, and returns whom. */
  private static Map<String, Set<String>> link(TimeWorld world, Set<String> names, Random random) {
    Map<String, Set<String>> senders = new TreeMap<>();
    int density = 1 + random.nextInt(3);
    for (String name : names) {
      senders.put(name, new TreeSet<>());
      for (String other : names) {
        if (!other.equals(name) && random.nextInt(4) < density) {
          senders.get(name).add(other);
          world.run(name + " hears " + other);
        }
      }
    }
    return senders;
  }

  private static void compareWithPlainModel(long seed, boolean sealed) {
    Random random = new Random(seed);
    TimeWorld world = new TimeWorld(random.nextBoolean());
    PlainTimeModel model = new PlainTimeModel();
    for (int i = 2 + random.nextInt(5); i > 0; i--) {
      boolean constrained = random.nextInt(6) > 0;
      long lookahead = random.nextInt(6) > 0 ? even(random, 3) : -1;
      model.join("F" + i, constrained, lookahead);
      world.run(
          "F"
              + i
              + " join evolved"
              + (sealed ? " apart" : "")
              + (constrained ? " constrained" : "")
              + (lookahead < 0 ? "" : " " + lookahead));
    }
    if (sealed) {
      link(world, model.members.keySet(), random)
          .forEach((name, senders) -> model.members.get(name).senders = senders);
      world.run("F1 seal");
    }
    List<String> history = new ArrayList<>();
    for (int step = 0; step < 150 && !model.members.isEmpty(); step++) {
      PlainTimeModel.Member member = pick(random, model.members.values());
      int roll = random.nextInt(200);
      boolean granted = member.request == null;
      String verb;
      long value = -1;
      if (roll == 0) {
        verb = "resign";
      } else if (roll == 1 && member.regulating) {
        verb = "unregulate";
      } else if (roll < 12 && member.regulating && granted) {
        verb = "modify";
        value = even(random, 4);
      } else if (roll < 60 && member.regulating) {
        verb = "send";
        value = Math.max(0, member.sendBound() / 2 + even(random, 5) - 2);
      } else if (roll < 90 || !granted) {
        verb = random.nextBoolean() ? "galt" : "lits";
      } else {
        verb = pick(random, REQUESTS);
        value = member.time + even(random, 8);
      }
      String tag = "m" + step;
      String command =
          member.name
              + " "
              + verb
              + (verb.equals("send") ? " " + tag : "")
              + (value < 0 ? "" : " " + value);
      history.add(command);
      assertThat(world.run(command))
          .as(() -> "seed " + seed + " after " + history)
          .isEqualTo(model.run(member.name, verb, tag, value));
    }
  }

  /**
   * Federates come, go and change their roles at any moment; the plain model does not cover that.
   */
  @Property(tries = 300, seed = "2010", shrinking = ShrinkingMode.OFF)
  void nothingArrivesInAReceiversPastAndAllReachTheEndWhateverTheRoles(@ForAll long seed) {
    Random random = new Random(seed);
    TimeWorld world = new TimeWorld(random.nextBoolean());
    PastChecker checker = new PastChecker("seed " + seed);
    Set<String> joined = new TreeSet<>();
    for (int step = 0; step < 200; step++) {
      String name = "F" + random.nextInt(5);
      long now = checker.time(name);
      String command =
          joined.add(name)
              ? "join evolved"
              : switch (random.nextInt(24)) {
                case 0 -> pick(random, List.of("unregulate", "unconstrain", "crash"));
                case 1, 2, 3 -> "regulate " + random.nextInt(3);
                case 4, 5, 6 -> "constrain";
                case 7 -> "modify " + random.nextInt(4);
                case 8, 9, 10, 11, 12, 13 -> "send m " + (now + random.nextInt(8));
                default -> pick(random, REQUESTS) + " " + (now + random.nextInt(6));
              };
      checker.watch(name, command, world.run(name + " " + command));
      if (command.equals("crash")) {
        joined.remove(name);
      }
    }
    for (int round = 0; round < 3 * joined.size(); round++) {
      for (String name : joined) {
        checker.watch(name, "tar 100000", world.run(name + " tar 100000"));
      }
    }
    assertThat(joined)
        .as(() -> "seed " + seed + checker.history)
        .allMatch(name -> checker.time(name) == 100000);
  }

  @Property(tries = 60, seed = "2025", shrinking = ShrinkingMode.OFF)
  void eachFederateSeesTheSameWhateverTheInterleaving(@ForAll long seed) {
    Map<String, List<String>> first = playPrograms(seed, new Random(1), Links.ALL);
    assertThat(first.values()).allMatch(log -> log.get(log.size() - 1).equals("granted 40"));
    assertThat(playPrograms(seed, new Random(2), Links.ALL)).isEqualTo(first);
    assertThat(playPrograms(seed, new Random(3), Links.ALL)).isEqualTo(first);
  }

  @Property(tries = 100, seed = "2026", shrinking = ShrinkingMode.OFF)
  void eachFederateSeesTheSameSealedAndUnsealed(@ForAll long seed) {
    Map<String, List<String>> unsealed = playPrograms(seed, new Random(1), Links.SOME);

    assertThat(unsealed.values()).allMatch(log -> log.get(log.size() - 1).equals("granted 40"));
    assertThat(playPrograms(seed, new Random(1), Links.SEALED)).isEqualTo(unsealed);
    assertThat(playPrograms(seed, new Random(2), Links.SEALED)).isEqualTo(unsealed);
  }

  private enum Links {
    ALL,
    SOME,
    SEALED
  }

  /**
   * Each federate acts on all that it has seen, so a change of order would change the whole run.
   */
  private static Map<String, List<String>> playPrograms(
      long seed, Random interleaving, Links links) {
    Random setup = new Random(seed);
    TimeWorld world = new TimeWorld(setup.nextBoolean());
    Map<String, List<String>> logs = new TreeMap<>();
    Map<String, Integer> lookaheads = new HashMap<>();
    for (int i = 2 + setup.nextInt(4); i > 0; i--) {
      logs.put("F" + i, new ArrayList<>(List.of("granted 0")));
      lookaheads.put("F" + i, setup.nextInt(3));
    }
    List<String> joining = new ArrayList<>(logs.keySet());
    Collections.shuffle(joining, interleaving);
    joining.forEach(
        name ->
            world.run(
                name
                    + (links == Links.ALL ? " join" : " join apart")
                    + " constrained "
                    + lookaheads.get(name)));
    if (links != Links.ALL) {
      link(world, logs.keySet(), setup);
    }
    if (links == Links.SEALED) {
      world.run("F1 seal");
    }
    Map<String, Deque<String>> plans = new TreeMap<>();
    logs.forEach((name, log) -> plans.put(name, plan(seed, name, log, lookaheads.get(name))));
    while (!plans.isEmpty()) {
      String name = pick(interleaving, plans.keySet());
      String command = plans.get(name).remove();
      plans.values().removeIf(Deque::isEmpty);
      for (String line : world.run(name + " " + command)) {
        String who = line.substring(0, 2);
        logs.get(who).add(line.substring(3));
        assertThat(line).doesNotContain("raises");
        if (line.contains("granted") && !line.endsWith("granted 40")) {
          plans.put(who, plan(seed, who, logs.get(who), lookaheads.get(who)));
        }
      }
    }
    return logs;
  }

  private static Deque<String> plan(long seed, String name, List<String> log, int lookahead) {
    Random random = new Random(seed + 31L * name.hashCode() + log.hashCode());
    long now = Long.parseLong(log.get(log.size() - 1).substring("granted ".length()));
    Deque<String> plan = new ArrayDeque<>();
    for (int i = random.nextInt(3); i > 0; i--) {
      plan.add(
          "send "
              + name
              + "."
              + log.size()
              + "."
              + i
              + " "
              + (now + Math.max(lookahead, 1) + random.nextInt(3)));
    }
    plan.add((random.nextBoolean() ? "tar " : "nmr ") + Math.min(40, now + 1 + random.nextInt(6)));
    return plan;
  }

  /** Watches only what federates are told, and knows nothing of bounds. */
  private static final class PastChecker {
    private final String context;
    private final Map<String, Long> times = new HashMap<>();
    private final Map<String, Long> earliestAllowed = new HashMap<>();
    private final Map<String, String> requests = new HashMap<>();
    private final List<String> history = new ArrayList<>();

    PastChecker(String context) {
      this.context = context;
    }

    long time(String name) {
      return times.getOrDefault(name, 0L);
    }

    void watch(String name, String command, List<String> lines) {
      history.add(name + " " + command + " " + lines);
      String verb = command.split(" ", -1)[0];
      if (verb.equals("crash")) {
        times.remove(name);
        earliestAllowed.remove(name);
      } else if (REQUESTS.contains(verb)
          && lines.stream().noneMatch(line -> line.contains("raises"))) {
        requests.put(name, verb);
      }
      lines.forEach(line -> watch(line.split(" ", -1)));
    }

    private void watch(String[] words) {
      String name = words[0];
      String request = requests.getOrDefault(name, "");
      if (words[1].equals("gets") && words.length == 4) {
        long timestamp = Long.parseLong(words[3]);
        assertThat(timestamp)
            .as(() -> context + history)
            .isGreaterThanOrEqualTo(earliestAllowed.get(name));
        if (!request.equals("flush")) {
          earliestAllowed.put(name, timestamp);
        }
      } else if (List.of("granted", "regulating", "constrained").contains(words[1])) {
        long time = Long.parseLong(words[2]);
        assertThat(time).as(() -> context + history).isGreaterThanOrEqualTo(time(name));
        times.put(name, time);
        boolean closed =
            words[1].equals("granted") && (request.equals("tar") || request.equals("nmr"));
        if (words[1].equals("constrained")) {
          earliestAllowed.put(name, time);
        } else {
          earliestAllowed.merge(name, closed ? time + 1 : time, Math::max);
        }
      }
    }
  }
}
