package org.jumpsweep.config.fault;

/**
 * Where in a config something stands.
 *
 * @param offset the index of its first character
 * @param key the key it belongs to, or empty
 */
public record Place(int offset, String key) {
  /** The place of a part of this key's value. */
  public Place at(int partOffset) {
    return new Place(partOffset, key);
  }
}
