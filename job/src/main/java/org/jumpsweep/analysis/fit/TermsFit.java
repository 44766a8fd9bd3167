package org.jumpsweep.analysis.fit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.config.model.ModelTerm;
import org.jumpsweep.config.model.UserModel;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.stats.SumFit;

/**
 * A user's list of terms held against a family: its rows in {@code terms}.
 *
 * @param cells those that entered the fit: they are usable, and every term is positive in them
 * @param sum null unless there are more such cells than terms
 */
public record TermsFit(
    UserModel model, Family family, List<Measurement> cells, @Nullable SumFit sum) {

  /**
   * The cells of one source that share the algorithm, the function, the start and the rules for all
   * axes but n and k.
   *
   * @param name its name in tables, such as {@code mu=8*k chi=1 p_c=1 start=uniform}
   * @param series its series along n, one or more
   */
  public record Family(String name, List<Series> series) {
    /** Each cell once, though two rules for k may both give it. */
    public List<Measurement> cells() {
      return series.stream().flatMap(one -> one.cells().stream()).distinct().toList();
    }
  }

  /** The fit of each list of terms to each family that has the parameters which it names. */
  public static List<TermsFit> all(List<UserModel> models, List<Series> alongN) {
    List<TermsFit> fits = new ArrayList<>();
    for (UserModel model : models.stream().filter(UserModel::isSum).toList()) {
      alongN.stream()
          .filter(series -> model.appliesTo(series.first()))
          .collect(groupingBy(Series::family, LinkedHashMap::new, toList()))
          .forEach((name, series) -> fits.add(of(model, new Family(name, series))));
    }
    return fits;
  }

  private static TermsFit of(UserModel model, Family family) {
    List<Measurement> cells =
        family.cells().stream()
            .filter(Measurement::isUsable)
            .filter(m -> Arrays.stream(log10Terms(model, m.cell())).allMatch(Double::isFinite))
            .toList();
    SumFit sum =
        cells.size() > model.terms().size()
            ? SumFit.of(
                cells.stream().map(m -> log10Terms(model, m.cell())).toArray(double[][]::new),
                cells.stream().map(Measurement::log10Runtime).toList())
            : null;
    return new TermsFit(model, family, cells, sum);
  }

  private static double[] log10Terms(UserModel model, Cell cell) {
    return model.terms().stream().mapToDouble(term -> term.log10At(cell)).toArray();
  }

  /** The model's name. */
  public String name() {
    return model.name();
  }

  /** In the order of the constants. */
  public List<Summand> terms() {
    return IntStream.range(0, model.terms().size()).mapToObj(i -> new Summand(this, i)).toList();
  }

  /** One term of a list, as it is fitted to a family: a row of {@code terms}. */
  public record Summand(TermsFit fit, int index) {
    public String text() {
      return fit.model.terms().get(index).text();
    }

    /** Any series of the family, which has the family's rules. */
    public Series series() {
      return fit.family.series().get(0);
    }

    public @Nullable Interval log10Constant() {
      return fit.sum == null ? null : fit.sum.log10Constants().get(index);
    }

    /** Whether the cells tell its constant from 0. */
    public boolean isAboveZero() {
      return Double.isFinite(requireNonNull(log10Constant()).lo());
    }

    /** Whether it names an axis and yet has one value in all cells. */
    public boolean neverVaries() {
      ModelTerm term = fit.model.terms().get(index);
      return text().matches(".*\\b(n|k|mu|chi|p_c)\\b.*")
          && fit.cells.stream().mapToDouble(m -> term.log10At(m.cell())).distinct().count() == 1;
    }
  }

  public int cellsLeftOut() {
    return family.cells().size() - cells.size();
  }

  /** log10 of the fitted sum at a cell; NaN if there is none. */
  public double log10Fitted(Cell cell) {
    return sum == null ? Double.NaN : sum.log10At(log10Terms(model, cell));
  }
}
