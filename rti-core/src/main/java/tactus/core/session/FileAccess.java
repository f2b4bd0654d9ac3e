package tactus.core.session;

import java.io.IOException;
import tactus.core.boundary.FileRequest;
import tactus.core.boundary.Input;
import tactus.core.federation.Environment;

/** Carries out one federation's file work, outside the core. */
record FileAccess(Environment environment, String federation) {
  Input.FileOutcome carryOut(FileRequest request) {
    if (request instanceof FileRequest.WriteSave save) {
      return writeSave(save);
    }
    if (request instanceof FileRequest.ReadSave save) {
      return readSave(save);
    }
    if (request instanceof FileRequest.WriteReport report) {
      return writeReport(report);
    }
    return nameReportFile(((FileRequest.NameReportFile) request).federate());
  }

  private Input.SaveWritten writeSave(FileRequest.WriteSave save) {
    String failure = null;
    try {
      environment.writeSave(federation, save.label(), save.contents());
    } catch (IOException | RuntimeException e) {
      failure = e.toString();
    }
    return new Input.SaveWritten(environment.nanoTime(), save.ticket(), failure);
  }

  private Input.SaveRead readSave(FileRequest.ReadSave save) {
    byte[] contents = null;
    String failure = null;
    try {
      contents = environment.readSave(federation, save.label());
    } catch (IOException | RuntimeException e) {
      failure = e.getMessage() == null ? e.toString() : e.getMessage();
    }
    return new Input.SaveRead(
        environment.nanoTime(), save.ticket(), contents, failure, environment.newMulticastToken());
  }

  private Input.ReportWritten writeReport(FileRequest.WriteReport report) {
    String failure = null;
    try {
      environment.writeServiceReport(federation, report.federate(), report.line());
    } catch (IOException | RuntimeException e) {
      failure = e.toString();
    }
    return new Input.ReportWritten(environment.nanoTime(), report.federate(), failure);
  }

  /** A call waits for the name, so even a store that fails must give an answer. */
  private Input.ReportFileNamed nameReportFile(String federate) {
    String file = "";
    try {
      file = environment.serviceReportFile(federation, federate);
    } catch (RuntimeException e) {
      environment.warn("the service reports of '" + federate + "' have no file: " + e);
    }
    return new Input.ReportFileNamed(environment.nanoTime(), federate, file);
  }
}
