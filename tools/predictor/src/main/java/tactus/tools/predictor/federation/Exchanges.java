package tactus.tools.predictor.federation;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ListSampler;
import tactus.tools.predictor.scenario.Costs;

/** Plays the messages that a cost model adds to a call. */
final class Exchanges {
  private final Replication replication;
  private final SimulatedProcess originator;
  private final List<Costs.Exchange> steps;
  private final UniformRandomProvider random;
  private final Runnable done;
  private int underWay = 1;

  private Exchanges(
      Replication replication,
      SimulatedProcess originator,
      List<Costs.Exchange> steps,
      UniformRandomProvider random,
      Runnable done) {
    this.replication = replication;
    this.originator = originator;
    this.steps = steps;
    this.random = random;
    this.done = done;
  }

  /** Runs {@code done} when the last of the messages has been read. */
  static void play(
      Replication replication,
      SimulatedProcess originator,
      List<Costs.Exchange> steps,
      UniformRandomProvider random,
      Runnable done) {
    new Exchanges(replication, originator, steps, random, done).sendStep(0, originator, originator);
  }

  /** The {@code holder} has had the message before this one from {@code sender}. */
  private void sendStep(int index, SimulatedProcess holder, SimulatedProcess sender) {
    for (SimulatedProcess target :
        index == steps.size()
            ? List.<SimulatedProcess>of()
            : targets(steps.get(index), holder, sender)) {
      underWay++;
      double bytes = replication.sample(steps.get(index).bytes(), 0);
      Transmission transmission =
          new Transmission(
              bytes,
              replication.cost(steps.get(index).cost(), bytes),
              () -> sendStep(index + 1, target, holder));
      holder
          .thread()
          .spend(
              replication.writing(bytes),
              () -> replication.channel(holder, target).write(List.of(transmission)));
    }
    if (--underWay == 0) {
      done.run();
    }
  }

  private List<SimulatedProcess> targets(
      Costs.Exchange step, SimulatedProcess holder, SimulatedProcess sender) {
    List<SimulatedProcess> others = new ArrayList<>(replication.federates());
    others.remove(holder);
    return switch (step.to()) {
      case EXECUTIVE -> List.of(replication.executive());
      case SENDER -> List.of(sender);
      case ORIGINATOR -> List.of(originator);
      case ALL -> others;
      case SOME ->
          others.isEmpty()
              ? others
              : ListSampler.sample(random, others, Math.min(step.count(), others.size()));
      case FEDERATE ->
          replication.federates().stream()
              .filter(each -> each.name().equals(step.federate()))
              .toList();
    };
  }
}
