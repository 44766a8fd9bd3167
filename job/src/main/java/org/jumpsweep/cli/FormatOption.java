package org.jumpsweep.cli;

import org.jumpsweep.text.print.RowPrinter.Format;
import picocli.CommandLine.Option;

/** {@code --format}, for the commands that print rows. */
final class FormatOption {
  @Option(names = "--format", paramLabel = "table|csv|json", description = "Default: table.")
  Format value = Format.TABLE;
}
