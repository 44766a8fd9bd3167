package org.jumpsweep.sweep.ledger;

import static org.jumpsweep.text.Numbers.counted;
import static org.jumpsweep.text.Numbers.grouped;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jumpsweep.store.Invocation;
import org.jumpsweep.store.Invocation.State;
import org.jumpsweep.store.Snapshot;
import org.jumpsweep.text.Terminal;

/** A folder's state, set against the latest version of each config that was run on it. */
public final class Status {
  private static final int LISTED_CELLS = 20;

  private final List<String> lines = new ArrayList<>();
  private final boolean listsAll;

  /**
   * The state of a snapshot, beside which the active process may be sweeping.
   *
   * @param listsAll every cell of each config, and not only the first that lack something
   */
  public Status(Snapshot snapshot, Optional<String> active, boolean listsAll) {
    this.listsAll = listsAll;
    List<Invocation> calls = snapshot.invocations();
    History history = new History(calls);
    List<Invocation> latest = History.distinct(history.latest());
    Collections.reverse(latest);
    Map<Invocation, Ledger> ledgers = new LinkedHashMap<>();
    latest.stream()
        .filter(call -> history.obstacle(call).isEmpty())
        .forEach(call -> ledgers.put(call, history.ledger(List.of(call))));
    Stock stock = Stock.of(snapshot);
    if (snapshot.damaged().isEmpty()) {
      stock.follow(ledgers.values(), snapshot, snapshot.verdicts());
    } else {
      ledgers.values().forEach(ledger -> ledger.enter(stock));
    }

    addFolder(snapshot, stock, active);
    for (Invocation call : latest) {
      boolean mayRun = active.isPresent() && call.equals(calls.get(calls.size() - 1));
      addHeading(call, call.outcome() == State.RUNNING && !mayRun ? State.KILLED : call.outcome());
      Ledger ledger = ledgers.get(call);
      if (ledger == null) {
        lines.add("  This config cannot be read here, so what it lacks is unknown:");
        history.obstacle(call).orElseThrow().lines().forEach(line -> lines.add("    " + line));
      } else {
        addTotals(ledger);
        ledger.beyondBudgetNotice(call.configFile()).ifPresent(notice -> lines.add("  " + notice));
        addCells(ledger);
      }
    }
    if (active.isEmpty() && !ledgers.values().stream().allMatch(Ledger::isComplete)) {
      lines.addAll(List.of("", "`jumpsweep run CONFIG --out DIR` makes what is missing."));
    }
  }

  public Stream<String> lines() {
    return lines.stream().map(Terminal::printable);
  }

  private void addFolder(Snapshot snapshot, Stock stock, Optional<String> active) {
    lines.add(
        "%s holds %s (%s solved, %s censored)%s."
            .formatted(
                snapshot.location(),
                counted(stock.runs, "run"),
                grouped(stock.solved),
                grouped(stock.runs - stock.solved),
                stock.estimates.isEmpty()
                    ? ""
                    : " and " + counted(stock.estimates.size(), "estimate")));
    if (active.isPresent()) {
      lines.add(
          "A sweep is running (" + active.get() + "); its last few seconds are not stored yet.");
    } else if (snapshot.invocations().isEmpty() && snapshot.unfinishedMerge().isEmpty()) {
      lines.add(
          "No config is recorded, so what is missing is unknown. Repeat the command that began this folder.");
    }
    snapshot.unfinishedMerge().ifPresent(lines::add);
    for (String name : snapshot.mixed()) {
      lines.add("Files of two versions of " + name + " are mixed; `jumpsweep report` names one.");
    }
    snapshot.damaged().forEach(name -> lines.add("Damaged, and counted as missing: " + name));
  }

  private void addHeading(Invocation call, State outcome) {
    Instant started = call.started().truncatedTo(ChronoUnit.SECONDS);
    String why = call.message().isEmpty() ? "" : " (" + call.message() + ")";
    lines.add("");
    lines.add("%s, started %s: %s%s".formatted(call.configFile(), started, outcome.label(), why));
    call.filter().ifPresent(its -> lines.add("  merged only where " + its.where()));
  }

  private void addTotals(Ledger ledger) {
    if (ledger.runs().total() > 0) {
      lines.add("  runs: " + describe(ledger.runs()));
    }
    long goals = ledger.cells().stream().filter(cell -> !cell.goals.isEmpty()).count();
    if (goals > 0) {
      String open = grouped(ledger.cells().stream().filter(CellLedger::isOpen).count());
      lines.add("  to a precision: %s of %s still open".formatted(open, counted(goals, "cell")));
    }
    long asked = ledger.estimatesAsked();
    if (asked > 0) {
      long missing = ledger.estimates(EstimateState.MISSING);
      String failed = grouped(ledger.estimates(EstimateState.NOT_CONVERGED));
      lines.add(
          "  estimates: %s of %s done (%s not converged), %s missing"
              .formatted(grouped(asked - missing), grouped(asked), failed, grouped(missing)));
    }
  }

  private void addCells(Ledger ledger) {
    List<CellLedger> cells =
        ledger.cells().stream().filter(cell -> listsAll || lacksSomething(cell)).toList();
    List<CellLedger> shown = cells.stream().limit(listsAll ? cells.size() : LISTED_CELLS).toList();
    int width = shown.stream().mapToInt(each -> each.cell().toString().length()).max().orElse(0);
    for (CellLedger each : shown) {
      StringJoiner parts = new StringJoiner("; ");
      if (each.runs().total() > 0) {
        parts.add(describe(each.runs()));
      }
      each.rounds.forEach(its -> parts.add(its.describe()));
      switch (each.estimate()) {
        case MISSING -> parts.add("estimate missing");
        case CONVERGED -> parts.add("estimate done");
        case NOT_CONVERGED -> parts.add("estimate not converged");
        case NOT_ASKED -> {}
      }
      lines.add("    " + StringUtils.rightPad(each.cell().toString(), width + 2) + parts);
    }
    if (cells.size() > shown.size()) {
      lines.add("    and " + counted(cells.size() - shown.size(), "more cell") + " (see --all)");
    }
  }

  private static boolean lacksSomething(CellLedger cell) {
    return cell.runs().solved() < cell.runs().total()
        || cell.isOpen()
        || cell.rounds.stream()
            .anyMatch(its -> its.stop == StopReason.MAX || its.stop == StopReason.DOUBT)
        || cell.estimate() == EstimateState.MISSING
        || cell.estimate() == EstimateState.NOT_CONVERGED;
  }

  private static String describe(RunCounts runs) {
    String outdated = " (%s stored with a smaller budget or without a recording)";
    return "%s of %s done (%s censored), "
            .formatted(grouped(runs.done()), grouped(runs.total()), grouped(runs.censored()))
        + grouped(runs.missing())
        + " missing"
        + (runs.outdated() > 0 ? outdated.formatted(grouped(runs.outdated())) : "");
  }
}
