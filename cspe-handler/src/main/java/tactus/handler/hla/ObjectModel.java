package tactus.handler.hla;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The handlers' object model: three levels of interaction classes for entities, and an object per
 * handler.
 */
public final class ObjectModel {
  /** The parameter that holds an entity's fields, as the control protocol writes them. */
  static final String MESSAGE = "message";

  /** The parameter that holds the time of an externalised event. */
  static final String DUE = "due";

  static final String HANDLER = "HLAobjectRoot.CspeHandler";
  static final String DEFINITION = "definition";
  static final String REPORT = "report";

  private static final int LONGEST_NAME = 256;

  private static final String DOCUMENT =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
        <modelIdentification>
          <name>CSPE</name><type>FOM</type><version>1</version>
        </modelIdentification>
        <objects>
          <objectClass><name>HLAobjectRoot</name>
            <objectClass><name>CspeHandler</name><sharing>PublishSubscribe</sharing>
              %s
              %s
            </objectClass>
          </objectClass>
        </objects>
        <interactions>
          <interactionClass><name>HLAinteractionRoot</name>
            <interactionClass><name>transferEntity</name><sharing>Subscribe</sharing>
              <transportation>HLAreliable</transportation><order>TimeStamp</order>
              <parameter><name>%s</name><dataType>HLAopaqueData</dataType></parameter>
              %s
            </interactionClass>
            <interactionClass><name>scheduleEvent</name><sharing>Subscribe</sharing>
              <transportation>HLAreliable</transportation><order>Receive</order>
              <parameter><name>%s</name><dataType>HLAopaqueData</dataType></parameter>
              %s
            </interactionClass>
          </interactionClass>
        </interactions>
      </objectModel>
      """;

  private static final String ATTRIBUTE =
      """
      <attribute><name>%s</name><dataType>HLAopaqueData</dataType>
        <updateType>Conditional</updateType><ownership>NoTransfer</ownership>
        <sharing>PublishSubscribe</sharing>
        <transportation>HLAreliable</transportation><order>Receive</order>
      </attribute>
      """;

  private static final String DESTINATION =
      """
      <interactionClass><name>%s</name><sharing>PublishSubscribe</sharing>
        <transportation>HLAreliable</transportation><order>%s</order>
      %s</interactionClass>
      """;

  private ObjectModel() {}

  /** The FOM of a federation, in IEEE 1516-2010 XML. */
  public static String document(List<String> federates) {
    StringBuilder destinations = new StringBuilder();
    StringBuilder eventLists = new StringBuilder();
    for (String name : federates) {
      String sources =
          federates.stream()
              .filter(source -> !source.equals(name))
              .map(source -> DESTINATION.formatted(between(source, name), "TimeStamp", ""))
              .collect(Collectors.joining());
      destinations.append(
          DESTINATION.formatted("transferEntityTo" + spelled(name), "TimeStamp", sources));
      eventLists.append(DESTINATION.formatted("scheduleEventAt" + spelled(name), "Receive", ""));
    }
    return DOCUMENT.formatted(
        ATTRIBUTE.formatted(DEFINITION),
        ATTRIBUTE.formatted(REPORT),
        MESSAGE,
        destinations,
        DUE,
        eventLists);
  }

  /** The interaction class that carries the externalised events of {@code federate}. */
  static String eventAt(String federate) {
    return "HLAinteractionRoot.scheduleEvent.scheduleEventAt" + spelled(federate);
  }

  /** The interaction class that carries entities to {@code federate}. */
  static String transferTo(String federate) {
    return "HLAinteractionRoot.transferEntity.transferEntityTo" + spelled(federate);
  }

  /** Its subclass for the entities that come from one source. */
  static String transferBetween(String source, String destination) {
    return transferTo(destination) + "." + between(source, destination);
  }

  /**
   * The destination is in the superclass's name too, so a name that would be too long for a class
   * can do without.
   */
  private static String between(String source, String destination) {
    String name = "transferEntity" + spelled(source) + "To" + spelled(destination);
    return name.substring(0, Math.min(name.length(), LONGEST_NAME));
  }

  /** A federate's name may hold characters that a class name may not; those are spelled in hex. */
  private static String spelled(String federate) {
    StringBuilder name = new StringBuilder();
    federate
        .codePoints()
        .forEach(
            c -> {
              if (c < 128 && Character.isLetterOrDigit(c)) {
                name.appendCodePoint(c);
              } else {
                name.append('_').append(Integer.toHexString(c)).append('_');
              }
            });
    return name.toString();
  }

  /** Text as {@code HLAopaqueData}: a 32-bit length, then that many bytes of UTF-8. */
  static byte[] encode(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return ByteBuffer.allocate(Integer.BYTES + bytes.length)
        .putInt(bytes.length)
        .put(bytes)
        .array();
  }

  static String decode(byte @Nullable [] value) throws ProtocolException {
    if (value == null
        || value.length < Integer.BYTES
        || ByteBuffer.wrap(value).getInt() != value.length - Integer.BYTES) {
      throw new ProtocolException("a value is missing, or is not HLAopaqueData");
    }
    return new String(value, Integer.BYTES, value.length - Integer.BYTES, UTF_8);
  }
}
