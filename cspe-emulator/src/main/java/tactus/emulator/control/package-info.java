/**
 * The control protocol between a handler and a simulation package: its messages, their text, and
 * both ends of its socket.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.emulator.control;
