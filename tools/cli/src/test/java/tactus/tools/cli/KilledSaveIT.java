package tactus.tools.cli;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;
import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.exceptions.RTIexception;
import java.nio.file.Path;
import java.nio.file.WatchService;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tactus.tools.testing.Slow;

@Slow
class KilledSaveIT {
  @TempDir Path folder;

  private final BlockingQueue<String> events = new LinkedBlockingQueue<>();

  private RTIambassador join(TactusProcess exec) throws Exception {
    RTIambassador rti = RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
    rti.connect(
        new NullFederateAmbassador() {
          @Override
          public void initiateFederateSave(String label) {
            events.add("save");
          }

          @Override
          public void federationSaved() {
            events.add("saved");
          }

          @Override
          public void requestFederationRestoreSucceeded(String label) {
            events.add("restorable");
          }

          @Override
          public void requestFederationRestoreFailed(String label) {
            events.add("not restorable");
          }

          @Override
          public void connectionLost(String reason) {
            events.add("lost");
          }
        },
        CallbackModel.HLA_IMMEDIATE,
        exec.awaitAddress() + ",resumeTimeout=0");
    rti.createFederationExecution("Saved", Straggler.MODEL.toUri().toURL());
    rti.joinFederationExecution("Saver", "Saved");
    return rti;
  }

  private void beginSave(RTIambassador rti) throws Exception {
    rti.requestFederationSave("nightly");
    assertThat(events.take()).isEqualTo("save");
    rti.federateSaveBegun();
  }

  @Test
  void aKillAtTheFirstTouchOfTheFolderLeavesASaveThatRestores() throws Exception {
    try (TactusProcess exec = new TactusProcess(folder, "exec --port 0 --data data");
        WatchService watcher = folder.getFileSystem().newWatchService()) {
      RTIambassador rti = join(exec);
      // Its tag makes the save large, so that the kill comes while it is written.
      rti.registerFederationSynchronizationPoint("large", new byte[24 << 20]);
      beginSave(rti);
      rti.federateSaveComplete();
      assertThat(events.take()).isEqualTo("saved");
      folder.resolve("data").register(watcher, ENTRY_CREATE, ENTRY_MODIFY);
      beginSave(rti);
      new Thread(() -> completeSave(rti)).start();

      watcher.take();
      exec.handle().destroyForcibly();
      while (!events.take().equals("lost")) {
        // The save may have won the race.
      }
    }

    try (TactusProcess exec = new TactusProcess(folder, "exec --port 0 --data data")) {
      join(exec).requestFederationRestore("nightly");
      assertThat(events.take()).isEqualTo("restorable");
    }
  }

  private static void completeSave(RTIambassador rti) {
    try {
      rti.federateSaveComplete();
    } catch (RTIexception killed) {
      // The executive may die before it answers.
    }
  }
}
