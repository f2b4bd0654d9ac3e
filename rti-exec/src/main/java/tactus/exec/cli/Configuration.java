package tactus.exec.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.commons.text.similarity.LevenshteinDistance;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/**
 * Gives a command the options that its flags left out: from the environment, and then from a file.
 */
final class Configuration {
  private static final String CONFIG = "--config";
  private static final int LONGEST_KEY = 64;

  private final CommandSpec command;
  private final Set<OptionSpec> taken = new HashSet<>();
  private final Map<String, String> places = new LinkedHashMap<>();

  Configuration(CommandSpec command) {
    this.command = command;
    taken.addAll(command.commandLine().getParseResult().matchedOptions());
  }

  /**
   * Sets the options that nothing before has set.
   *
   * @throws IllegalArgumentException with the place and the reason, for the user
   */
  void fillFrom(List<Setting> settings, boolean ofFile) {
    Map<OptionSpec, List<Object>> found = new LinkedHashMap<>();
    for (Setting setting : settings) {
      OptionSpec option = optionOf(setting, ofFile);
      List<Object> values = found.computeIfAbsent(option, unused -> new ArrayList<>());
      if (!values.isEmpty() && !option.isMultiValue()) {
        throw new IllegalArgumentException(
            setting.place() + ": '" + setting.key() + "' is given twice");
      }
      values.addAll(valuesOf(setting, option));
      if (!taken.contains(option)) {
        places.put(option.longestName(), setting.place());
      }
    }
    found.forEach(
        (option, values) -> {
          if (taken.add(option)) {
            option.setValue(option.isMultiValue() ? values : values.get(0));
          }
        });
  }

  /** Puts the place before a complaint that starts with an option which no flag gave. */
  String locate(String complaint) {
    String place = places.get(complaint.split("[ ,]", 2)[0]);
    return place == null ? complaint : place + ": " + complaint;
  }

  private OptionSpec optionOf(Setting setting, boolean ofFile) {
    List<OptionSpec> options =
        command.options().stream()
            .filter(each -> !each.usageHelp() && !(ofFile && each.longestName().equals(CONFIG)))
            .toList();
    String wanted = setting.option().substring(0, Math.min(setting.option().length(), LONGEST_KEY));
    OptionSpec nearest =
        Collections.min(
            options,
            Comparator.comparing(
                each ->
                    LevenshteinDistance.getDefaultInstance().apply(each.longestName(), wanted)));
    if (!nearest.longestName().equals(wanted)) {
      String key = nearest.longestName().substring(2);
      throw new IllegalArgumentException(
          "%s: unknown key '%s'; did you mean '%s'?"
              .formatted(
                  setting.place(),
                  setting.key(),
                  ofFile ? key : Setting.PREFIX + key.toUpperCase(Locale.ROOT).replace('-', '_')));
    }
    return nearest;
  }

  private static List<?> valuesOf(Setting setting, OptionSpec option) {
    String text = setting.value();
    String start = setting.place() + ": '" + setting.key() + "' ";
    if (option.typeInfo().isBoolean()) {
      if (!text.matches("(?i)|true|yes|on|1|false|no|off|0")) {
        throw new IllegalArgumentException(start + "must be true or false, not '" + text + "'");
      }
      return List.of(text.matches("(?i)|true|yes|on|1"));
    } else if (text.isEmpty()) {
      throw new IllegalArgumentException(start + "has no value");
    } else if (option.isMultiValue()) {
      return List.of(text.split("[\\s,]+"));
    }
    try {
      // A command of this option alone converts the value just as its flag would.
      OptionSpec alone =
          OptionSpec.builder(option.longestName())
              .type(option.type())
              .converters(option.converters())
              .build();
      new CommandLine(CommandSpec.create().addOption(alone))
          .setExpandAtFiles(false)
          .parseArgs(option.longestName() + "=" + text);
      Object value = alone.getValue();
      Path folder = setting.folder();
      return List.of(value instanceof Path path && folder != null ? folder.resolve(path) : value);
    } catch (ParameterException e) {
      throw new IllegalArgumentException(
          start + "cannot be used: " + String.valueOf(e.getMessage()).replaceFirst(".*?': ", ""),
          e);
    }
  }
}
