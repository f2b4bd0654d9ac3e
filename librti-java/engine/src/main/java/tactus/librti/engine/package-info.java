/**
 * The client engine: a federate's side of the Federate Protocol, as a state machine that knows no
 * socket, thread, clock or edition of the API. Internal: not part of the released API.
 */
package tactus.librti.engine;
