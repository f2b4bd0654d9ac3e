package tactus.emulator.model;

import org.jspecify.annotations.Nullable;

/**
 * An output of a component.
 *
 * @param notice the least delay with which entities are announced here. With the least delay of a
 *     link, it is the lookahead that a cut through that link has.
 * @param waits whether the component keeps an entity until its {@link Departure} is complete, so
 *     that it may send to one that blocks
 * @param partner the kind of component that it puts questions to; null if it sends entities on
 */
public record Port(
    String name,
    boolean required,
    double notice,
    boolean waits,
    @Nullable Class<? extends Component> partner) {
  /** The usual output. */
  public static final String TO = "to";

  /** The output for what is refused. */
  public static final String ELSE = "else";

  public static Port to(double notice) {
    return new Port(TO, true, notice, false, null);
  }

  public static Port optional(String name) {
    return new Port(name, false, 0, false, null);
  }

  public static Port asking(String name, Class<? extends Component> partner) {
    return new Port(name, true, 0, false, partner);
  }

  public Port waiting() {
    return new Port(name, required, notice, true, partner);
  }

  public Port unrequired() {
    return new Port(name, false, notice, waits, partner);
  }
}
