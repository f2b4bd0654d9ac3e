package tactus.tools.predictor.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import tactus.emulator.input.InputException;
import tactus.emulator.input.Suggestion;
import tactus.emulator.input.Value;
import tactus.tools.predictor.network.NetworkLayout;

/**
 * A scenario's network and machines.
 *
 * @param hosts the elements that each name stands for, which for a counted host are several
 * @param machines by host; several may share one
 * @param window the bytes that a reliable stream may have unacknowledged
 */
public record Site(
    NetworkLayout layout,
    Map<String, List<Integer>> hosts,
    Map<Integer, Machine> machines,
    int window,
    boolean headers,
    BestEffort bestEffort) {
  public record Machine(String name, int cores, double speed) {}

  /** How best-effort messages travel. */
  public enum BestEffort {
    /** On the reliable connections, as in Tactus without multicast. */
    STREAM,
    /** To the executive and on from there, with no acknowledgement. */
    DATAGRAMS,
    /** Straight to their receivers, as with a group for each stream. */
    MULTICAST
  }

  List<Integer> hostsOf(Value names) throws InputException {
    List<Integer> found = new ArrayList<>();
    for (Value name : names.items()) {
      List<Integer> meant = hosts.get(name.name());
      if (meant == null) {
        throw name.error(
            "there is no host '" + name.name() + "'" + Suggestion.of(name.name(), hosts.keySet()));
      }
      found.addAll(meant);
    }
    if (found.isEmpty()) {
      throw names.error("name a host");
    }
    return found;
  }
}
