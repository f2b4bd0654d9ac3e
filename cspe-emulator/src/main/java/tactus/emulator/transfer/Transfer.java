package tactus.emulator.transfer;

/** An entity and the time at which it arrives at its destinations. */
public record Transfer(double time, Entity entity) {}
