package tactus.librti.compact;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Writes down each callback as a line of text. */
class Recorder implements FederateAmbassador {
  private final List<String> lines = new ArrayList<>();

  /** Returns the lines since the last call. */
  List<String> take() {
    List<String> taken = List.copyOf(lines);
    lines.clear();
    return taken;
  }

  /** Ticks until there are so many lines, and takes them. */
  List<String> take(RTIAmbassador rti, int count) throws Exception {
    while (lines.size() < count) {
      rti.tick();
    }
    return take();
  }

  static Map<String, byte[]> value(String name, String text) {
    return Map.of(name, text.getBytes(UTF_8));
  }

  @Override
  public void receiveInteraction(
      String interactionClass, Map<String, byte[]> parameters, double time) throws Exception {
    lines.add("receive " + interactionClass + " " + text(parameters) + " " + time);
  }

  @Override
  public void timeAdvanceGrant(double time) throws Exception {
    lines.add("grant " + time);
  }

  @Override
  public void discoverObjectInstance(String object, String objectClass) {
    lines.add("discover " + object + " " + objectClass);
  }

  @Override
  public void reflectAttributeValues(String object, Map<String, byte[]> attributes, double time) {
    lines.add("reflect " + object + " " + text(attributes) + " " + time);
  }

  @Override
  public void removeObjectInstance(String object, double time) {
    lines.add("remove " + object + " " + time);
  }

  @Override
  public void provideAttributeValueUpdate(String object, Set<String> attributes) {
    lines.add("provide " + object + " " + attributes);
  }

  @Override
  public void synchronizationPointRegistrationFailed(String label) {
    lines.add("refused " + label);
  }

  @Override
  public void announceSynchronizationPoint(String label) {
    lines.add("announce " + label);
  }

  @Override
  public void federationSynchronized(String label, Set<String> failedFederates) {
    lines.add("synchronized " + label + " " + failedFederates);
  }

  private static Map<String, String> text(Map<String, byte[]> values) {
    Map<String, String> text = new TreeMap<>();
    values.forEach((name, bytes) -> text.put(name, new String(bytes, UTF_8)));
    return text;
  }
}
