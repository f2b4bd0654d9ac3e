package tactus.core.session;

import static tactus.core.exception.ExceptionName.COULD_NOT_OPEN_FOM;
import static tactus.core.exception.ExceptionName.DESIGNATOR_IS_HLA_STANDARD_MIM;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.FomModule;
import tactus.core.fom.Fdd;
import tactus.core.fom.ModuleLimits;
import tactus.core.fom.ModuleSource;
import tactus.core.wire.Designators;

/**
 * Any of the six calls that create a federation.
 *
 * @param time the name of the time implementation, which may be empty
 */
record Create(String federation, List<FomModule> modules, @Nullable FomModule mim, String time) {

  /** Returns the creation that a call asks for, or null if it is another call. */
  static @Nullable Create of(CallRequest call) {
    return switch (call.getCallRequestCase()) {
      case CREATEFEDERATIONEXECUTIONREQUEST -> {
        var create = call.getCreateFederationExecutionRequest();
        yield new Create(create.getFederationName(), List.of(create.getFomModule()), null, "");
      }
      case CREATEFEDERATIONEXECUTIONWITHTIMEREQUEST -> {
        var create = call.getCreateFederationExecutionWithTimeRequest();
        yield new Create(
            create.getFederationName(),
            List.of(create.getFomModule()),
            null,
            create.getLogicalTimeImplementationName());
      }
      case CREATEFEDERATIONEXECUTIONWITHMODULESREQUEST -> {
        var create = call.getCreateFederationExecutionWithModulesRequest();
        yield new Create(
            create.getFederationName(), create.getFomModules().getFomModuleList(), null, "");
      }
      case CREATEFEDERATIONEXECUTIONWITHMODULESANDTIMEREQUEST -> {
        var create = call.getCreateFederationExecutionWithModulesAndTimeRequest();
        yield new Create(
            create.getFederationName(),
            create.getFomModules().getFomModuleList(),
            null,
            create.getLogicalTimeImplementationName());
      }
      case CREATEFEDERATIONEXECUTIONWITHMIMREQUEST -> {
        var create = call.getCreateFederationExecutionWithMIMRequest();
        yield new Create(
            create.getFederationName(),
            create.getFomModules().getFomModuleList(),
            create.getMimModule(),
            "");
      }
      case CREATEFEDERATIONEXECUTIONWITHMIMANDTIMEREQUEST -> {
        var create = call.getCreateFederationExecutionWithMIMAndTimeRequest();
        yield new Create(
            create.getFederationName(),
            create.getFomModules().getFomModuleList(),
            create.getMimModule(),
            create.getLogicalTimeImplementationName());
      }
      default -> null;
    };
  }

  Fdd readModules(ModuleLimits limits) {
    if (modules.isEmpty()) {
      throw COULD_NOT_OPEN_FOM.because("a federation execution needs at least one FOM module");
    }
    return Fdd.create(
        ModuleSource.allOf(modules, limits), mim == null ? null : readMim(mim, limits));
  }

  private static ModuleSource readMim(FomModule mim, ModuleLimits limits) {
    // A designator that a client could not open as a file arrives as a URL.
    String designator = mim.hasFile() ? mim.getFile().getName() : mim.getUrl();
    if (Designators.isStandardMim(designator)) {
      throw DESIGNATOR_IS_HLA_STANDARD_MIM.because(
          "to use HLAstandardMIM, create the federation without naming a MIM");
    }
    return ModuleSource.ofMim(mim, limits);
  }
}
