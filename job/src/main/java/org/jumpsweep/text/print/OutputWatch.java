package org.jumpsweep.text.print;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A stream for a command's output, in UTF-8. Unlike System.out it keeps why a write failed. */
public final class OutputWatch extends OutputStream {
  private final OutputStream unbuffered;
  private volatile @Nullable IOException failure;

  public OutputWatch(OutputStream unbuffered) {
    this.unbuffered = unbuffered;
  }

  public PrintWriter writer() {
    return new PrintWriter(new BufferedWriter(new OutputStreamWriter(this, UTF_8)), true);
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    // Were room freed meanwhile, later text would follow a gap.
    if (failure != null) {
      throw failure;
    }
    try {
      unbuffered.write(bytes, offset, length);
    } catch (IOException e) {
      failure = e;
      throw e;
    }
  }

  /** Why text was lost. Empty also if its reader has closed the pipe, as {@code head} does. */
  public Optional<String> loss() {
    // Java has no type for that, so the launcher asks the system for its words in English.
    return Optional.ofNullable(failure)
        .map(e -> String.valueOf(e.getMessage()))
        .filter(cause -> !cause.toLowerCase(Locale.ROOT).contains("pipe"));
  }
}
