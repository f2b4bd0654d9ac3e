package tactus.tools.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.ByteString;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import tactus.core.fedpro.CallRequest;
import tactus.core.fom.Fdd;
import tactus.core.fom.ModuleSource;
import tactus.core.wire.Delivery;
import tactus.core.wire.Retraction;
import tactus.core.wire.Stamp;
import tactus.core.wire.Values;

/**
 * Good inputs for each of the {@link Targets}. As a program, it writes them under the folder that
 * it is given.
 */
final class Seeds {
  private static final String TEST_FILES = "librti-java/src/test/resources/";

  private Seeds() {}

  public static void main(String[] args) throws IOException {
    for (Map.Entry<String, List<byte[]>> target : all().entrySet()) {
      Path folder = Files.createDirectories(Path.of(args[0], target.getKey()));
      for (byte[] seed : target.getValue()) {
        Files.write(folder.resolve("seed" + Arrays.hashCode(seed)), seed);
      }
    }
  }

  private static byte[] file(String name) throws IOException {
    return Files.readAllBytes(Targets.ROOT.resolve(TEST_FILES + name));
  }

  /** By the simple name of the target. */
  static Map<String, List<byte[]>> all() throws IOException {
    byte[] save = file("saves/version-2.save");
    byte[] fed = file("foms/weather.fed");
    Delivery delivery =
        Delivery.reflection(
            1,
            Values.of(new int[] {2}, new byte[][] {{3}}),
            new byte[1],
            1,
            1,
            new Stamp(0, new Retraction(1, 1, 1)));
    return new TreeMap<>(
        Map.of(
            "Frames",
                CallRequest.getDescriptor().getOneofs().get(0).getFields().stream()
                    .map(Seeds::call)
                    .toList(),
            "Modules", List.of(fed, file("foms/traffic.xml"), file("foms/switches.xml")),
            "Saves", List.of(Arrays.copyOfRange(save, 16, save.length)),
            "Control",
                Stream.of(
                        "hello 1 name=A%20B lookahead=10",
                        "advance 5 name=x type=t to=A,B via=C",
                        "output 2.5 next=inf",
                        "start events=external",
                        "error why")
                    .map(line -> line.getBytes(UTF_8))
                    .toList(),
            "Decoders",
                List.of(
                    delivery.toBytes().toByteArray(),
                    Fdd.create(List.of(new ModuleSource("f", fed)), null).model().encode(),
                    HexFormat.of()
                        .parseHex("00000001000000010000000100000002aabb000000000000000000000000"),
                    "-----BEGIN CERTIFICATE-----\nMAA=\n-----END CERTIFICATE-----"
                        .getBytes(UTF_8))));
  }

  /** A call of this kind, with 1 for each handle and a little for each time. */
  private static byte[] call(FieldDescriptor kind) {
    CallRequest.Builder call = CallRequest.newBuilder();
    return Targets.frame(9, call.setField(kind, filled(call.newBuilderForField(kind))));
  }

  private static Message filled(Message.Builder builder) {
    for (FieldDescriptor field : builder.getDescriptorForType().getFields()) {
      boolean isTime = builder.getDescriptorForType().getName().startsWith("LogicalTime");
      Object value =
          switch (field.getJavaType()) {
            case MESSAGE -> filled(builder.newBuilderForField(field));
            case BYTE_STRING ->
                ByteString.copyFrom(
                    HexFormat.of().parseHex(isTime ? "4000000000000000" : "00000001"));
            case STRING -> "Traffic";
            default -> null;
          };
      if (value != null && field.isRepeated()) {
        builder.addRepeatedField(field, value);
      } else if (value != null) {
        builder.setField(field, value);
      }
    }
    return builder.build();
  }
}
