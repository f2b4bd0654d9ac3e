package tactus.tools.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import tactus.librti.compact.FederateAmbassador;
import tactus.librti.compact.RTIAmbassador;

/**
 * A federate for a process of its own, which sends or takes numbered best-effort messages. It
 * answers each line of its input with one. Even numbers are updates, and odd ones interactions.
 */
final class Beacon implements FederateAmbassador {
  private final BitSet seen = new BitSet();
  private final Set<String> members = new TreeSet<>();
  private int twice;

  /**
   * Takes the settings, its name, and the attributes that it subscribes to. With none, it sends.
   */
  public static void main(String[] args) throws Exception {
    Beacon beacon = new Beacon();
    try (RTIAmbassador rti = RTIAmbassador.connect(args[0], beacon)) {
      rti.createOrJoin(
          "Beacons", args[1], Path.of(Beacon.class.getResource("/Beacon.fed").toURI()));
      if (args.length == 2) {
        rti.publishObjectClass("Beacon", "Position", "Secret");
        rti.publishInteractionClass("Flash");
        rti.registerObjectInstance("Beacon", "Light");
      } else {
        rti.subscribeObjectClass("Beacon", args[2].split(","));
        rti.subscribeInteractionClass("Flash");
      }
      System.out.println("ready");
      BufferedReader orders = new BufferedReader(new InputStreamReader(System.in, UTF_8));
      for (String line = orders.readLine(); line != null; line = orders.readLine()) {
        System.out.println(beacon.obey(rti, List.of(line.split(" "))));
      }
    }
  }

  private String obey(RTIAmbassador rti, List<String> words) throws Exception {
    int from = Integer.parseInt(words.get(1));
    int to = Integer.parseInt(words.get(2));
    switch (words.get(0)) {
      case "send" -> {
        for (int number = from; number < to; number++) {
          byte[] value = ByteBuffer.allocate(Integer.parseInt(words.get(3))).putInt(number).array();
          if (number % 2 == 0) {
            rti.updateAttributeValues("Light", Map.of("Position", value, "Secret", new byte[1]));
          } else {
            rti.sendInteraction("Flash", Map.of("Number", value));
          }
        }
        rti.tick(Duration.ZERO);
        return "sent";
      }
      case "has" -> {
        boolean more = true;
        while (more && seen.nextClearBit(from) < to) {
          more = rti.tick(Duration.ofMillis(100));
        }
        return Boolean.toString(seen.nextClearBit(from) >= to);
      }
      default -> {
        while (seen.nextClearBit(from) < to) {
          rti.tick();
        }
        return members + ", " + twice + " twice";
      }
    }
  }

  @Override
  public void reflectAttributeValues(String object, Map<String, byte[]> attributes, double time) {
    members.addAll(attributes.keySet());
    note(attributes.get("Position"));
  }

  @Override
  public void receiveInteraction(
      String interactionClass, Map<String, byte[]> parameters, double time) {
    note(parameters.get("Number"));
  }

  private void note(byte[] value) {
    int number = ByteBuffer.wrap(value).getInt();
    twice += seen.get(number) ? 1 : 0;
    seen.set(number);
  }
}
