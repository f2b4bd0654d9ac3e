/**
 * Joins the executive's core to its host, which supplies links, threads, the clock and files; and
 * the timers and limits of sessions.
 *
 * <p>Internal, except for {@link tactus.core.session.Limits}, {@link tactus.core.session.Timers}.
 */
package tactus.core.session;
