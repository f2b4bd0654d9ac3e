/**
 * Runs the client engine on a real network: settings, links over TCP, TLS and WebSocket, multicast
 * sockets, the clock and threads. Internal: not part of the released API.
 */
package tactus.librti.link;
