package org.jumpsweep.config;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jumpsweep.config.expression.Formula;
import org.jumpsweep.config.expression.Formulas;
import org.jumpsweep.config.expression.Real;
import org.jumpsweep.config.expression.Scope;
import org.jumpsweep.config.expression.Term;
import org.jumpsweep.config.fault.Effort;
import org.jumpsweep.config.fault.Fault;
import org.jumpsweep.config.fault.Faults;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.config.json.Json;
import org.jumpsweep.config.key.Fields;
import org.jumpsweep.config.key.Keys;
import org.jumpsweep.config.values.AxisValues;
import org.jumpsweep.config.values.Items;
import org.jumpsweep.kernel.Algorithm;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Variant;

/** Reads one object under {@code grid}. */
final class GridReader {
  private static final Formula UNDECIDED =
      new Formula(new Term.Literal(BigDecimal.ZERO, Real.UNDEFINED), "", Set.of(), 1);

  private final Fields top;
  private final Fields fields;
  private final Place place;
  private final Formulas formulas;
  private final Items items;
  private final Effort effort;
  private final Faults faults;

  GridReader(
      Fields top, Fields fields, Formulas formulas, Items items, Effort effort, Faults faults) {
    this.top = top;
    this.fields = fields;
    this.place = fields.place(Keys.GRID);
    this.formulas = formulas;
    this.items = items;
    this.effort = effort;
    this.faults = faults;
  }

  Grid read(Settings settings, int faultsBefore) {
    Algorithm algorithm = Algorithms.find(Variant.ALGORITHM_1.name()).orElseThrow();
    Set<Axis> given = new HashSet<>(algorithm.parameters());
    given.removeIf(axis -> !fields.mentions(axis.name()));
    List<Axis> axes =
        Defaults.axesOf(algorithm).stream()
            .filter(
                axis ->
                    axis.isRequired()
                        || given.contains(axis)
                        || Defaults.of(algorithm, axis, given).isPresent())
            .toList();
    List<AxisValues> values = new ArrayList<>();
    for (Axis axis : axes) {
      values.add(values(algorithm, given, new Scope(axes, axes.indexOf(axis))));
    }
    Fields nearest = nearest(Keys.ESTIMATE);
    if (!nearest.mentions(Keys.ESTIMATE) || nearest.isFalse(Keys.ESTIMATE)) {
      fields.require(Keys.SEED, "add \"seed\": {\"from\": 1, \"to\": 100}, or an \"estimate\"");
    }
    Scope scope = Scope.of(axes);
    GridRequest request = new GridRequest(fields.place(Keys.SEED), settings, effort);
    fields.read(Keys.SEED, (json, at) -> request.addSeeds(json, items, scope));
    Optional<Formula> where =
        fields
            .read(Keys.WHERE, (json, at) -> formulas.condition(json, at, scope))
            .or(() -> Optional.of(UNDECIDED).filter(refused -> fields.mentions(Keys.WHERE)));
    boolean complete = faults.count() == faultsBefore;
    return new Grid(
        place, algorithm, axes, values, where, fields.place(Keys.WHERE), request, complete);
  }

  /** The values of the first axis that the scope does not know. */
  private AxisValues values(Algorithm algorithm, Set<Axis> given, Scope scope) {
    Axis axis = scope.axes().get(scope.known());
    Fields source = nearest(axis.name());
    Place at = source.place(axis.name());
    Fields.Reader<AxisValues> reader = (json, where) -> items.axis(json, where, scope);
    if (source.mentions(axis.name()) && Defaults.takes(algorithm, axis)) {
      return source.read(axis.name(), reader).orElseGet(() -> AxisValues.unknown(at));
    }
    Optional<String> text = Defaults.of(algorithm, axis, given);
    try {
      if (text.isEmpty()) {
        throw new Fault(
            "the key is missing; %s needs %s, %s"
                .formatted(
                    algorithm.parameters().contains(axis) ? algorithm.name() : "every grid",
                    axis,
                    axis.range()));
      }
      return reader.read(new Json.Text(at.offset(), text.get()), at);
    } catch (Fault fault) {
      faults.add(at, fault.text());
      return AxisValues.unknown(at);
    }
  }

  /** The grid, or else the top of the config if that has the key. */
  private Fields nearest(String key) {
    return !fields.mentions(key) && top.mentions(key) ? top : fields;
  }
}
