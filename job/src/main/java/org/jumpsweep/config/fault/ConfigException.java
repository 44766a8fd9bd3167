package org.jumpsweep.config.fault;

import org.jumpsweep.text.failure.BadInputException;

/** A refused config. The message is ready to print: every fault, with its place and its fix. */
public final class ConfigException extends BadInputException {
  private static final long serialVersionUID = 1L;

  ConfigException(String message) {
    super(message);
  }
}
