package example;

import tactus.emulator.library.Centre;
import tactus.emulator.library.Distributions;
import tactus.emulator.library.Sink;
import tactus.emulator.library.Source;
import tactus.emulator.model.Network;
import tactus.emulator.model.NetworkBuilder;
import tactus.emulator.model.Quantity;

/** The model of ferry.yaml, in Java. */
public class Ferry implements NetworkBuilder {
  @Override
  public Network build() {
    return new Network()
        .add("Cars", new Source(Distributions.exponential(2), 100), "Quay")
        .add("Quay", new Batcher(10), "Crossing")
        .add("Crossing", new Centre(Quantity.of(15), Centre.UNLIMITED), "Ashore")
        .add("Ashore", new Sink());
  }
}
