package tactus.core.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.MessageLite;
import com.google.protobuf.Parser;
import java.util.function.Consumer;
import tactus.core.fedpro.CallResponse;
import tactus.core.fedpro.ExceptionData;

/**
 * What a call returned: the encoded body of its response.
 *
 * <p>The response to call number n is alternative n + 1 of {@code CallResponse}, and a result is
 * always its first field. So one class serves all 178 calls, at both ends.
 */
public final class Reply {
  public static final Reply NONE = new Reply(new byte[0]);

  private static final int RESULT = 1;

  private final byte[] body;

  private Reply(byte[] body) {
    this.body = body;
  }

  public static Reply of(MessageLite result) {
    return build(out -> out.bytes(RESULT, result.toByteArray()));
  }

  public static Reply text(String result) {
    return build(out -> out.bytes(RESULT, result.getBytes(UTF_8)));
  }

  public static Reply handle(int result) {
    return build(out -> out.handle(RESULT, result));
  }

  /** For an enumeration, or an unsigned number. */
  public static Reply number(long result) {
    return build(out -> out.number(RESULT, result));
  }

  public static Reply flag(boolean result) {
    return number(result ? 1 : 0);
  }

  public static Reply real(double result) {
    return build(out -> out.real(RESULT, result));
  }

  /** Reads a {@code CallResponse}, and throws the exception in it if it holds one. */
  public static Reply read(WireReader response) {
    while (response.hasMore()) {
      int field = response.nextField();
      if (field == CallResponse.EXCEPTIONDATA_FIELD_NUMBER) {
        throw Edition.exception(response.nested().parse(ExceptionData.parser()));
      }
      if (field < Extensions.FIRST_FIELD) {
        return new Reply(response.bytes());
      }
      response.skip();
    }
    throw new MalformedMessageException("a response holds neither a result nor an exception");
  }

  /** Appends the {@code CallResponse} to the call with this field number. */
  public void write(WireWriter out, int callNumber) {
    out.bytes(callNumber + 1, body);
  }

  public <T> T as(Parser<T> parser) {
    WireReader result = result();
    return (result.hasMore() ? result.nested() : result).parse(parser);
  }

  public String asText() {
    WireReader result = result();
    return result.hasMore() ? new String(result.bytes(), UTF_8) : "";
  }

  public int asHandle() {
    WireReader result = result();
    return result.hasMore() ? result.handle() : Handles.INVALID;
  }

  public long asNumber() {
    WireReader result = result();
    return result.hasMore() ? result.number() : 0;
  }

  public boolean asFlag() {
    return asNumber() != 0;
  }

  public double asReal() {
    WireReader result = result();
    return result.hasMore() ? result.real() : 0;
  }

  /** Returns a cursor at the result's value, or at the end if protobuf left out a default. */
  private WireReader result() {
    WireReader in = new WireReader(body);
    while (in.hasMore() && in.nextField() != RESULT) {
      in.skip();
    }
    return in;
  }

  private static Reply build(Consumer<WireWriter> fields) {
    WireWriter out = new WireWriter(32);
    fields.accept(out);
    return new Reply(out.toByteArray());
  }
}
