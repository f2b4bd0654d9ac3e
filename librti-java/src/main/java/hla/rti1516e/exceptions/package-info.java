/** The exceptions of the standard's services and callbacks. */
package hla.rti1516e.exceptions;
