package tactus.emulator.model;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.function.BiConsumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import tactus.emulator.transfer.Entity;

/**
 * How an output chooses among its links. The choice is made when an entity is announced, not when
 * it leaves, so routing does not shorten the lookahead.
 */
public interface Routing {
  /** Makes the chooser of one run. It gives the entity, or copies of it, to links. */
  Chooser start(List<Link> links, UniformRandomProvider random);

  interface Chooser {
    void route(Entity entity, BiConsumer<Link, Entity> out);
  }

  enum By implements Routing {
    CHANCE {
      @Override
      public Chooser start(List<Link> links, UniformRandomProvider random) {
        var sampler =
            GuideTableDiscreteSampler.of(
                random, links.stream().mapToDouble(Link::weight).toArray());
        return (entity, out) -> out.accept(links.get(sampler.sample()), entity);
      }
    },
    TURN {
      @Override
      public Chooser start(List<Link> links, UniformRandomProvider random) {
        Queue<Link> turns = new ArrayDeque<>(links);
        return (entity, out) -> {
          out.accept(turns.element(), entity);
          turns.add(turns.remove());
        };
      }
    },
    /** The first link that takes the entity. */
    CLASS {
      @Override
      public Chooser start(List<Link> links, UniformRandomProvider random) {
        return (entity, out) ->
            out.accept(
                links.stream()
                    .filter(link -> link.takes(entity))
                    .findFirst()
                    .orElseThrow(
                        () ->
                            new IllegalArgumentException(
                                "no link takes %s, of class %s with %s; end the list with one that has no condition"
                                    .formatted(
                                        entity.name(), entity.type(), entity.ownAttributes()))),
                entity);
      }
    },
    /** A copy for each link. They are a {@link Family}, which a join makes one again. */
    ALL {
      @Override
      public Chooser start(List<Link> links, UniformRandomProvider random) {
        return (entity, out) -> {
          for (int i = 0; i < links.size(); i++) {
            out.accept(links.get(i), Family.member(entity, i + 1, links.size(), null));
          }
        };
      }
    }
  }
}
