package org.jumpsweep.store.parquet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.CRC32C;

/**
 * A checksum of a whole file, in an entry of its own footer. Parquet's cover only the pages, though
 * a reader also believes the names, counts and bounds around them.
 */
final class FileChecksum {
  static final String KEY = "jumpsweep.checksum";

  private static final String LEAD = "jumpsweep-crc32c:";
  private static final int DIGITS = 8;

  /** The entry's value until the file is complete. */
  static final String BLANK = LEAD + "0".repeat(DIGITS);

  private FileChecksum() {}

  /** Fills in the digits. */
  static byte[] seal(byte[] file) {
    int at = digitsAt(file);
    System.arraycopy(digits(file, at), 0, file, at, DIGITS);
    return file;
  }

  /** False for a file of an earlier format, and a file that has a checksum must match it. */
  static boolean check(byte[] file) {
    int at = digitsAt(file);
    if (at >= 0 && !Arrays.equals(digits(file, at), Arrays.copyOfRange(file, at, at + DIGITS))) {
      throw new IllegalArgumentException("The checksum differs");
    }
    return at >= 0;
  }

  private static int digitsAt(byte[] file) {
    int lead = new String(file, ISO_8859_1).lastIndexOf(LEAD);
    return lead < 0 ? -1 : lead + LEAD.length();
  }

  private static byte[] digits(byte[] file, int at) {
    CRC32C crc = new CRC32C();
    crc.update(file, 0, at);
    crc.update(file, at + DIGITS, file.length - at - DIGITS);
    return HexFormat.of().toHexDigits((int) crc.getValue()).getBytes(ISO_8859_1);
  }
}
