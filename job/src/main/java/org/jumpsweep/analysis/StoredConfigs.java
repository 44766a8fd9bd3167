package org.jumpsweep.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.config.CellPlan;
import org.jumpsweep.config.Config;
import org.jumpsweep.config.fault.ConfigException;
import org.jumpsweep.config.model.UserModel;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.ledger.EstimateState;
import org.jumpsweep.ledger.Ledger;
import org.jumpsweep.ledger.RunCounts;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.text.Numbers;

/** The configs that were run on a folder, and what they ask for that it lacks. */
final class StoredConfigs {
  /** The latest first. */
  private final List<Config> configs = new ArrayList<>();

  /** By name. */
  private final Map<String, UserModel> models = new LinkedHashMap<>();

  private final List<String> warnings = new ArrayList<>();
  private final Map<Cell, RunCounts> lacking = new HashMap<>();

  StoredConfigs(List<SweepRecord> sweeps, ResultsFolder folder) {
    Set<String> texts = new HashSet<>();
    Set<String> files = new HashSet<>();
    Map<String, Map<Cell, CellPlan>> latestByFile = new HashMap<>();
    for (int i = sweeps.size() - 1; i >= 0; i--) {
      SweepRecord sweep = sweeps.get(i);
      if (!texts.add(sweep.configText())) {
        files.add(sweep.configFile());
      } else {
        try {
          Config config = Config.parseStored(sweep.configText(), sweep.configFile());
          configs.add(config);
          if (files.add(sweep.configFile())) {
            config.models().forEach(model -> models.putIfAbsent(model.name(), model));
          }
          // An edited config replaces what its earlier versions asked of a cell.
          Map<Cell, CellPlan> plans =
              latestByFile.computeIfAbsent(sweep.configFile(), file -> new HashMap<>());
          config.cells().forEach(plan -> plans.putIfAbsent(plan.cell(), plan));
        } catch (ConfigException e) {
          warnings.add(
              "The stored config %s cannot be read, as when its plug-in is absent. So its cells form series by value, not by rule, and runs that are missing go unnoticed."
                  .formatted(sweep.configFile()));
        }
      }
    }
    findLacking(
        latestByFile.values().stream().map(plans -> new Ledger(plans.values())).toList(), folder);
  }

  private void findLacking(List<Ledger> ledgers, ResultsFolder folder) {
    folder.scan(
        run -> ledgers.forEach(ledger -> ledger.addRun(run)),
        estimate -> ledgers.forEach(ledger -> ledger.addEstimate(estimate)));
    long missing = 0;
    for (Ledger ledger : ledgers) {
      missing =
          Math.max(missing, ledger.runs().missing() + ledger.estimates(EstimateState.MISSING));
      ledger.cells().stream()
          .filter(cell -> cell.runs().missing() > 0)
          .forEach(
              cell -> lacking.merge(cell.cell(), cell.runs(), (a, b) -> a.absent() > 0 ? a : b));
    }
    if (missing > 0) {
      warnings.add(
          "The sweep is incomplete: of the runs and estimates asked for, %s or more are still to be made."
              .formatted(Numbers.grouped(missing)));
    }
  }

  /** The cells with runs still to be made, if only for a recording. */
  Set<Cell> cellsLackingRuns() {
    return lacking.keySet();
  }

  /** Whether runs are absent, or unfinished ones still await a larger budget. */
  boolean isIncomplete(CellSummary cell) {
    RunCounts counts = lacking.get(cell.cell());
    return counts != null && (counts.absent() > 0 || cell.isCensored());
  }

  Stream<CellPlan> plans() {
    return configs.stream()
        .flatMap(config -> StreamSupport.stream(config.cells().spliterator(), false));
  }

  /**
   * The models in the latest readable version of each config file. Of two with one name, the later.
   */
  List<UserModel> models() {
    return List.copyOf(models.values());
  }

  /** The name in the latest config that has one. */
  Optional<String> name() {
    return configs.stream().map(Config::name).filter(name -> !name.isEmpty()).findFirst();
  }

  List<String> warnings() {
    return warnings.stream().distinct().toList();
  }
}
