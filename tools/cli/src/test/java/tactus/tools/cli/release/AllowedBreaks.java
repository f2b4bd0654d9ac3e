package tactus.tools.cli.release;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The exceptions file: a line {@code BREAK -- REASON} for each break of an internal class. */
final class AllowedBreaks {
  static final String FILE = "tools/cli/src/test/resources/released/exceptions.txt";

  private static final String SEPARATOR = " -- ";
  private static final String PLACEHOLDER = "REASON";

  private AllowedBreaks() {}

  /**
   * Returns what the contributor must do, so that the file gives a reason for just these breaks.
   */
  static List<String> complaints(String file, List<Facts.Break> breaks, Set<String> offered) {
    Map<String, String> reasons = new LinkedHashMap<>();
    for (String line : file.lines().filter(each -> !each.matches("\\s*(#.*)?")).toList()) {
      String[] parts = line.split(SEPARATOR, 2);
      reasons.put(parts[0].strip(), parts.length == 2 ? parts[1].strip() : "");
    }
    List<String> toAdd = new ArrayList<>();
    List<String> unexplained = new ArrayList<>();
    for (Facts.Break each : breaks) {
      String reason = reasons.remove(each.toString());
      if (reason == null) {
        toAdd.add(each + SEPARATOR + PLACEHOLDER);
      } else if (reason.isEmpty() || reason.equals(PLACEHOLDER)) {
        unexplained.add(each.toString());
      }
    }
    List<String> refused =
        reasons.keySet().stream().filter(line -> offered.contains(line.split(":", 2)[0])).toList();
    refused.forEach(reasons::remove);

    List<String> complaints = new ArrayList<>();
    add(complaints, "Undo these breaks, or add these lines to %s, each with its reason:", toAdd);
    add(complaints, "Give a reason for these in %s:", unexplained);
    add(complaints, "An offered class may never break. Remove these from %s:", refused);
    add(complaints, "These are not broken. Remove them from %s:", List.copyOf(reasons.keySet()));
    return complaints;
  }

  private static void add(List<String> complaints, String heading, List<String> lines) {
    if (!lines.isEmpty()) {
      complaints.add(heading.formatted(FILE));
      complaints.addAll(lines);
    }
  }
}
