package org.jumpsweep.analysis;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;
import static org.jumpsweep.store.Invocation.State.REFUSED;
import static org.jumpsweep.text.Numbers.counted;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.jumpsweep.analysis.cell.CellEstimate;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.config.Config;
import org.jumpsweep.config.fault.ConfigException;
import org.jumpsweep.config.model.ModelTerm;
import org.jumpsweep.config.model.UserModel;
import org.jumpsweep.estimate.EstimateRequest;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Landscape;
import org.jumpsweep.stats.doubt.Doubt;
import org.jumpsweep.store.EstimateRecord;
import org.jumpsweep.store.Invocation;
import org.jumpsweep.store.Snapshot;
import org.jumpsweep.store.Verdicts;
import org.jumpsweep.sweep.ledger.CellLedger;
import org.jumpsweep.sweep.ledger.EstimateState;
import org.jumpsweep.sweep.ledger.History;
import org.jumpsweep.sweep.ledger.Ledger;
import org.jumpsweep.sweep.ledger.Stock;
import org.jumpsweep.text.Numbers;

/** The configs that were run on a folder, and what they ask for that it lacks. */
final class StoredConfigs {
  /** The latest first. */
  final List<Config> all = new ArrayList<>();

  /** By name, the models in the latest readable version of each config. */
  final Map<String, UserModel> models = new LinkedHashMap<>();

  /** The calls of {@code run} that were not refused, oldest first. */
  final List<Invocation> calls;

  /** The cells with runs still to be made, if only for a recording: whether any is absent. */
  final Map<Cell, Boolean> lacking = new HashMap<>();

  /** The cells that were run to a precision, and are not open. */
  final Map<Cell, Ledger.Stopped> stopped;

  /** In the order of cells, without the refused. */
  final List<CellEstimate> estimates;

  final Set<String> warnings = new LinkedHashSet<>();
  final Verdicts verdicts;
  private final boolean mayLackAnything;

  /** The stored cells whose function is refused, each with the reason. */
  private final SortedMap<Cell, String> refused = new TreeMap<>();

  StoredConfigs(Snapshot snapshot) {
    calls = ListUtils.selectRejected(snapshot.invocations(), call -> call.outcome() == REFUSED);
    verdicts = snapshot.requireWhole().verdicts();
    History history = new History(snapshot.invocations());
    mayLackAnything = history.hasUnknownGaps();
    Set<String> texts = new HashSet<>();
    for (int i = calls.size() - 1; i >= 0; i--) {
      if (texts.add(calls.get(i).configText())) {
        read(history, calls.get(i));
      }
    }
    Map<Ledger, String> ledgers = new LinkedHashMap<>();
    for (Invocation last : history.latest()) {
      history.readableVersions(last).stream()
          .limit(1)
          .flatMap(call -> history.config(call.configText(), call.configFile()).models().stream())
          .forEach(this::add);
      ledgers.put(history.ledger(last), last.configFile());
    }
    List<Ledger> asked = List.copyOf(ledgers.keySet());
    List<EstimateRecord> stored = new ArrayList<>();
    snapshot.scan(run -> {}, stored::add);
    Stock.of(snapshot).follow(asked, snapshot, verdicts);
    findRefused(snapshot.cells());
    Stream<CellEstimate> admitted = stored.stream().map(CellEstimate::of).filter(this::admits);
    estimates = admitted.sorted(comparing(CellEstimate::cell)).toList();
    warnOfUnmet(asked, stored);
    findLacking(asked);
    stopped = Ledger.stopped(asked);
    // The latest config comes first.
    ledgers.entrySet().stream()
        .flatMap(each -> each.getKey().beyondBudgetNotice(each.getValue()).stream())
        .findFirst()
        .ifPresent(warnings::add);
  }

  private void read(History history, Invocation call) {
    try {
      all.add(history.config(call.configText(), call.configFile()));
    } catch (ConfigException e) {
      warnings.add(
          "The stored config %s cannot be read, as when its function is refused, or an older folder's plug-in is absent. So its cells form series by value, not by rule, and unless its sweep was done, all cells count as incomplete."
              .formatted(call.configFile()));
    }
  }

  /** Another config's formula under a name that is taken is kept as "name (2)". */
  private void add(UserModel model) {
    for (int number = 1; ; number++) {
      String name = number == 1 ? model.name() : "%s (%s)".formatted(model.name(), number);
      UserModel known = models.putIfAbsent(name, new UserModel(name, model.isSum(), model.terms()));
      if (known == null || (known.isSum() == model.isSum() && texts(known).equals(texts(model)))) {
        return;
      }
    }
  }

  private static List<String> texts(UserModel model) {
    return model.terms().stream().map(ModelTerm::text).toList();
  }

  private void findLacking(List<Ledger> ledgers) {
    long missing = 0;
    for (Ledger one : ledgers) {
      missing = Math.max(missing, one.runs().missing() + one.estimates(EstimateState.MISSING));
      for (CellLedger cell : one.cells()) {
        if (cell.runs().missing() > 0) {
          lacking.merge(cell.cell(), cell.runs().absent() > 0, Boolean::logicalOr);
        }
      }
    }
    if (missing > 0) {
      warnings.add(
          "The sweep is incomplete: of the runs and estimates asked for, %s or more are still to be made."
              .formatted(Numbers.grouped(missing)));
    }
  }

  private void warnOfUnmet(List<Ledger> ledgers, List<EstimateRecord> stored) {
    stored.removeIf(one -> one.unmet().isEmpty() || one.estimate().log10Mean().isEmpty());
    Set<Cell> kept = stored.stream().map(EstimateRecord::cell).collect(toSet());
    List<CellLedger> unmet =
        ledgers.stream()
            .flatMap(ledger -> ledger.cells().stream())
            .filter(
                one -> one.estimate() == EstimateState.NOT_CONVERGED && kept.contains(one.cell()))
            .toList();
    if (!unmet.isEmpty()) {
      EstimateRequest asked = unmet.get(0).request.orElseThrow();
      warnings.add(
          "The request for an estimate was not met in %s, such as rel_error %s within max_steps %s for %s. The best value so far is kept, and the request is not tried again until it changes; raise max_steps to meet it."
              .formatted(
                  counted(unmet.stream().map(CellLedger::cell).distinct().count(), "cell"),
                  Cell.plain(asked.relError()),
                  Numbers.grouped(asked.maxSteps()),
                  unmet.get(0).cell()));
    }
  }

  /**
   * Up to version 1.2.0, values that rounding could not tell apart were tied, so what a cell with a
   * refused function holds may belong to another, flatter one.
   */
  private void findRefused(Set<Cell> stored) {
    for (Cell cell : stored.stream().filter(c -> c.function().isExpression()).sorted().toList()) {
      try {
        var unused = Landscape.of(cell);
      } catch (IllegalArgumentException refusal) {
        refused.put(cell, String.valueOf(refusal.getMessage()));
      }
    }
    if (!refused.isEmpty()) {
      Cell first = refused.firstKey();
      warnings.add(
          "The report and its tables leave out %s, since an earlier version may have tied values of the function that differ. Do not use such a cell's rows in runs or estimates. In %s, %s."
              .formatted(counted(refused.size(), "stored cell"), first, refused.get(first)));
    }
  }

  /** Whether it may enter any result. */
  boolean admits(Measurement stored) {
    return !refused.containsKey(stored.cell());
  }

  /** It is in doubt if runs are absent, or unfinished ones still await a larger budget. */
  CellSummary checked(CellSummary cell) {
    Boolean isAbsent = lacking.get(cell.cell());
    boolean lacks = isAbsent != null && (isAbsent || cell.isCensored());
    return mayLackAnything || lacks ? cell.inDoubt(Doubt.INCOMPLETE) : cell;
  }
}
