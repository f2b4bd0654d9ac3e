package tactus.core.federation;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Queue;
import tactus.core.boundary.FileRequest;
import tactus.core.boundary.Input;
import tactus.core.boundary.Output;

/** Asks for a federation's file work, and keeps track of the outcomes that are still to come. */
public final class FederationFiles {
  private final Queue<Output> outputs;

  /** By federate. A name is empty from when it is asked for until it comes. */
  private final Map<String, String> reportFiles = new LinkedHashMap<>();

  private int lastTicket;
  private int awaited;

  FederationFiles(Queue<Output> outputs) {
    this.outputs = outputs;
  }

  /** Returns the ticket that its {@link Input.SaveWritten} will have, which is never 0. */
  public int writeSave(String label, byte[] contents) {
    await(new FileRequest.WriteSave(++lastTicket, label, contents));
    return lastTicket;
  }

  /** Returns the ticket that its {@link Input.SaveRead} will have. */
  public int readSave(String label) {
    await(new FileRequest.ReadSave(++lastTicket, label));
    return lastTicket;
  }

  /** Nothing waits for this, since a failure is only logged. */
  public void writeReport(String federate, String line) {
    outputs.add(new Output.FileWork(new FileRequest.WriteReport(federate, line)));
  }

  /** Finds out what {@link #reportFile} is to return, unless that is known. */
  public void nameReportFile(String federate) {
    if (reportFiles.putIfAbsent(federate, "") == null) {
      await(new FileRequest.NameReportFile(federate));
    }
  }

  /** Returns where a federate's service reports go; empty until that is known. */
  public String reportFile(String federate) {
    return reportFiles.getOrDefault(federate, "");
  }

  /** Returns whether an outcome is to come that may change what federates are told. */
  public boolean awaitsOutcome() {
    return awaited > 0;
  }

  public void onOutcome(Input.FileOutcome outcome) {
    if (outcome instanceof Input.ReportFileNamed named) {
      reportFiles.put(named.federate(), named.file());
    }
    if (!(outcome instanceof Input.ReportWritten)) {
      awaited--;
    }
  }

  private void await(FileRequest request) {
    awaited++;
    outputs.add(new Output.FileWork(request));
  }
}
