package tactus.core.trace;

import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.CallResponse;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.ExceptionData;
import tactus.core.wire.Callback;
import tactus.core.wire.Extensions;
import tactus.core.wire.MalformedMessageException;
import tactus.core.wire.Reply;
import tactus.core.wire.WireReader;
import tactus.core.wire.WireWriter;

/** Writes down one session's calls, their outcomes and its callbacks. */
public final class SessionTrace {
  /** A joined federate. */
  public record Speaker(String federate, HandleNames names) {}

  private final Trace trace;
  private final int connection;
  private final Supplier<@Nullable Speaker> speaker;
  private String service = "";

  /**
   * The {@code connection} is a count, as a session's ID would let a reader take the session over.
   */
  public SessionTrace(Trace trace, int connection, Supplier<@Nullable Speaker> speaker) {
    this.trace = trace;
    this.connection = connection;
    this.speaker = speaker;
  }

  /**
   * To be called before it is served, while its handles still mean something. Leaves the cursor.
   */
  public void call(WireReader request) {
    service = "unknown";
    int start = request.position();
    try {
      standardPart(
          request.parse(CallRequest.parser()),
          (name, arguments) -> {
            service = serviceOf(name);
            write("call", service, "arguments", arguments);
          });
    } catch (MalformedMessageException e) {
      // The call will be refused, and the trace shows that.
    }
    request.rewind(start);
  }

  /** Takes up a call that was written down before its session came to this core. */
  public void continueCall(CallRequest call) {
    standardPart(call, (name, arguments) -> service = serviceOf(name));
  }

  private static String serviceOf(String field) {
    return field.replaceFirst("Request$", "");
  }

  public void result(int callNumber, Reply reply) {
    WireWriter out = new WireWriter(64);
    reply.write(out, callNumber);
    standardPart(
        new WireReader(out.toByteArray()).parse(CallResponse.parser()),
        (name, response) -> {
          if (!response.getDescriptorForType().getFields().isEmpty()) {
            write("return", service, "", response);
          }
        });
  }

  public void refusal(ExceptionData exception) {
    write("refused", service, "", exception);
  }

  public void callback(Callback callback) {
    standardPart(
        new WireReader(callback.toBytes().toByteArray()).parse(CallbackRequest.parser()),
        (name, arguments) -> write("callback", name, "arguments", arguments));
  }

  private static void standardPart(Message message, BiConsumer<String, Message> found) {
    for (Map.Entry<FieldDescriptor, Object> field : message.getAllFields().entrySet()) {
      if (field.getKey().getNumber() < Extensions.FIRST_FIELD) {
        found.accept(field.getKey().getName(), (Message) field.getValue());
      }
    }
  }

  /** With no {@code key}, the body's fields become the event's own. */
  private void write(String kind, String name, String key, Message body) {
    Speaker who = speaker.get();
    Map<String, Object> event = new LinkedHashMap<>();
    event.put("connection", connection);
    if (who != null) {
      event.put("federation", who.names().federation());
      event.put("federate", who.federate());
    }
    event.put(kind, name);
    Map<String, Object> fields = new Legible(who == null ? null : who.names()).fields(body);
    event.putAll(key.isEmpty() ? fields : Map.of(key, fields));
    trace.write(event);
  }
}
