package tactus.tools.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.encoding.EncoderFactory;
import hla.rti1516e.encoding.HLAfixedRecord;
import hla.rti1516e.encoding.HLAoctet;
import hla.rti1516e.encoding.HLAvariantRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import tactus.core.exception.ServiceException;
import tactus.core.execution.Directory;
import tactus.core.federation.Environment;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.ConnectRequest;
import tactus.core.fedpro.FederateRestoreCompleteRequest;
import tactus.core.fom.Fdd;
import tactus.core.fom.ModuleSource;
import tactus.core.logicaltime.TimeKind;
import tactus.core.model.ObjectModel;
import tactus.core.session.ExecutiveSession;
import tactus.core.session.Host;
import tactus.core.wire.Callback;
import tactus.core.wire.Extensions;
import tactus.core.wire.Handles;
import tactus.core.wire.MalformedMessageException;
import tactus.core.wire.Pem;
import tactus.core.wire.PlainText;
import tactus.core.wire.WireReader;
import tactus.core.wire.WireWriter;
import tactus.emulator.control.Message;
import tactus.emulator.control.MessageText;
import tactus.librti.encoding.StandardEncoderFactory;

/**
 * The parsers of what comes from outside, each as a target for Jazzer. A target returns if its
 * parser accepts the input or refuses it in its own words, and otherwise throws.
 */
public final class Targets {
  static final Path ROOT = Path.of(System.getProperty("tactus.root"));
  private static final long SESSION = 7;

  private Targets() {}

  private static Fdd traffic() {
    try {
      return Fdd.create(
          List.of(
              new ModuleSource(
                  "traffic.xml",
                  Files.readAllBytes(
                      ROOT.resolve("librti-java/src/test/resources/foms/traffic.xml")))),
          null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Frames from a federate that has joined, beside another that hears all. */
  public static final class Frames {
    private static final Fdd MODEL = traffic();

    public static void fuzzerTestOneInput(byte[] input) {
      Bystander[] clients = joinTwo(MODEL, null);
      clients[0].session.receive(ByteBuffer.wrap(input));
      clients[0].session.linkClosed();
    }
  }

  /** XML and .fed files, which are told apart by their content. */
  public static final class Modules {
    public static void fuzzerTestOneInput(byte[] input) {
      Fdd fdd;
      try {
        fdd = Fdd.create(List.of(new ModuleSource("m", input)), null);
      } catch (ServiceException refused) {
        return;
      }
      ObjectModel.decode(fdd.model().encode());
      fdd.toXml();
    }
  }

  /** The body of a save, behind a header whose checksum is right. */
  public static final class Saves {
    public static void fuzzerTestOneInput(byte[] input) {
      CRC32C checksum = new CRC32C();
      checksum.update(input);
      byte[] save =
          ByteBuffer.allocate(16 + input.length)
              .put("TACTUSSV".getBytes(UTF_8))
              .putInt(2)
              .putInt((int) checksum.getValue())
              .put(input)
              .array();
      Bystander[] clients = joinTwo(Frames.MODEL, save);
      CallRequest.Builder restore = CallRequest.newBuilder();
      restore.getRequestFederationRestoreRequestBuilder().setLabel("sealed");
      clients[0].call(restore);
      for (Bystander client : clients) {
        client.call(
            CallRequest.newBuilder()
                .setFederateRestoreCompleteRequest(
                    FederateRestoreCompleteRequest.getDefaultInstance()));
      }
    }
  }

  /** A line of the control protocol, which must read the same when it is written again. */
  public static final class Control {
    public static void fuzzerTestOneInput(byte[] input) throws ProtocolException {
      Message message;
      try {
        message = MessageText.parse(new String(input, UTF_8));
      } catch (ProtocolException refused) {
        return;
      }
      if (!MessageText.parse(MessageText.format(message)).equals(message)) {
        throw new AssertionError(message);
      }
    }
  }

  /** What librti and the executive decode: the standard's encodings, callbacks, models and PEM. */
  public static final class Decoders {
    private static final EncoderFactory FACTORY = new StandardEncoderFactory();

    public static void fuzzerTestOneInput(byte[] input) {
      Stream.<Step>of(
              () -> FACTORY.createHLAunicodeString().decode(input),
              () ->
                  FACTORY
                      .createHLAvariableArray(
                          i -> FACTORY.createHLAvariableArray(j -> FACTORY.createHLAASCIIstring()))
                      .decode(input),
              () -> FACTORY.createHLAvariableArray(i -> record()).decode(input),
              () -> Callback.read(new WireReader(input)),
              () -> ObjectModel.decode(input),
              () -> Pem.certificates(PlainText.of(input)))
          .forEach(Decoders::attempt);
    }

    private interface Step {
      void run() throws DecoderException, IOException;
    }

    private static HLAfixedRecord record() {
      HLAvariantRecord<HLAoctet> variant = FACTORY.createHLAvariantRecord(FACTORY.createHLAoctet());
      variant.setVariant(FACTORY.createHLAoctet((byte) 1), FACTORY.createHLAopaqueData());
      HLAfixedRecord record = FACTORY.createHLAfixedRecord();
      List.of(FACTORY.createHLAboolean(), variant, FACTORY.createHLAfloat64LE())
          .forEach(record::add);
      return record;
    }

    private static void attempt(Step step) {
      try {
        step.run();
      } catch (DecoderException
          | IOException
          | ServiceException
          | MalformedMessageException refused) {
        // Each in its own words.
      }
    }
  }

  private static Bystander[] joinTwo(Fdd fdd, byte[] save) {
    Directory directory = new Directory(new Quiet(save));
    directory.create("Traffic", TimeKind.FLOAT64, fdd);
    return Stream.of("Source", "Sink")
        .map(name -> new Bystander(directory, name, fdd.model()))
        .toArray(Bystander[]::new);
  }

  static byte[] frame(int number, CallRequest.Builder call) {
    byte[] body = call.build().toByteArray();
    return ByteBuffer.allocate(24 + body.length)
        .putInt(24 + body.length)
        .putInt(number)
        .putLong(SESSION)
        .putInt(0x80000000)
        .putInt(20)
        .put(body)
        .array();
  }

  /** A joined client that reads nothing, and throws if the executive fails inside. */
  private static final class Bystander implements Host {
    final ExecutiveSession session;
    private int number;

    Bystander(Directory directory, String name, ObjectModel model) {
      session = new ExecutiveSession(directory, this, SESSION);
      session.receive(
          ByteBuffer.wrap(
              HexFormat.of().parseHex("0000001c000000000000000000000000800000000000000100000001")));
      call(
          CallRequest.newBuilder()
              .setConnectRequest(ConnectRequest.getDefaultInstance())
              .setWantedExtensions(Extensions.ALL));
      CallRequest.Builder call = CallRequest.newBuilder();
      call.getJoinFederationExecutionWithNameRequestBuilder()
          .setFederateName(name)
          .setFederateType("test")
          .setFederationName("Traffic");
      call(call);
      var signal = Handles.interactionClass(model.interactionClass("Signal").handle());
      call.getPublishInteractionClassRequestBuilder().setInteractionClass(signal);
      call(call);
      call.getSubscribeInteractionClassRequestBuilder().setInteractionClass(signal);
      call(call);
    }

    void call(CallRequest.Builder call) {
      session.receive(ByteBuffer.wrap(frame(++number, call)));
    }

    @Override
    public void write(WireWriter bytes) {}

    @Override
    public void close() {}

    @Override
    public void moveTo(Directory.Entry federation, Runnable then) {
      then.run();
    }

    @Override
    public void note(String event) {}

    @Override
    public void warn(String fault, Throwable cause) {
      if (cause != null) {
        throw new AssertionError(fault, cause);
      }
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Quiet(byte[] save) implements Environment {
    @Override
    public long nanoTime() {
      return 0;
    }

    @Override
    public void writeSave(String federation, String label, byte[] contents) {}

    @Override
    public byte[] readSave(String federation, String label) {
      return save;
    }

    @Override
    public void note(String event) {}

    @Override
    public void warn(String fault) {}
  }
}
