package tactus.core.boundary;

/**
 * Names a session in inputs and outputs. Unlike the session's ID, which lets its holder resume the
 * session, it is no secret.
 *
 * @param number counts the connections of one executive, from 1
 */
public record SessionKey(int number) {
  // Written out, since each read and write looks a key up, and a record's own are slow until
  // compiled.
  @Override
  public boolean equals(Object other) {
    return other instanceof SessionKey key && key.number == number;
  }

  @Override
  public int hashCode() {
    return number;
  }
}
