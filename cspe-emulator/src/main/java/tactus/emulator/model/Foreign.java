package tactus.emulator.model;

import java.net.InetSocketAddress;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import tactus.emulator.transfer.Translator;

/**
 * A part of the model that another simulation package runs, under the control protocol. It is a
 * federate of its own, and sends each entity to one of its links by that component's name.
 *
 * @param address its control socket
 */
public record Foreign(InetSocketAddress address, Supplier<Translator> wrapper)
    implements Component {
  @Override
  public Consumer<Arrival> start(Context context) {
    throw new IllegalArgumentException(
        "it is another package's, so the model cannot run in one process");
  }

  @Override
  public List<Port> outputs() {
    return List.of(Port.optional(Port.TO));
  }
}
