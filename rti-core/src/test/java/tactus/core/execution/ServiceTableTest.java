package tactus.core.execution;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.Descriptors.FieldDescriptor;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tactus.core.exception.ServiceException;
import tactus.core.execution.ServiceTable.Route;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.CallRequest.CallRequestCase;
import tactus.core.support.Peer;
import tactus.core.support.TestEnvironment;
import tactus.core.wire.FastCall;
import tactus.core.wire.WireReader;

class ServiceTableTest {
  private static final List<FieldDescriptor> CALLS =
      CallRequest.getDescriptor().getOneofs().get(0).getFields();

  private static Route routeOf(FieldDescriptor call) {
    return ServiceTable.routeOf(CallRequestCase.forNumber(call.getNumber()));
  }

  @Test
  void everyCallHasOneEntryAndEveryRouteHasACall() {
    assertThat(CALLS).hasSize(178);
    assertThat(CALLS.stream().map(ServiceTableTest::routeOf).distinct())
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(Route.values()).filter(route -> route != Route.NONE).toList());
  }

  @Test
  void theFastCodecTakesExactlyTheSendsAndAdvances() {
    for (FieldDescriptor call : CALLS) {
      assertThat(isTakenByTheFastCodec(call))
          .as(call.getName())
          .isEqualTo(routeOf(call) == Route.SEND || routeOf(call) == Route.ADVANCE);
    }
  }

  private static boolean isTakenByTheFastCodec(FieldDescriptor call) {
    try {
      return FastCall.read(call.getNumber(), new WireReader(new byte[0])) != null;
    } catch (ServiceException noTime) {
      return true;
    }
  }

  /**
   * A call that reached the wrong code would be a fault in the executive, at which a peer throws.
   */
  @Test
  void everyCallReachesCodeThatServesIt() {
    Directory directory =
        RandomCalls.createFederation(new TestEnvironment(), RandomCalls.FOM.formatted(false));
    for (FieldDescriptor call : CALLS) {
      Peer peer = Peer.connected(directory, "");
      peer.ok("joinFederationExecutionRequest { federationName: 'f' }");
      CallRequest.Builder request = CallRequest.newBuilder();
      request.setField(call, request.newBuilderForField(call).build());

      assertThat(peer.call(request).getExceptionData().getDetails())
          .as(call.getName())
          .doesNotContain("no known kind", "beside another call");
      peer.session.linkClosed();
    }
  }
}
