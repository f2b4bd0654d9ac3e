package tactus.tools.cli.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import com.google.protobuf.DescriptorProtos.FieldDescriptorProto;
import com.google.protobuf.DescriptorProtos.FileDescriptorProto;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.EnumDescriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Descriptors.FileDescriptor;
import java.io.IOException;
import java.lang.reflect.Field;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import tactus.core.fedpro.CallbacksProto;
import tactus.core.fedpro.CallsProto;
import tactus.core.fedpro.DatatypesProto;
import tactus.core.fedpro.ExtensionsProto;
import tactus.core.fedpro.MulticastPlan;
import tactus.core.fedpro.MulticastRoute;
import tactus.core.multicast.Participant;
import tactus.core.saved.SavedProto;
import tactus.core.wire.Frames;
import tactus.core.wire.Send;
import tactus.core.wire.Values;
import tactus.emulator.control.Message;
import tactus.emulator.control.MessageText;

/** What crosses a socket: protobuf messages, frames, datagrams and the control protocol. */
class WireTest {
  @Test
  void everyMessageKeepsItsFields() throws IOException {
    Release.assertListHolds(
        "protobuf.txt",
        describe(
            CallsProto.getDescriptor(),
            CallbacksProto.getDescriptor(),
            DatatypesProto.getDescriptor(),
            ExtensionsProto.getDescriptor(),
            SavedProto.getDescriptor()));
  }

  @Test
  void framesAndDatagramsKeepTheirNumbers() throws Exception {
    Facts today = new Facts();
    for (Field constant : Frames.class.getFields()) {
      today.state("frames", constant.getName() + " = " + constant.get(null));
    }
    Participant sender = new Participant();
    sender.follow(
        MulticastPlan.newBuilder()
            .setToken(0x0102030405060708L)
            .setFederate(1)
            .addRoutes(
                MulticastRoute.newBuilder()
                    .setStream(9)
                    .setTarget(97)
                    .setTransportation(2)
                    .setGroup(3)
                    .setReceivers(ByteString.copyFrom(new byte[] {0b1100})))
            .build());
    Values values = Values.of(new int[] {5}, new byte[][] {"horn".getBytes(UTF_8)});
    sender.send(
        new Send(Send.Kind.INTERACTION, 97, Send.NO_SCOPE, values, Send.NO_TAG, false, 0),
        recorder(today, "datagram of an interaction"));
    sender.beat(recorder(today, "datagram of a probe"));
    Release.assertListHolds("frames.txt", today);
  }

  private static Participant.Wire recorder(Facts facts, String subject) {
    return (group, datagram) -> {
      facts.state(subject, HexFormat.of().formatHex(datagram.toByteArray()));
      return true;
    };
  }

  @Test
  void everyControlMessageIsReadAndWrittenAsItWas() throws IOException {
    Facts today = new Facts();
    for (String line : Release.list("control-protocol.txt").subjects()) {
      Message message = MessageText.parse(line);
      today.state(
          line,
          "is read as " + message.getClass().getSimpleName(),
          "is written as " + MessageText.format(message));
    }
    Release.assertListHolds("control-protocol.txt", today);
  }

  @Test
  void aChangedFieldAndAChangedEnumValueAreFound() throws Exception {
    FileDescriptor before = ExtensionsProto.getDescriptor();
    FileDescriptorProto.Builder changed = before.toProto().toBuilder();
    changed.getEnumTypeBuilder(0).getValueBuilder(1).setNumber(99);
    var plan = changed.getMessageTypeBuilder(MulticastPlan.getDescriptor().getIndex());
    plan.getFieldBuilder(0).setNumber(99);
    plan.getFieldBuilder(1).setType(FieldDescriptorProto.Type.TYPE_SINT32);
    FileDescriptor after =
        FileDescriptor.buildFrom(
            changed.build(), before.getDependencies().toArray(FileDescriptor[]::new));

    assertThat(describe(before).brokenBy(describe(after)))
        .extracting(Facts.Break::what)
        .containsExactly(
            "lost FAST_PATH = 1", "lost fixed64 token = 1", "lost uint32 federate = 2");
  }

  private static Facts describe(FileDescriptor... files) {
    Facts facts = new Facts();
    for (FileDescriptor file : files) {
      describe(file, facts);
    }
    return facts;
  }

  /** Follows imports, as a message may move to another file. */
  private static void describe(FileDescriptor file, Facts facts) {
    describe(file.getMessageTypes(), file.getEnumTypes(), facts);
    file.getDependencies().forEach(imported -> describe(imported, facts));
  }

  private static void describe(List<Descriptor> messages, List<EnumDescriptor> enums, Facts facts) {
    for (Descriptor message : messages) {
      facts.state(
          "message " + message.getFullName(),
          message.getFields().stream().map(WireTest::declarationOf).toArray(String[]::new));
      describe(message.getNestedTypes(), message.getEnumTypes(), facts);
    }
    for (EnumDescriptor type : enums) {
      type.getValues()
          .forEach(
              value ->
                  facts.state(
                      "enum " + type.getFullName(), value.getName() + " = " + value.getNumber()));
    }
  }

  private static String declarationOf(FieldDescriptor field) {
    String type =
        switch (field.getType()) {
          case MESSAGE -> field.getMessageType().getName();
          case ENUM -> field.getEnumType().getName();
          default -> field.getType().name().toLowerCase(Locale.ROOT);
        };
    return "%s%s %s = %s".formatted(labelOf(field), type, field.getName(), field.getNumber());
  }

  private static String labelOf(FieldDescriptor field) {
    if (field.isRepeated()) {
      return field.isPacked() ? "packed " : "repeated ";
    } else if (field.getRealContainingOneof() != null) {
      return "oneof " + field.getRealContainingOneof().getName() + ": ";
    }
    return field.getContainingOneof() == null ? "" : "optional ";
  }
}
