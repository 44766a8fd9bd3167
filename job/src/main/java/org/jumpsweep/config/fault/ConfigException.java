package org.jumpsweep.config.fault;

/** A refused config. The message is ready to print: every fault, with its place and its fix. */
public final class ConfigException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ConfigException(String message) {
    super(message);
  }
}
