package org.jumpsweep.theory;

import java.util.Arrays;

/** A row of {@link Wide} numbers, zero until added to, that grows on demand. */
final class WideRow {
  private double[] mantissas = new double[0];
  private int[] scales = new int[0];

  /** Entry i is C(bits, i), up to i = {@code most}. */
  static WideRow binomials(int bits, int most) {
    WideRow row = new WideRow();
    row.reserve(Math.min(bits, most) + 1);
    for (int i = 0; i < row.scales.length; i++) {
      row.add(i, i == 0 ? Wide.ONE : row.get(i - 1).times(Wide.of((bits - i + 1.0) / i)));
    }
    return row;
  }

  Wide get(int column) {
    return column < scales.length ? new Wide(mantissas[column], scales[column]) : Wide.ZERO;
  }

  void add(int column, Wide value) {
    if (column >= scales.length) {
      reserve(column + 1 + column / 8);
    }
    Wide sum = get(column).plus(value);
    mantissas[column] = sum.mantissa();
    scales[column] = sum.scale();
  }

  /** Adds a multiple of the first {@code columns} entries of another row. */
  void addMultiple(Wide factor, WideRow other, int columns) {
    int end = Math.min(columns, other.scales.length);
    reserve(end);
    for (int column = 0; column < end; column++) {
      double product = factor.mantissa() * other.mantissas[column];
      int scale = factor.scale() + other.scales[column];
      double sum = mantissas[column] + product;
      if (scale == scales[column] && sum >= Wide.LOW && sum < Wide.HIGH) {
        mantissas[column] = sum;
      } else if (product != 0) {
        add(column, Wide.of(product, scale));
      }
    }
  }

  void reserve(int columns) {
    if (columns > scales.length) {
      mantissas = Arrays.copyOf(mantissas, columns);
      scales = Arrays.copyOf(scales, columns);
    }
  }
}
