package org.jumpsweep.config;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jumpsweep.config.fault.Context;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.config.json.Json;
import org.jumpsweep.config.key.Fields;
import org.jumpsweep.config.key.Keys;
import org.jumpsweep.config.values.AxisValues;
import org.jumpsweep.config.values.Bounds;
import org.jumpsweep.config.values.Formulas;
import org.jumpsweep.config.values.Item;
import org.jumpsweep.config.values.Items;
import org.jumpsweep.config.values.Scope;
import org.jumpsweep.expression.Fault;
import org.jumpsweep.expression.Formula;
import org.jumpsweep.expression.Real;
import org.jumpsweep.expression.Term;
import org.jumpsweep.kernel.Algorithm;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Objective;
import org.jumpsweep.kernel.Probe;

/** Reads one object under {@code grid}. */
final class GridReader {
  private static final Formula UNDECIDED =
      new Formula(new Term.Literal(BigDecimal.ZERO, Real.UNDEFINED), "", Set.of(), 1);

  private static final Bounds BUDGET = Bounds.count(Keys.MAX_EVALUATIONS);
  private static final Formula DEFAULT_BUDGET =
      Formula.of(BigDecimal.valueOf(Config.DEFAULT_MAX_EVALUATIONS));

  private final Fields top;
  private final Fields fields;
  private final Place place;

  /** One for all of the object's algorithms, which race each other. */
  private final Optional<Goal> goal;

  GridReader(Fields top, Fields fields) {
    this.top = top;
    this.fields = fields;
    this.place = fields.place(Keys.GRID);
    goal =
        fields
            .read(Keys.RUNS, (json, at) -> json)
            .filter(Json.Members.class::isInstance)
            .map(json -> Goal.read((Json.Members) json, fields.place(Keys.RUNS)));
  }

  /** Hands on one grid for each of the object's algorithms and functions. */
  void read(Settings given, int faultsBefore, Consumer<Grid> grids) {
    int before = place.context().faults();
    List<AlgorithmChoice> choices = AlgorithmChoice.of(fields);
    List<FunctionChoice> functions = FunctionChoice.of(fields);
    Settings settings =
        AlgorithmChoice.takeLambda(choices, fields) ? given : given.withLambdaOf(fields);
    // Otherwise a key may be meant for an algorithm that was refused.
    if (place.context().faults() == before && !choices.isEmpty() && !functions.isEmpty()) {
      FunctionChoice.refuseUnusedWidth(functions, choices, fields);
      AlgorithmChoice.refuseUnused(choices, fields);
      settings.checkRecorded(
          fields,
          choices.stream().map(AlgorithmChoice::algorithm),
          functions.stream().map(FunctionChoice::function));
    }
    for (FunctionChoice function : functions) {
      choices.forEach(choice -> grids.accept(grid(choice, function, settings, faultsBefore)));
    }
  }

  private Grid grid(
      AlgorithmChoice choice, FunctionChoice function, Settings settings, int faultsBefore) {
    Algorithm algorithm = choice.algorithm();
    Set<Axis> given = new HashSet<>(algorithm.parameters());
    given.removeIf(
        axis -> !fields.mentions(axis.name()) && !choice.stated().containsKey(axis.name()));
    List<Axis> axes =
        Defaults.axesOf(algorithm).stream()
            .filter(
                axis ->
                    axis.isRequired()
                        || given.contains(axis)
                        || Defaults.of(algorithm, axis, given).isPresent())
            .collect(Collectors.toCollection(ArrayList::new));
    if (!function.function().needsK()) {
      axes.set(axes.indexOf(Axis.K), Axis.K.withDefault("1"));
    }
    boolean hasWidth =
        function.function().isJump()
            && fields.mentions(Objective.WIDTH.name())
            && !Defaults.takes(algorithm, Objective.WIDTH);
    int width = hasWidth ? axes.indexOf(Axis.K) + 1 : -1;
    if (hasWidth) {
      axes.add(width, Objective.WIDTH);
    }
    List<AxisValues> values = new ArrayList<>();
    for (Axis axis : axes) {
      values.add(values(choice, given, new Scope(axes, axes.indexOf(axis))));
    }
    if (settings.recorded().contains(Probe.PROGRESS) && !algorithm.recordsProgress()) {
      place.note(
          algorithm.name()
              + " is run without \"progress\", since that plug-in "
              + Settings.KEEPS_NO_LOG);
    }
    Scope scope = Scope.of(axes);
    GridRequest request = request(algorithm, settings, scope);
    Optional<Formula> where =
        fields
            .read(Keys.WHERE, (json, at) -> Formulas.condition(json, at, scope))
            .or(() -> Optional.of(UNDECIDED).filter(refused -> fields.mentions(Keys.WHERE)));
    boolean complete = place.context().faults() == faultsBefore;
    return new Grid(
        place,
        algorithm,
        function,
        width,
        axes,
        values,
        where,
        fields.place(Keys.WHERE),
        request,
        complete);
  }

  private GridRequest request(Algorithm algorithm, Settings settings, Scope scope) {
    Item.Single budget =
        nearest(Keys.MAX_EVALUATIONS)
            .read(Keys.MAX_EVALUATIONS, (json, at) -> Items.single(json, at, BUDGET, scope))
            .orElse(new Item.Single(place, BUDGET, DEFAULT_BUDGET));
    GridRequest request =
        new GridRequest(
            fields.place(fields.has(Keys.RUNS) ? Keys.RUNS : Keys.SEED),
            budget,
            settings.probes().filter(probe -> Settings.canRecord(algorithm, probe)),
            settings.estimate());
    fields.read(Keys.SEED, (json, at) -> request.addSeeds(json, scope));
    goal.ifPresentOrElse(
        request::setGoal,
        () -> fields.read(Keys.RUNS, (json, at) -> request.setRuns(count(json, at, scope))));
    Fields estimate = nearest(Keys.ESTIMATE);
    if (fields.has(Keys.RUNS) && fields.has(Keys.SEED)) {
      fields
          .place(Keys.RUNS)
          .fault(
              "the grid has both \"runs\" and \"seed\"; keep \"runs\" for the seeds from 1 on, or give \"seed\" a range with one seed for each run");
    } else if (!fields.mentions(Keys.RUNS)
        && (!estimate.mentions(Keys.ESTIMATE) || estimate.isFalse(Keys.ESTIMATE))) {
      fields.require(Keys.SEED, "add \"runs\": 100 for the seeds 1 to 100, or an \"estimate\"");
    }
    return request;
  }

  private static Item.Single count(Json json, Place place, Scope scope) throws Fault {
    if (json instanceof Json.Text text && text.text().matches("0?\\.\\d+|[\\d. ]+%")) {
      throw new Fault("this is a number of runs; for ±5 % write \"runs\": {\"precision\": 0.05}");
    }
    return Items.single(json, place, Bounds.RUNS, scope);
  }

  /** The values of the first axis that the scope does not know. */
  private AxisValues values(AlgorithmChoice choice, Set<Axis> given, Scope scope) {
    Algorithm algorithm = choice.algorithm();
    Axis axis = scope.axes().get(scope.known());
    Fields source = axis.equals(Axis.START) ? nearest(axis.name()) : fields;
    String stated = choice.stated().get(axis.name());
    Place at = stated == null ? source.place(axis.name()) : choice.place();
    Fields.Reader<AxisValues> reader = (json, where) -> Items.axis(json, where, scope);
    if (source.mentions(axis.name())
        && (Defaults.takes(algorithm, axis) || axis.equals(Objective.WIDTH))) {
      if (stated != null) {
        at.fault(axis + " is given twice, in the label and as a key; keep one");
      }
      return source.read(axis.name(), reader).orElseGet(() -> AxisValues.unknown(at));
    }
    Optional<String> text =
        Optional.ofNullable(stated).or(() -> Defaults.of(algorithm, axis, given));
    try {
      if (text.isEmpty()) {
        throw new Fault(
            "the %s is missing; %s needs %s, %s"
                .formatted(
                    at.context().origin == Context.Origin.OPTIONS ? "option" : "key",
                    algorithm.parameters().contains(axis) ? algorithm.name() : "every grid",
                    axis,
                    axis.range()));
      }
      return reader.read(new Json.Text(at.offset(), text.get()), at);
    } catch (Fault fault) {
      at.fault(fault.text());
      return AxisValues.unknown(at);
    }
  }

  /** The grid, or else the top of the config if that has the key. */
  private Fields nearest(String key) {
    return !fields.mentions(key) && top.mentions(key) ? top : fields;
  }
}
