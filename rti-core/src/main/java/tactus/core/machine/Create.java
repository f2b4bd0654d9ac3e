package tactus.core.machine;

import java.util.List;
import tactus.core.boundary.DirectoryRequest;
import tactus.core.fedpro.CallRequest;

/** Reads any of the six calls that create a federation. */
final class Create {
  private Create() {}

  static DirectoryRequest.Create of(CallRequest call) {
    return switch (call.getCallRequestCase()) {
      case CREATEFEDERATIONEXECUTIONREQUEST -> {
        var create = call.getCreateFederationExecutionRequest();
        yield new DirectoryRequest.Create(
            create.getFederationName(), List.of(create.getFomModule()), null, "");
      }
      case CREATEFEDERATIONEXECUTIONWITHTIMEREQUEST -> {
        var create = call.getCreateFederationExecutionWithTimeRequest();
        yield new DirectoryRequest.Create(
            create.getFederationName(),
            List.of(create.getFomModule()),
            null,
            create.getLogicalTimeImplementationName());
      }
      case CREATEFEDERATIONEXECUTIONWITHMODULESREQUEST -> {
        var create = call.getCreateFederationExecutionWithModulesRequest();
        yield new DirectoryRequest.Create(
            create.getFederationName(), create.getFomModules().getFomModuleList(), null, "");
      }
      case CREATEFEDERATIONEXECUTIONWITHMODULESANDTIMEREQUEST -> {
        var create = call.getCreateFederationExecutionWithModulesAndTimeRequest();
        yield new DirectoryRequest.Create(
            create.getFederationName(),
            create.getFomModules().getFomModuleList(),
            null,
            create.getLogicalTimeImplementationName());
      }
      case CREATEFEDERATIONEXECUTIONWITHMIMREQUEST -> {
        var create = call.getCreateFederationExecutionWithMIMRequest();
        yield new DirectoryRequest.Create(
            create.getFederationName(),
            create.getFomModules().getFomModuleList(),
            create.getMimModule(),
            "");
      }
      case CREATEFEDERATIONEXECUTIONWITHMIMANDTIMEREQUEST -> {
        var create = call.getCreateFederationExecutionWithMIMAndTimeRequest();
        yield new DirectoryRequest.Create(
            create.getFederationName(),
            create.getFomModules().getFomModuleList(),
            create.getMimModule(),
            create.getLogicalTimeImplementationName());
      }
      default -> throw new IllegalArgumentException(call.getCallRequestCase() + " is no create");
    };
  }
}
