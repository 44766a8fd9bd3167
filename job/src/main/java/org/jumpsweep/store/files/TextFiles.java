package org.jumpsweep.store.files;

import static org.apache.commons.io.ByteOrderMark.UTF_16BE;
import static org.apache.commons.io.ByteOrderMark.UTF_16LE;
import static org.apache.commons.io.ByteOrderMark.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.Objects;
import org.apache.commons.io.input.BOMInputStream;

/** Users' scripts and settings. */
public final class TextFiles {
  private TextFiles() {}

  /** UTF-8, or what a byte-order mark says: PowerShell writes UTF-16. */
  public static BufferedReader reader(InputStream bytes) throws IOException {
    BOMInputStream in =
        BOMInputStream.builder()
            .setInputStream(bytes)
            .setByteOrderMarks(UTF_8, UTF_16LE, UTF_16BE)
            .get();
    return new BufferedReader(
        new InputStreamReader(in, Objects.requireNonNullElse(in.getBOMCharsetName(), "UTF-8")));
  }
}
