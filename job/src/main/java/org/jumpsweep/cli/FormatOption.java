package org.jumpsweep.cli;

import java.util.stream.Stream;
import org.jumpsweep.text.print.RowPrinter.Format;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** {@code --format}, for the commands that print rows. */
final class FormatOption implements ITypeConverter<Format> {
  @Option(
      names = "--format",
      paramLabel = "table|csv|json",
      converter = FormatOption.class,
      description = "Default: table.")
  Format value = Format.TABLE;

  @Override
  public Format convert(String text) {
    return Stream.of(Format.values())
        .filter(format -> format.name().equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(
            () -> new TypeConversionException("'" + text + "' is unknown; use table, csv or json"));
  }
}
