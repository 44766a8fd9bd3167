package org.jumpsweep.store.files;

/** A results folder is refused. The message names the cause and the fix. */
public final class FolderException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public FolderException(String message) {
    super(message);
  }
}
