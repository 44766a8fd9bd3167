package org.jumpsweep.store.files;

import org.jumpsweep.text.failure.BadInputException;

/** A results folder is refused. The message names the cause and the fix. */
public class FolderException extends BadInputException {
  private static final long serialVersionUID = 1;

  public FolderException(String message) {
    super(message);
  }
}
