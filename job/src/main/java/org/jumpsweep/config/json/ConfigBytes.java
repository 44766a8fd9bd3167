package org.jumpsweep.config.json;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.jumpsweep.config.fault.Faults;
import org.jumpsweep.config.fault.Limits;

/** A config file's bytes, and their text in whichever encoding an editor saved them. */
public final class ConfigBytes {
  private ConfigBytes() {}

  /** The file's bytes, or one more than the limit: a pipe or a device may have no end. */
  public static byte[] read(Path file) {
    String name = file.toString();
    if (Files.isDirectory(file)) {
      throw Faults.ofFile(name, "this is a folder; name a config, such as configs/quickstart.json");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(Limits.BYTES + 1);
    } catch (NoSuchFileException e) {
      String guess = name + ".json";
      throw Faults.ofFile(
          name,
          Files.exists(file.getFileSystem().getPath(guess))
              ? "no such file; did you mean " + guess + "?"
              : "no such file; check the path");
    } catch (AccessDeniedException e) {
      throw Faults.ofFile(name, "permission to read it is denied; check the file's permissions");
    } catch (IOException e) {
      throw Faults.ofFile(name, "cannot be read (" + e.getMessage() + "); check the path");
    }
  }

  public static void checkSize(int size, String fileName) {
    if (size > Limits.BYTES) {
      throw Faults.ofFile(fileName, "the config is larger than 4 MB; write long lists as ranges");
    }
  }

  /** The text, with its byte-order mark if it has one. */
  public static String decode(byte[] bytes, String fileName) {
    checkSize(bytes.length, fileName);
    Optional<Charset> marked = markedCharset(bytes);
    try {
      return marked.orElse(UTF_8).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      if (marked.isPresent()) {
        throw Faults.ofFile(
            fileName, "the file starts as " + marked.get() + " but is not; save it as UTF-8");
      }
      // A wrong guess can only garble a name or a comment: keys and expressions are checked.
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }

  /** Whether {@link #decode} took these bytes for Windows-1252 to arrive at this text. */
  public static boolean wasGuessed(byte[] bytes, String text) {
    return markedCharset(bytes).isEmpty() && !Arrays.equals(bytes, text.getBytes(UTF_8));
  }

  /** The encoding shown by a byte-order mark, or by the zero bytes of a first ASCII character. */
  private static Optional<Charset> markedCharset(byte[] bytes) {
    if (bytes.length < 2) {
      return Optional.empty();
    }
    int head = ByteBuffer.wrap(Arrays.copyOf(bytes, 4)).getInt();
    if (bytes.length >= 4 && (head == 0xFFFE0000 || (head & 0xFFFFFF) == 0)) {
      return Optional.of(Charset.forName("UTF-32LE"));
    } else if (head >>> 16 == 0) {
      return Optional.of(Charset.forName("UTF-32BE"));
    } else if (head >>> 16 == 0xFFFE || bytes[1] == 0) {
      return Optional.of(UTF_16LE);
    } else if (head >>> 16 == 0xFEFF || bytes[0] == 0) {
      return Optional.of(UTF_16BE);
    }
    return head >>> 8 == 0xEFBBBF ? Optional.of(UTF_8) : Optional.empty();
  }
}
