package tactus.core.wire;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import tactus.core.fedpro.AttributeHandleValueMap;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.CallResponse;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.ParameterHandleValue;
import tactus.core.fedpro.ParameterHandleValueMap;
import tactus.core.fedpro.ReflectAttributeValuesWithTime;
import tactus.core.fedpro.RemoveObjectInstanceWithTime;
import tactus.core.fedpro.SendInteractionWithTimeRequest;
import tactus.core.fedpro.TimeAdvanceGrant;
import tactus.core.logicaltime.AdvanceMode;

/** The hand-written codec against protobuf's generated one. */
class CodecTest {
  private static byte[] bytes(Random random) {
    // Either side of the lengths at which a length takes one byte more.
    int[] lengths = {0, 1, 64, 100, 127, 128, 16_383, 16_384};
    byte[] bytes =
        new byte[Math.max(0, lengths[random.nextInt(lengths.length)] - random.nextInt(30))];
    random.nextBytes(bytes);
    return bytes;
  }

  private static ParameterHandleValueMap map(Random random) {
    ParameterHandleValueMap.Builder map = ParameterHandleValueMap.newBuilder();
    for (int handle = random.nextInt(6); handle > 0; handle--) {
      map.addParameterHandleValue(
          ParameterHandleValue.newBuilder()
              .setParameterHandle(Handles.parameter(handle))
              .setValue(ByteString.copyFrom(bytes(random))));
    }
    return map.build();
  }

  private static byte[] written(Consumer<WireWriter> writer) {
    WireWriter out = new WireWriter(1);
    writer.accept(out);
    return out.toByteArray();
  }

  private static FastCall read(byte[] request) {
    WireReader in = new WireReader(request);
    return FastCall.read(in.nextField(), in.nested());
  }

  @Property(tries = 200, seed = "1")
  void aSendSurvivesBothCodecs(@ForAll long seed) throws Exception {
    Random random = new Random(seed);
    CallRequest request =
        CallRequest.newBuilder()
            .setSendInteractionWithTimeRequest(
                SendInteractionWithTimeRequest.newBuilder()
                    .setInteractionClass(Handles.interactionClass(random.nextInt()))
                    .setParameterValues(map(random))
                    .setUserSuppliedTag(ByteString.copyFrom(bytes(random)))
                    .setTime(Times.time(random.nextLong())))
            .build();

    assertThat(CallRequest.parseFrom(written(read(request.toByteArray())::write)))
        .isEqualTo(request);
  }

  @Property(tries = 200, seed = "2")
  void deliveriesSurviveBothCodecs(@ForAll long seed) throws Exception {
    Random random = new Random(seed);
    var time = Times.time(random.nextLong());
    var tag = ByteString.copyFrom(bytes(random));
    var retraction = new Retraction(3, random.nextInt(), random.nextLong()).toHandle();
    var reflection =
        ReflectAttributeValuesWithTime.newBuilder()
            .setObjectInstance(Handles.objectInstance(7))
            .setAttributeValues(AttributeHandleValueMap.parseFrom(map(random).toByteString()))
            .setUserSuppliedTag(tag)
            .setTransportationType(Handles.transportation(2))
            .setProducingFederate(Handles.federate(3))
            .setTime(time);
    var removal =
        RemoveObjectInstanceWithTime.newBuilder()
            .setObjectInstance(Handles.objectInstance(7))
            .setUserSuppliedTag(tag)
            .setProducingFederate(Handles.federate(3))
            .setTime(time);
    if (random.nextBoolean()) {
      int received = random.nextInt(2);
      reflection
          .setSentOrderTypeValue(1)
          .setReceivedOrderTypeValue(received)
          .setOptionalRetraction(retraction);
      removal
          .setSentOrderTypeValue(1)
          .setReceivedOrderTypeValue(received)
          .setOptionalRetraction(retraction);
    }

    for (CallbackRequest.Builder each :
        List.of(
            CallbackRequest.newBuilder().setReflectAttributeValuesWithTime(reflection),
            CallbackRequest.newBuilder().setRemoveObjectInstanceWithTime(removal),
            CallbackRequest.newBuilder()
                .setTimeAdvanceGrant(TimeAdvanceGrant.newBuilder().setTime(time)))) {
      Callback callback = Callback.read(new WireReader(each.build().toByteArray()));
      assertThat(callback).isNotInstanceOf(Callback.Other.class);
      assertThat(CallbackRequest.parseFrom(written(callback::write))).isEqualTo(each.build());
    }
  }

  @Property(tries = 200, seed = "3")
  void retainingValuesKeepsExactlyTheWantedOnes(@ForAll long seed) throws Exception {
    ParameterHandleValueMap map = map(new Random(seed));
    Values decoded = Values.decode(map.toByteArray());

    Values odd = Values.of(decoded.handles(), decoded.values()).retain(handle -> handle % 2 == 1);

    assertThat(ParameterHandleValueMap.parseFrom(odd.encoded()).getParameterHandleValueList())
        .isEqualTo(
            map.getParameterHandleValueList().stream()
                .filter(entry -> Handles.of(entry.getParameterHandle()) % 2 == 1)
                .toList());
  }

  /** Or one client's junk, passed on, would break another client's session. */
  @Property(tries = 3000, seed = "4")
  void valuesThatWeAcceptAreValuesThatProtobufAccepts(@ForAll long seed) throws Exception {
    Random random = new Random(seed);
    byte[] bytes = Values.of(new int[] {1, 2}, new byte[][] {{1, 2}, {}}).encoded();
    for (int i = random.nextInt(3); i >= 0; i--) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(random.nextBoolean() ? 32 : 256);
    }
    Values values;
    try {
      values = Values.decode(bytes);
    } catch (MalformedMessageException refused) {
      return;
    }
    assertThat(
            ParameterHandleValueMap.parseFrom(bytes).getParameterHandleValueList().stream()
                .mapToInt(entry -> Handles.of(entry.getParameterHandle()))
                .toArray())
        .isEqualTo(values.handles());
  }

  @Test
  void sendsWithRegionsAndDirectedSendsSurviveBothCodecs() throws Exception {
    CallRequest.Builder withRegions = CallRequest.newBuilder();
    withRegions
        .getSendInteractionWithRegionsAndTimeRequestBuilder()
        .setInteractionClass(Handles.interactionClass(2))
        .setParameterValues(ParameterHandleValueMap.getDefaultInstance())
        .setRegions(Handles.regions(IntStream.range(1, 40)))
        .setUserSuppliedTag(ByteString.copyFromUtf8("t"))
        .setTime(Times.time(5));
    CallRequest.Builder directed = CallRequest.newBuilder();
    directed
        .getSendDirectedInteractionRequestBuilder()
        .setInteractionClass(Handles.interactionClass(2))
        .setObjectInstance(Handles.objectInstance(9))
        .setParameterValues(ParameterHandleValueMap.getDefaultInstance());
    for (CallRequest.Builder call : List.of(withRegions, directed)) {
      assertThat(CallRequest.parseFrom(written(read(call.build().toByteArray())::write)))
          .isEqualTo(call.build());
    }
  }

  @Test
  void eachAdvanceModeHasItsOwnCall() throws Exception {
    List<String> calls = new ArrayList<>();
    for (AdvanceMode mode : AdvanceMode.values()) {
      byte[] request = written(new Advance(mode, 5)::write);
      assertThat(read(request)).isEqualTo(new Advance(mode, 5));
      calls.add(mode + " " + CallRequest.parseFrom(request).getCallRequestCase());
    }
    assertThat(calls)
        .containsExactly(
            "TIME_ADVANCE TIMEADVANCEREQUESTREQUEST",
            "TIME_ADVANCE_AVAILABLE TIMEADVANCEREQUESTAVAILABLEREQUEST",
            "NEXT_MESSAGE NEXTMESSAGEREQUESTREQUEST",
            "NEXT_MESSAGE_AVAILABLE NEXTMESSAGEREQUESTAVAILABLEREQUEST",
            "FLUSH_QUEUE FLUSHQUEUEREQUESTREQUEST");
  }

  @Test
  void everyResponseIsNumberedOneAboveItsCallWithItsResultFirst() {
    var calls = CallRequest.getDescriptor().getOneofs().get(0).getFields();
    assertThat(calls).hasSizeGreaterThanOrEqualTo(178);
    for (var call : calls) {
      var response = CallResponse.getDescriptor().findFieldByNumber(call.getNumber() + 1);
      assertThat(response.getName()).isEqualTo(call.getName().replaceFirst("Request$", "Response"));
      assertThat(response.getMessageType().getFields()).allMatch(field -> field.getNumber() == 1);
    }
  }

  @Property(tries = 50, seed = "5")
  void framesComeOutWholeHoweverTheStreamIsCut(@ForAll long seed) {
    Random random = new Random(seed);
    FrameWriter writer = new FrameWriter();
    List<ByteString> sent = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      sent.add(ByteString.copyFrom(bytes(random)));
      writer.begin(Frames.CALL_REQUEST);
      writer.raw(sent.get(i).toByteArray(), 0, sent.get(i).size());
      writer.end();
    }

    FrameReader reader = new FrameReader(Frames.MAX_SIZE);
    List<ByteString> received = new ArrayList<>();
    for (int at = 0; at < writer.size(); ) {
      int count = Math.min(writer.size() - at, 1 + random.nextInt(random.nextBoolean() ? 9 : 9000));
      reader.append(ByteBuffer.wrap(writer.array(), at, count));
      at += count;
      for (Frame frame = reader.next(); frame != null; frame = reader.next()) {
        assertThat(frame.sequenceNumber()).isEqualTo(received.size());
        received.add(ByteString.copyFrom(frame.payload().rest()));
      }
    }
    assertThat(received).isEqualTo(sent);
  }

  @Test
  void sequenceNumbersWrapToZero() {
    assertThat(Frames.next(0x7FFFFFFF)).isZero();
  }
}
