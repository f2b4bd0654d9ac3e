/**
 * The three-phase discrete-event engine on which all models run.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.emulator.engine;
