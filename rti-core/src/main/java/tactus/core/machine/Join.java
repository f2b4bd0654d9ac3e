package tactus.core.machine;

import java.util.List;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.FomModule;

/**
 * Any of the four calls that join a federation.
 *
 * @param name empty where the federate gave none
 */
record Join(String name, String type, String federation, List<FomModule> modules) {
  static Join of(CallRequest call) {
    return switch (call.getCallRequestCase()) {
      case JOINFEDERATIONEXECUTIONREQUEST -> {
        var join = call.getJoinFederationExecutionRequest();
        yield new Join("", join.getFederateType(), join.getFederationName(), List.of());
      }
      case JOINFEDERATIONEXECUTIONWITHMODULESREQUEST -> {
        var join = call.getJoinFederationExecutionWithModulesRequest();
        yield new Join(
            "",
            join.getFederateType(),
            join.getFederationName(),
            join.getAdditionalFomModules().getFomModuleList());
      }
      case JOINFEDERATIONEXECUTIONWITHNAMEREQUEST -> {
        var join = call.getJoinFederationExecutionWithNameRequest();
        yield new Join(
            join.getFederateName(), join.getFederateType(), join.getFederationName(), List.of());
      }
      case JOINFEDERATIONEXECUTIONWITHNAMEANDMODULESREQUEST -> {
        var join = call.getJoinFederationExecutionWithNameAndModulesRequest();
        yield new Join(
            join.getFederateName(),
            join.getFederateType(),
            join.getFederationName(),
            join.getAdditionalFomModules().getFomModuleList());
      }
      default -> throw new IllegalArgumentException(call.getCallRequestCase() + " is no join");
    };
  }
}
