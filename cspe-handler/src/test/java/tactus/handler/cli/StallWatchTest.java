package tactus.handler.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import tactus.emulator.control.Addresses;
import tactus.emulator.control.ControlChannel;
import tactus.emulator.control.Message;
import tactus.handler.emulator.Emulator;

class StallWatchTest {
  @Test
  void namesTheCommandThatAPackageLeavesUnanswered() throws Exception {
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      var connected =
          new FutureTask<>(() -> Emulator.connect(Addresses.loopback(server.getLocalPort())));
      new Thread(connected).start();
      try (ControlChannel silent = new ControlChannel(server.accept())) {
        silent.send(new Message.Hello("A", 1));
        silent.flush();
        try (Emulator emulator = connected.get()) {
          new Thread(new FutureTask<>(emulator::start)).start();
          assertThat(silent.receive()).isEqualTo(new Message.Start());
          List<String> told = new ArrayList<>();
          StallWatch watch = new StallWatch(emulator, told::add);

          watch.run();
          assertThat(told).isEmpty();
          watch.run();
          watch.run();

          assertThat(told)
              .containsExactly("A is at time 0, and waits for its emulator to answer 'start'");
        }
      }
    }
  }
}
