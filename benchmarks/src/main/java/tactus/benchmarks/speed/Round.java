package tactus.benchmarks.speed;

import hla.rti1516e.exceptions.RTIexception;

/** One federate's part in a workload, which it plays once to warm up and then again to be timed. */
interface Round {
  /** Plays {@code count} of the workload's steps, messages, objects or regions. */
  void play(int count) throws RTIexception;

  /** Makes the declarations of a federate that has joined. */
  static Round prepare(Member member) throws RTIexception {
    return switch (member.load.workload()) {
      case PINGPONG -> MessageRounds.pingPong(member);
      case STREAM, FANOUT, PAYLOAD -> MessageRounds.interactions(member);
      case UPDATES -> MessageRounds.updates(member);
      case LOCKSTEP, FEDERATES, FEDERATIONS, SOAK -> TimeRounds.lockstep(member);
      case SPARSE -> TimeRounds.sparse(member);
      case QUEUE -> TimeRounds.queue(member);
      case OBJECTS -> ObjectRounds.lateJoiner(member);
      case REGIONS -> ObjectRounds.movingRegions(member);
    };
  }
}
