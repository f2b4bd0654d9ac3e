package tactus.tools.predictor.federation;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ListSampler;
import tactus.tools.predictor.scenario.Costs;

/** Plays the messages that a cost model adds to a call. */
final class Exchanges {
  private final World world;
  private final Party originator;
  private final List<Costs.Exchange> steps;
  private final UniformRandomProvider random;
  private final Runnable done;
  private int underWay = 1;

  private Exchanges(
      World world,
      Party originator,
      List<Costs.Exchange> steps,
      UniformRandomProvider random,
      Runnable done) {
    this.world = world;
    this.originator = originator;
    this.steps = steps;
    this.random = random;
    this.done = done;
  }

  /** Runs {@code done} when the last of them has been taken in. */
  static void play(
      World world,
      Party originator,
      List<Costs.Exchange> steps,
      UniformRandomProvider random,
      Runnable done) {
    new Exchanges(world, originator, steps, random, done).go(0, originator, originator);
  }

  private void go(int index, Party holder, Party sender) {
    for (Party target :
        index == steps.size() ? List.<Party>of() : targets(steps.get(index), holder, sender)) {
      underWay++;
      double bytes = world.sample(steps.get(index).bytes(), 0);
      Parcel parcel =
          new Parcel(
              bytes,
              world.cost(steps.get(index).cost(), bytes),
              () -> go(index + 1, target, holder));
      holder
          .strand()
          .spend(world.writing(bytes), () -> world.channel(holder, target).write(List.of(parcel)));
    }
    if (--underWay == 0) {
      done.run();
    }
  }

  private List<Party> targets(Costs.Exchange step, Party holder, Party sender) {
    List<Party> others = new ArrayList<>(world.federates());
    others.remove(holder);
    return switch (step.to()) {
      case EXECUTIVE -> List.of(world.executive());
      case SENDER -> List.of(sender);
      case ORIGINATOR -> List.of(originator);
      case ALL -> others;
      case SOME ->
          others.isEmpty()
              ? others
              : ListSampler.sample(random, others, Math.min(step.count(), others.size()));
      case FEDERATE ->
          world.federates().stream().filter(each -> each.name().equals(step.federate())).toList();
    };
  }
}
