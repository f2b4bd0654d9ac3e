package tactus.benchmarks.speed;

import hla.rti1516e.exceptions.RTIexception;

/** One federate's part in a workload, which it plays once to warm up and then again to be timed. */
interface Round {
  /** Plays {@code count} of the workload's steps, messages, objects or regions. */
  void play(int count) throws RTIexception;

  /** Makes the declarations of a federate that has joined. */
  static Round prepare(WorkloadFederate federate) throws RTIexception {
    return switch (federate.load.workload()) {
      case PINGPONG -> MessageRounds.pingPong(federate);
      case STREAM, FANOUT, PAYLOAD -> MessageRounds.interactions(federate);
      case UPDATES -> MessageRounds.updates(federate);
      case LOCKSTEP, FEDERATES, FEDERATIONS, SOAK -> TimeRounds.lockstep(federate);
      case SPARSE -> TimeRounds.sparse(federate);
      case QUEUE -> TimeRounds.queue(federate);
      case OBJECTS -> ObjectRounds.lateJoiner(federate);
      case REGIONS -> ObjectRounds.movingRegions(federate);
    };
  }
}
