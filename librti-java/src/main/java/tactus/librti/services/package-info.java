/**
 * The standard's services by group, for every binding to share. Arguments are the protocol's
 * values, a time is its 64 bits, an enumeration is the protocol's number, and a handle comes back
 * as its number. Internal: not part of the released API.
 */
package tactus.librti.services;
