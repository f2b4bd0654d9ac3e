package tactus.tools.cli.release;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * What a build offers, as subjects (a class, a command, a message) with facts about each. As text,
 * a subject starts a line, and its facts follow indented.
 *
 * <p>A later build may add subjects and facts. It may not add a <em>demand</em> to an old subject:
 * a fact that starts with {@code abstract} or {@code required}, which its users would have to meet.
 */
final class Facts {
  /** One way in which a later build fails the users of an earlier one. */
  record Break(String subject, String what) {
    @Override
    public String toString() {
      return subject + ": " + what;
    }
  }

  private final Map<String, Set<String>> stated = new TreeMap<>();
  private final Map<String, Set<String>> implied = new HashMap<>();

  static Facts parse(String text) {
    Facts facts = new Facts();
    String subject = "";
    for (String line : text.lines().filter(each -> !each.isBlank()).toList()) {
      if (line.startsWith(" ")) {
        facts.state(subject, line.strip());
      } else if (!line.startsWith("#")) {
        subject = line;
        facts.state(subject);
      }
    }
    return facts;
  }

  Facts state(String subject, String... facts) {
    stated.computeIfAbsent(subject, unused -> new LinkedHashSet<>()).addAll(List.of(facts));
    return this;
  }

  /** Adds a fact that holds but is not worth listing, such as an inherited member. */
  void imply(String subject, String fact) {
    implied.computeIfAbsent(subject, unused -> new HashSet<>()).add(fact);
  }

  Set<String> subjects() {
    return stated.keySet();
  }

  Set<String> about(String subject) {
    return stated.getOrDefault(subject, Set.of());
  }

  List<Break> brokenBy(Facts later) {
    List<Break> breaks = new ArrayList<>();
    for (String subject : subjects()) {
      if (!later.subjects().contains(subject)) {
        breaks.add(new Break(subject, "gone"));
        continue;
      }
      about(subject).stream()
          .filter(fact -> !later.holds(subject, fact))
          .forEach(fact -> breaks.add(new Break(subject, "lost " + fact)));
      later.about(subject).stream()
          .filter(fact -> fact.matches("(abstract|required) .*") && !holds(subject, fact))
          .forEach(fact -> breaks.add(new Break(subject, "gained " + fact)));
    }
    return breaks;
  }

  private boolean holds(String subject, String fact) {
    return about(subject).contains(fact) || implied.getOrDefault(subject, Set.of()).contains(fact);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    stated.forEach(
        (subject, facts) -> {
          text.append(subject).append('\n');
          facts.forEach(fact -> text.append("  ").append(fact).append('\n'));
        });
    return text.toString();
  }
}
