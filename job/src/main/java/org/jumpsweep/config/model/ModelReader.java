package org.jumpsweep.config.model;

import static org.jumpsweep.text.Terminal.printable;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.config.fault.Price;
import org.jumpsweep.config.json.Json;
import org.jumpsweep.config.key.Keys;
import org.jumpsweep.config.values.Misreadings;
import org.jumpsweep.config.values.Scope;
import org.jumpsweep.expression.Fault;
import org.jumpsweep.expression.Spelling;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.text.Terminal;

/** Reads the key {@code models}, and holds each formula against the config's cells. */
public final class ModelReader {
  private static final int MOST_MODELS = 20;
  private static final int MOST_TERMS = 8;
  private static final int LONGEST_NAME = 60;
  private static final String EXAMPLE =
      "write {\"linear\": \"mu * n\", \"climb_and_jump\": [\"n * ln(n)\", \"4^k\"]}";

  private ModelReader() {}

  /** The models in the order given, without those that were refused. */
  public static List<UserModel> read(Json json, Place place) throws Fault {
    if (!(json instanceof Json.Members object)) {
      throw json.misplaced(EXAMPLE);
    } else if (object.members().size() > MOST_MODELS) {
      throw new Fault("there are more than 20 models; keep those that you want to compare");
    }
    List<UserModel> models = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Json.Member member : object.members()) {
      String name = member.key().strip();
      String key = place.key() + "." + Terminal.shortened(name, LONGEST_NAME);
      Place at = place.at(member.offset()).named(key);
      if (name.isEmpty() || name.length() > LONGEST_NAME || !printable(name).equals(name)) {
        at.fault("this is no name for a model; use 1 to 60 visible characters");
      } else if (Spelling.find(name, UserModel.RESERVED).isPresent()) {
        at.fault("a built-in model has this name; choose another, such as \"my_" + name + "\"");
      } else if (!names.add(name)) {
        at.fault("two models have this name; rename one");
      } else {
        boolean isSum = member.value() instanceof Json.Array;
        Optional<List<ModelTerm>> terms = member.value().read(at, ModelReader::terms);
        terms.ifPresent(its -> models.add(new UserModel(name, isSum, its)));
      }
    }
    return List.copyOf(models);
  }

  private static List<ModelTerm> terms(Json json, Place place) throws Fault {
    if (json.items().isEmpty() || json.items().size() > MOST_TERMS) {
      throw new Fault("a list has 1 to 8 terms; " + EXAMPLE);
    }
    Scope scope = Scope.of(Keys.axes());
    Map<String, ModelTerm> terms = new LinkedHashMap<>();
    for (Json entry : json.items()) {
      if (!(entry instanceof Json.Text)) {
        throw new Fault(entry.describe() + " is not an expression; " + EXAMPLE);
      }
      Place at = place.at(entry.offset());
      ModelTerm term = new ModelTerm(at, scope.number(entry, at), scope.axes());
      Misreadings.note(entry, at);
      if (terms.put(term.text(), term) != null) {
        throw new Fault("the term " + entry.describe() + " is listed twice; keep one");
      }
    }
    return List.copyOf(terms.values());
  }

  /** Refuses a model that is not positive in some cell to which it applies, or applies to none. */
  public static void check(UserModel model, Iterable<Cell> cells) {
    boolean applies = false;
    for (Cell cell : cells) {
      model
          .terms()
          .forEach(term -> term.place().charge(Price.STEP, 2L * term.formula().cost() + 4));
      if (model.appliesTo(cell)) {
        applies = true;
        for (ModelTerm term : model.terms()) {
          if (Double.isNaN(term.log10At(cell))) {
            term.place().fault("in the cell " + cell + ", " + objection(term, cell));
            return;
          }
        }
      }
    }
    if (!applies) {
      Place first = model.terms().get(0).place();
      first.fault(
          "no cell has all the parameters that the model names; name only those of one algorithm in the config");
    }
  }

  private static String objection(ModelTerm term, Cell cell) {
    return Double.isNaN(term.at(cell).sign())
        ? term.formula().failureAt(term.point(cell))
        : Fault.quote(term.text())
            + " is not positive; change the expression, or leave such cells out with \"where\"";
  }
}
