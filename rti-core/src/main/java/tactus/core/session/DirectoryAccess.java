package tactus.core.session;

import static tactus.core.exception.ExceptionName.COULD_NOT_OPEN_FOM;
import static tactus.core.exception.ExceptionName.RTI_INTERNAL_ERROR;

import org.jspecify.annotations.Nullable;
import tactus.core.boundary.DirectoryRequest;
import tactus.core.boundary.Input;
import tactus.core.boundary.Output;
import tactus.core.exception.ServiceException;
import tactus.core.execution.Directory;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.FederationExecutionMemberInformationSet;
import tactus.core.fedpro.FomModule;
import tactus.core.fom.Fdd;
import tactus.core.fom.ModuleLimits;
import tactus.core.fom.ModuleSource;
import tactus.core.logicaltime.TimeKind;

/** Carries out one session's requests to the shared {@link Directory}, outside the core. */
final class DirectoryAccess {
  private final Directory directory;
  private final ModuleLimits limits;
  private final Host host;
  private Directory.@Nullable Entry entered;

  DirectoryAccess(Directory directory, ModuleLimits limits, Host host) {
    this.directory = directory;
    this.limits = limits;
    this.host = host;
  }

  /** Returns the federation that the session has joined, or is on its way to. */
  Directory.@Nullable Entry entered() {
    return entered;
  }

  void leave() {
    if (entered != null) {
      directory.leave(entered);
      entered = null;
    }
  }

  Input.CallAnswer answer(Output.AskDirectory ask) {
    try {
      CallbackRequest report = serve(ask.request());
      return new Input.DirectoryAnswered(now(), ask.session(), report);
    } catch (ServiceException refusal) {
      return new Input.DirectoryRefused(now(), ask.session(), refusal.name(), refusal.details());
    } catch (RuntimeException fault) {
      host.warn("a call failed inside the executive", fault);
      return new Input.DirectoryRefused(
          now(), ask.session(), RTI_INTERNAL_ERROR, "the executive failed; see its log: " + fault);
    }
  }

  private long now() {
    return directory.environment().nanoTime();
  }

  /** Returns the report that the request asks for, if it asks for one. */
  private @Nullable CallbackRequest serve(DirectoryRequest request) {
    if (request instanceof DirectoryRequest.Create create) {
      create(create);
    } else if (request instanceof DirectoryRequest.Destroy destroy) {
      directory.destroy(destroy.federation());
      host.note("federation '" + destroy.federation() + "' destroyed");
    } else if (request instanceof DirectoryRequest.Enter enter) {
      entered = directory.enter(enter.federation());
    } else if (request instanceof DirectoryRequest.ListMembers list) {
      return members(list.federation());
    } else {
      return federations();
    }
    return null;
  }

  private void create(DirectoryRequest.Create create) {
    // Most federates try to create, so spare all but the first the reading of the modules.
    directory.checkAbsent(create.federation());
    TimeKind timeKind = TimeKind.named(create.time());
    if (create.modules().isEmpty()) {
      throw COULD_NOT_OPEN_FOM.because("a federation execution needs at least one FOM module");
    }
    FomModule mim = create.mim();
    Fdd fdd =
        Fdd.create(
            ModuleSource.allOf(create.modules(), limits),
            mim == null ? null : ModuleSource.ofMim(mim, limits));
    directory.create(create.federation(), timeKind, fdd);
    host.note("federation '" + create.federation() + "' created");
    fdd.warnings().forEach(warning -> host.warn(warning, null));
  }

  private CallbackRequest federations() {
    CallbackRequest.Builder report = CallbackRequest.newBuilder();
    report.getReportFederationExecutionsBuilder().setReport(directory.list());
    return report.build();
  }

  private CallbackRequest members(String federation) {
    FederationExecutionMemberInformationSet members = directory.members(federation);
    CallbackRequest.Builder report = CallbackRequest.newBuilder();
    if (members == null) {
      report.getReportFederationExecutionDoesNotExistBuilder().setFederationName(federation);
    } else {
      report
          .getReportFederationExecutionMembersBuilder()
          .setFederationName(federation)
          .setReport(members);
    }
    return report.build();
  }
}
