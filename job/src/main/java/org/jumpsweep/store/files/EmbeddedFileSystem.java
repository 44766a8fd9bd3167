package org.jumpsweep.store.files;

import org.apache.hadoop.fs.LocalFileSystem;

/** {@link PlainLocalFileSystem} in the form that Hadoop expects of {@code fs.file.impl}. */
public final class EmbeddedFileSystem extends LocalFileSystem {
  public EmbeddedFileSystem() {
    super(new PlainLocalFileSystem());
  }
}
