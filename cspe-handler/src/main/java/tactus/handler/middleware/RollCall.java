package tactus.handler.middleware;

import java.io.IOException;
import java.net.ProtocolException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import tactus.emulator.control.MessageText;
import tactus.emulator.transfer.Times;
import tactus.handler.definition.FederateDefinition;

/** Which other handlers are ready, and whether their definitions fit ours. */
public final class RollCall {
  private static final int FIELDS = 5;
  private static final String SEALING = " sealed";

  private final FederateDefinition self;
  private final double lookahead;
  private final boolean sealing;
  private final Set<String> present = new HashSet<>();
  private List<String> told = List.of();
  private boolean mixing;

  public RollCall(FederateDefinition self, double lookahead) {
    this(self, lookahead, false);
  }

  /** If {@code sealing}, this handler is going to wait for all the others to seal the topology. */
  public RollCall(FederateDefinition self, double lookahead, boolean sealing) {
    this.sealing = sealing;
    this.self = self;
    this.lookahead = lookahead;
  }

  /** Allows a federation in which some federates have a lookahead of 0 and others do not. */
  public void allowMixedLookaheads() {
    mixing = true;
  }

  /** What this handler tells the others of itself. */
  public String introduction() {
    return String.join(
            " ",
            MessageText.formatNames(List.of(self.name())),
            MessageText.formatNames(self.federates()),
            MessageText.formatNames(self.receivesFrom()),
            MessageText.formatNames(self.sendsTo()),
            Times.format(lookahead))
        + (sealing ? SEALING : "");
  }

  /** Takes another handler's {@link #introduction}, and returns its definition. */
  public FederateDefinition onIntroduction(String text) throws IOException {
    String[] fields = text.split(" ", -1);
    boolean otherSeals = fields.length == FIELDS + 1 && text.endsWith(SEALING);
    if ((fields.length != FIELDS && !otherSeals) || fields[0].isEmpty()) {
      throw new ProtocolException("a handler's definition is unreadable");
    }
    FederateDefinition other =
        new FederateDefinition(
            MessageText.parseNames(fields[0]).get(0),
            self.federation(),
            MessageText.parseNames(fields[1]),
            MessageText.parseNames(fields[2]),
            MessageText.parseNames(fields[3]));
    List<String> conflicts = self.conflictsWith(other);
    if (!conflicts.isEmpty()) {
      throw new IOException("the federate definitions disagree: " + String.join("; ", conflicts));
    }
    if (!mixing && (Times.parse(fields[4]) == 0) != (lookahead == 0)) {
      throw new IOException(
          "lookahead 0 is for all federates or none, but %s has %s and %s has %s"
              .formatted(self.name(), Times.format(lookahead), other.name(), fields[4]));
    }
    if (otherSeals != sealing) {
      throw new IOException(
          "hla-sealed is for all federates or none, but %s has it and %s has not"
              .formatted(
                  sealing ? self.name() : other.name(), sealing ? other.name() : self.name()));
    }
    present.add(other.name());
    return other;
  }

  /** The federates that have not introduced themselves. */
  private List<String> missing() {
    return self.others().stream().filter(name -> !present.contains(name)).toList();
  }

  /**
   * Whether any federate is still missing. It tells {@code progress} which, whenever that changes.
   */
  public boolean isWaiting(Consumer<String> progress) {
    List<String> missing = missing();
    if (!missing.isEmpty() && !missing.equals(told)) {
      told = missing;
      progress.accept(self.name() + " waits for " + String.join(", ", missing) + " to join");
    }
    return !missing.isEmpty();
  }
}
