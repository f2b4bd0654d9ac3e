package tactus.core.management;

import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.MessageOrBuilder;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tactus.core.exception.ServiceException;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.CallResponse;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.ServiceGroup;
import tactus.core.logicaltime.TimeKind;
import tactus.core.wire.Callback;
import tactus.core.wire.Extensions;
import tactus.core.wire.Reply;
import tactus.core.wire.WireReader;
import tactus.core.wire.WireWriter;

/**
 * One call or callback, as it is reported.
 *
 * @param service its title in the 2025 edition, in upper camel case
 * @param returned empty if it returns nothing, or failed
 */
record Invocation(
    String service,
    ServiceGroup group,
    List<Argument> supplied,
    List<Argument> returned,
    @Nullable ServiceException exception) {
  // The protocol numbers its calls and its callbacks group by group. These are the first of each.
  private static final int[] FIRST_CALLS = {
    CallRequest.CONNECTREQUEST_FIELD_NUMBER,
    CallRequest.PUBLISHOBJECTCLASSATTRIBUTESREQUEST_FIELD_NUMBER,
    CallRequest.RESERVEOBJECTINSTANCENAMEREQUEST_FIELD_NUMBER,
    CallRequest.UNCONDITIONALATTRIBUTEOWNERSHIPDIVESTITUREREQUEST_FIELD_NUMBER,
    CallRequest.ENABLETIMEREGULATIONREQUEST_FIELD_NUMBER,
    CallRequest.CREATEREGIONREQUEST_FIELD_NUMBER,
    CallRequest.GETFEDERATEHANDLEREQUEST_FIELD_NUMBER
  };
  private static final int[] FIRST_CALLBACKS = {
    CallbackRequest.CONNECTIONLOST_FIELD_NUMBER,
    CallbackRequest.STARTREGISTRATIONFOROBJECTCLASS_FIELD_NUMBER,
    CallbackRequest.OBJECTINSTANCENAMERESERVATIONSUCCEEDED_FIELD_NUMBER,
    CallbackRequest.REQUESTATTRIBUTEOWNERSHIPASSUMPTION_FIELD_NUMBER,
    CallbackRequest.TIMEREGULATIONENABLED_FIELD_NUMBER
  };

  static Invocation ofCall(
      CallRequest call, Reply reply, @Nullable ServiceException exception, TimeKind time) {
    int number = call.getCallRequestCase().getNumber();
    FieldDescriptor field = CallRequest.getDescriptor().findFieldByNumber(number);
    List<Argument> returned = List.of();
    if (exception == null) {
      WireWriter out = new WireWriter(32);
      reply.write(out, number);
      CallResponse response = new WireReader(out.toByteArray()).parse(CallResponse.parser());
      returned =
          argumentsOf(response, CallResponse.getDescriptor().findFieldByNumber(number + 1), time);
    }
    String name = field.getMessageType().getName().replaceFirst("Request$", "");
    return new Invocation(
        titleOf(name),
        groupOf(number, FIRST_CALLS),
        argumentsOf(call, field, time),
        returned,
        exception);
  }

  /** Returns null for what is only between the executive and librti. */
  static @Nullable Invocation ofCallback(Callback callback, TimeKind time) {
    CallbackRequest request =
        new WireReader(callback.toBytes().toByteArray()).parse(CallbackRequest.parser());
    int number = request.getCallbackRequestCase().getNumber();
    if (number >= Extensions.FIRST_FIELD) {
      return null;
    }
    FieldDescriptor field = CallbackRequest.getDescriptor().findFieldByNumber(number);
    return new Invocation(
        titleOf(field.getMessageType().getName()),
        groupOf(number, FIRST_CALLBACKS),
        argumentsOf(request, field, time),
        List.of(),
        null);
  }

  /** A 2010 federate gets the name as its API spells it. */
  Datum serviceName() {
    return new Datum.ByEdition(
        Datum.text(Character.toLowerCase(service.charAt(0)) + service.substring(1)),
        Datum.text(service));
  }

  String toJson(int serialNumber) {
    return "{\"serialNumber\":"
        + serialNumber
        + ",\"service\":"
        + Argument.quote(service)
        + ",\"supplied\":"
        + supplied.stream().map(Argument::toJson).collect(Collectors.joining(",", "{", "}"))
        + ",\"returned\":"
        + result().value()
        + ",\"exception\":"
        + (exception == null ? "null" : Argument.quote(String.valueOf(exception.getMessage())))
        + "}";
  }

  Argument result() {
    return returned.isEmpty() ? Argument.NULL : returned.get(0);
  }

  /** The protocol has a message for each choice of optional arguments; a service has one title. */
  private static String titleOf(String message) {
    String base =
        message
            .replaceFirst("(With|Passively|Universally).*", "")
            .replaceFirst("^Request(Instance|Class)Attribute", "RequestAttribute");
    return message.matches(".*With.*Regions.*") ? base + "WithRegions" : base;
  }

  private static ServiceGroup groupOf(int number, int[] firsts) {
    return ServiceGroup.forNumber(
        (int) IntStream.of(firsts).filter(first -> first <= number).count() - 1);
  }

  private static List<Argument> argumentsOf(
      MessageOrBuilder envelope, FieldDescriptor field, TimeKind time) {
    return Argument.allOf((MessageOrBuilder) envelope.getField(field), time);
  }
}
