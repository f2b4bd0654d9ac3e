package tactus.core.fom;

import java.math.BigInteger;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import tactus.core.fom.Definition.Value;
import tactus.core.model.Dimension;
import tactus.core.model.Switch;

/** Interprets the tables that hold settings: switches, update rates and dimensions. */
final class Settings {
  private static final List<String> SWITCHES =
      List.of(
          "autoProvide",
          "conveyRegionDesignatorSets",
          "conveyProducingFederate",
          "attributeScopeAdvisory",
          "attributeRelevanceAdvisory",
          "objectClassRelevanceAdvisory",
          "interactionRelevanceAdvisory",
          "serviceReporting",
          "exceptionReporting",
          "delaySubscriptionEvaluation",
          "nonRegulatedGrant",
          "allowRelaxedDDM",
          "advisoriesUseKnownClass",
          "sendServiceReportsToFile",
          Spelling.RESIGN_SWITCH);

  private Settings() {}

  static boolean isSwitch(String tag) {
    return !switchName(tag).isEmpty();
  }

  /** Returns the standard's spelling of a switch, or an empty string if it is none. */
  static String switchName(String tag) {
    return SWITCHES.stream().filter(tag::equalsIgnoreCase).findFirst().orElse("");
  }

  static Set<Switch> enabledSwitches(Definition model) {
    Set<Switch> enabled = EnumSet.noneOf(Switch.class);
    for (Definition setting : model.parts(Kind.SWITCH)) {
      for (Switch which : Switch.values()) {
        if (Spelling.isSameWord(which.name(), setting.name)
            && setting.text("isEnabled", "").equals("true")) {
          enabled.add(which);
        }
      }
    }
    return enabled;
  }

  static int resignAction(Definition model) {
    String standard = "CancelThenDeleteThenDivest";
    Definition setting = model.part(Kind.SWITCH, Spelling.RESIGN_SWITCH);
    return Spelling.RESIGN_ACTIONS.indexOf(
        setting == null ? standard : setting.text("resignAction", standard));
  }

  static Map<String, Double> updateRates(Definition model) {
    Map<String, Double> rates = new LinkedHashMap<>();
    for (Definition rate : model.parts(Kind.UPDATE_RATE)) {
      rates.put(rate.name, Double.valueOf(rate.text("rate", "0")));
    }
    return rates;
  }

  static Dimension dimension(int handle, Definition definition, Warnings warnings) {
    long bound = Dimension.DEFAULT_UPPER_BOUND;
    Value stated = definition.properties.get("upperBound");
    if (stated != null) {
      bound = atMost(stated.text(), Dimension.MAX_UPPER_BOUND);
      if (!stated.text().equals(String.valueOf(bound))) {
        warnings.add(
            stated.place(),
            definition
                + " has its upper bound cut to "
                + bound
                + ", the most the protocol carries");
      }
    }
    Value value = definition.properties.get("value");
    boolean excluded = value != null && value.text().equals(Spelling.EXCLUDED);
    if (value != null && !excluded) {
      Matcher range = Spelling.RANGE.matcher(value.text());
      if (range.matches() && atMost(range.group(1), bound) < atMost(range.group(2), bound)) {
        return new Dimension(
            handle,
            definition.name,
            bound,
            atMost(range.group(1), bound),
            atMost(range.group(2), bound),
            false);
      }
      warnings.add(
          value.place(),
          "%s has the default %s, which is no range within [0..%s); the whole dimension is used"
              .formatted(definition, Messages.quoted(value.text()), bound));
    }
    return new Dimension(handle, definition.name, bound, 0, bound, excluded);
  }

  private static long atMost(String digits, long limit) {
    return new BigInteger(digits).min(BigInteger.valueOf(limit)).longValue();
  }
}
