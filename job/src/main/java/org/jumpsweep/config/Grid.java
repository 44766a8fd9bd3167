package org.jumpsweep.config;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jumpsweep.config.Choices.FunctionChoice;
import org.jumpsweep.config.fault.Context;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.config.json.Json;
import org.jumpsweep.config.key.Fields;
import org.jumpsweep.config.key.Keys;
import org.jumpsweep.config.values.AxisValues;
import org.jumpsweep.config.values.Scope;
import org.jumpsweep.expression.Formula;
import org.jumpsweep.expression.Real;
import org.jumpsweep.expression.Term;
import org.jumpsweep.kernel.Algorithm;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Objective;

/** One grid for one algorithm and one function, with stand-ins for what was refused. */
final class Grid {
  private static final Formula ALWAYS =
      new Formula(Formula.of(BigDecimal.ONE).root(), "", Set.of(), 0);
  private static final Formula UNDECIDED =
      new Formula(new Term.Literal(BigDecimal.ZERO, Real.UNDEFINED), "", Set.of(), 1);

  final Fields fields;
  final Place place;
  final Algorithm algorithm;
  final FunctionChoice function;

  /** In the order in which expressions may name them. */
  final List<Axis> axes;

  /** The index among the axes of Jump's width; negative if it has none. */
  final int width;

  final List<AxisValues> values = new ArrayList<>();

  /** The condition. It is undefined everywhere if it was refused. */
  final Formula where;

  private final Fields top;

  Grid(Fields top, Fields fields, AlgorithmChoice choice, FunctionChoice function) {
    this.top = top;
    this.fields = fields;
    this.function = function;
    place = fields.place(Keys.GRID);
    algorithm = choice.algorithm();
    Set<Axis> given = new HashSet<>(algorithm.parameters());
    given.removeIf(it -> !fields.mentions(it.name()) && !choice.stated().containsKey(it.name()));
    axes = new ArrayList<>(Defaults.axesOf(algorithm));
    axes.removeIf(
        it ->
            !it.isRequired() && !given.contains(it) && Defaults.of(algorithm, it, given).isEmpty());
    if (!function.function().needsK()) {
      axes.set(axes.indexOf(Axis.K), Axis.K.withDefault("1"));
    }
    boolean hasWidth =
        function.function().isJump()
            && fields.mentions(Objective.WIDTH.name())
            && !Defaults.takes(algorithm, Objective.WIDTH);
    width = hasWidth ? axes.indexOf(Axis.K) + 1 : -1;
    if (hasWidth) {
      axes.add(width, Objective.WIDTH);
    }
    axes.forEach(axis -> values.add(read(axis, choice, given)));
    Formula otherwise = fields.mentions(Keys.WHERE) ? UNDECIDED : ALWAYS;
    where = fields.read(Keys.WHERE, Scope.of(axes)::condition).orElse(otherwise);
  }

  private AxisValues read(Axis axis, AlgorithmChoice choice, Set<Axis> given) {
    Fields source = axis.equals(Axis.START) ? nearest(axis.name()) : fields;
    String stated = choice.stated().get(axis.name());
    Place at = stated == null ? source.place(axis.name()) : choice.place();
    Scope scope = new Scope(axes, axes.indexOf(axis));
    Json.Reader<AxisValues> reader = (json, its) -> AxisValues.read(json, its, scope);
    if (source.mentions(axis.name())
        && (Defaults.takes(algorithm, axis) || axis.equals(Objective.WIDTH))) {
      if (stated != null) {
        at.fault(axis + " is given twice, in the label and as a key; keep one");
      }
      return source.read(axis.name(), reader).orElse(AxisValues.unknown(at));
    }
    Optional<String> text =
        Optional.ofNullable(stated).or(() -> Defaults.of(algorithm, axis, given));
    if (text.isEmpty()) {
      String what = at.context().origin == Context.Origin.OPTIONS ? "option" : "key";
      String who = algorithm.parameters().contains(axis) ? algorithm.name() : "every grid";
      at.fault("the %s is missing; %s needs %s, %s".formatted(what, who, axis, axis.range()));
    }
    return text.flatMap(its -> new Json.Text(at.offset(), its).read(at, reader))
        .orElse(AxisValues.unknown(at));
  }

  /** The grid, or else the top of the config if that has the key. */
  Fields nearest(String key) {
    return !fields.mentions(key) && top.mentions(key) ? top : fields;
  }
}
