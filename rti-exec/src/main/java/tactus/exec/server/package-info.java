/**
 * The executive as a server: it listens on each transport, and runs sessions and federations on
 * Netty's event loops. Start at {@link tactus.exec.server.RtiExec}.
 *
 * <p>Internal, except for {@link tactus.exec.server.ExecSettings}, {@link
 * tactus.exec.server.RtiExec}, {@link tactus.exec.server.Transport}.
 */
package tactus.exec.server;
