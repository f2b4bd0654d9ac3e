package tactus.core.wire;

import com.google.protobuf.ByteString;
import java.nio.ByteBuffer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tactus.core.fedpro.Credentials;

/** The standard's credentials {@code HLAplainTextPassword}: a count of 16-bit units, and UTF-16. */
public final class PlainTextPassword {
  private static final String TYPE = "HLAplainTextPassword";

  /** Clients of the 2010 API cannot send credentials, but they pass their settings on. */
  private static final Pattern SETTING = Pattern.compile("(?im)^ *+password *+=(.*)$");

  private PlainTextPassword() {}

  public static Credentials encode(String password) {
    ByteBuffer data =
        ByteBuffer.allocate(Integer.BYTES + 2 * password.length()).putInt(password.length());
    data.asCharBuffer().put(password);
    return Credentials.newBuilder()
        .setType(TYPE)
        .setData(ByteString.copyFrom(data.array()))
        .build();
  }

  /** Returns the password of a connect, or null if it has none that can be read. */
  public static @Nullable String in(Credentials credentials, String additionalSettings) {
    if (credentials.getType().equals(TYPE)) {
      ByteBuffer data = credentials.getData().asReadOnlyByteBuffer();
      boolean whole = data.remaining() >= Integer.BYTES && 2L * data.getInt() == data.remaining();
      return whole ? data.asCharBuffer().toString() : null;
    }
    Matcher setting = SETTING.matcher(additionalSettings);
    return setting.find() ? setting.group(1).strip() : null;
  }
}
