package org.jumpsweep.cli;

import java.math.BigDecimal;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads options' values as a config's are read: 1e6 and 20.0 are whole numbers. */
final class Converters {
  private Converters() {}

  static final class WholeLong implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      try {
        return decimal(text).longValueExact();
      } catch (ArithmeticException e) {
        throw new TypeConversionException("'" + text + "' is not a whole number of 64 bits");
      }
    }
  }

  static final class WholeInt implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      long value = new WholeLong().convert(text);
      if (value != (int) value) {
        throw new TypeConversionException("'" + text + "' is out of range");
      }
      return (int) value;
    }
  }

  static final class Decimal implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return decimal(text).doubleValue();
    }
  }

  private static BigDecimal decimal(String text) {
    try {
      return new BigDecimal(text.strip());
    } catch (NumberFormatException e) {
      throw new TypeConversionException(
          "'" + text + "' is not a number; write it like 20, 0.5 or 1e6");
    }
  }
}
