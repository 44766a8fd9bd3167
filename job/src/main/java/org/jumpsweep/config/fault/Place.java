package org.jumpsweep.config.fault;

import java.util.List;
import org.jumpsweep.expression.Fault;
import org.jumpsweep.expression.Formula;
import org.jumpsweep.expression.Names;

/**
 * Where in a config something stands. Whoever reads it there reports and pays through its place.
 *
 * @param offset the index of its first character
 * @param key the key it belongs to, or empty
 */
public record Place(Context context, int offset, String key) {
  /** The place of a part of this key's value. */
  public Place at(int partOffset) {
    return new Place(context, partOffset, key);
  }

  /** The same place under another name. */
  public Place named(String otherKey) {
    return new Place(context, offset, otherKey);
  }

  /** Records a fault. Reading goes on, so that one refusal names them all. */
  public void fault(String text) {
    context.add(this, text);
  }

  /** The refusal for a fault after which reading cannot go on, with the faults before it. */
  public ConfigException fatal(String text) {
    fault(text);
    return context.refusal();
  }

  /** Remarks on a value that is accepted. */
  public void note(String text) {
    if (takesNote()) {
      context.notes.put(this, text);
    }
  }

  /** A place keeps its first note, and a config its first few. */
  public boolean takesNote() {
    return context.notes.size() < Limits.NOTES && !context.notes.containsKey(this);
  }

  /** Each expression is parsed, and paid for, only once. */
  public Formula formula(String text, Names names) throws Fault {
    Formula formula = context.parsed.get(List.of(text, names));
    if (formula == null) {
      charge(Price.CHARACTER, Math.min(text.length(), Formula.LONGEST));
      formula = Formula.parse(text, names);
      context.parsed.put(List.of(text, names), formula);
    }
    return formula;
  }

  /** Pays for so many units of work, and refuses a config that has had too much. */
  public void charge(Price price, long units) {
    context.spent += price.steps * units;
    if (context.spent > Limits.EFFORT) {
      throw fatal(
          "the config takes more than 50,000,000 steps to expand; use shorter expressions, fewer"
              + " cells or fewer overlapping ranges");
    }
  }
}
