package tactus.core.model;

/**
 * A parameter of an interaction class.
 *
 * @param dataType the datatype's name, or {@code NA} if no module gives one
 */
public record Parameter(int handle, String name, String dataType) {}
