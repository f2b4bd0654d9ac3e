package tactus.exec.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tactus.exec.access.SmallFiles;

/**
 * The value of one option, from the environment or a file.
 *
 * @param key as it was written
 * @param place where, for a message
 * @param folder what a relative path starts from; null for the working directory
 */
record Setting(String key, String value, String place, @Nullable Path folder) {
  static final String PREFIX = "TACTUS_EXEC_";
  private static final Pattern ENTRY = Pattern.compile("(?s)(?:--)?([^\\s=:]+)\\s*[=:]?\\s*(.*)");
  private static final Pattern QUOTED = Pattern.compile("(?s)([\"'])(.*?)\\1\\s*(#.*)?");

  /** Returns the option that it names, if there is one. */
  String option() {
    return "--" + key.toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static List<Setting> in(Map<String, String> environment) {
    return new TreeMap<>(environment)
        .entrySet().stream()
            .filter(entry -> entry.getKey().startsWith(PREFIX) && !entry.getValue().isBlank())
            .map(
                entry ->
                    new Setting(
                        entry.getKey().substring(PREFIX.length()),
                        entry.getValue().strip(),
                        "the variable " + entry.getKey(),
                        null))
            .toList();
  }

  /** Reads lines of {@code key = value}, where {@code #} starts a comment. */
  static List<Setting> in(Path file) throws IOException {
    List<Setting> settings = new ArrayList<>();
    int number = 0;
    for (String whole : SmallFiles.read(file, text -> text).lines().toList()) {
      String line = whole.strip();
      String place = file + ":" + ++number;
      Matcher entry = ENTRY.matcher(line);
      if (line.isEmpty() || line.startsWith("#") || line.equals("---")) {
        continue;
      } else if (!entry.matches()) {
        throw new IllegalArgumentException(place + ": expected 'key = value'");
      }
      Matcher quoted = QUOTED.matcher(entry.group(2));
      String value =
          quoted.matches()
              ? quoted.group(2)
              : entry.group(2).replaceFirst("(?s)(^|\\s)#.*", "").strip();
      if (!entry.group(1).equalsIgnoreCase("format")) {
        settings.add(new Setting(entry.group(1), value, place, file.getParent()));
      } else if (!value.equals("1")) {
        throw new IllegalArgumentException(place + ": this Tactus reads only format 1");
      }
    }
    return settings;
  }
}
