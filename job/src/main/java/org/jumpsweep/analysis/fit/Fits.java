package org.jumpsweep.analysis.fit;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jumpsweep.config.model.UserModel;

/**
 * The rows of the table {@code fits}, and the report's only way to a fit of a series. They are made
 * when asked for, since a million series may have thirty each.
 */
public final class Fits {

  /** The user's models that are a single expression, each as a bound along n. */
  public final List<Model> userBounds;

  /** In the order of their rows. */
  public final List<Model> models;

  public Fits(SpeedUps speedUps, List<UserModel> ofUser) {
    userBounds = ofUser.stream().filter(model -> !model.isSum()).map(Bound::of).toList();
    models =
        Stream.of(Models.ALL, List.<Model>of(speedUps), userBounds).flatMap(List::stream).toList();
  }

  /** A series' fit by each model that applies. */
  public List<Fit> of(Series series) {
    return by(models, List.of(series));
  }

  /** Its fit by a model that applies. */
  public Fit by(Model model, Series series) {
    return by(model, List.of(series)).get(0);
  }

  /** The fits of those series to which the model applies. */
  public List<Fit> by(Model model, List<Series> series) {
    return by(List.of(model), series);
  }

  /** Model by model. */
  public List<Fit> by(List<Model> some, List<Series> series) {
    return some.stream()
        .flatMap(model -> series.stream().filter(model::appliesTo).map(model::fit))
        .toList();
  }

  /** The paper's formula whose ratio to the runtime has the trend nearest 0. */
  public Optional<Fit> nearest(Series series) {
    List<Fit> all = new ArrayList<>(by(Models.RUNTIME_BOUNDS, List.of(series)));
    all.removeIf(fit -> fit.trend() == null || fit.cells() < series.usable().size());
    // Several formulas may grow alike; one that claims to hold here is the better description.
    if (all.stream().anyMatch(fit -> fit.inScope() && requireNonNull(fit.trend()).contains(0))) {
      all.removeIf(fit -> !fit.inScope());
    }
    return all.stream().min(comparingDouble(fit -> Math.abs(requireNonNull(fit.trend()).value())));
  }
}
