package org.jumpsweep.sweep.ledger;

import static org.jumpsweep.text.Numbers.counted;
import static org.jumpsweep.text.Numbers.grouped;
import static org.jumpsweep.text.Terminal.printable;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.commons.lang3.StringUtils;
import org.jumpsweep.config.fault.ConfigException;
import org.jumpsweep.store.Invocation;
import org.jumpsweep.store.Invocation.State;
import org.jumpsweep.store.Snapshot;

/** A folder's state, set against the latest version of each config that was run on it. */
public final class Status {
  private static final int LISTED_CELLS = 20;

  private final Snapshot snapshot;
  private final Optional<String> active;
  private final List<Invocation> invocations;
  private final Map<Invocation, Ledger> ledgers = new LinkedHashMap<>();
  private final List<Invocation> latest;

  /** Why a config cannot be read, such as that its algorithm's plug-in is absent. */
  private final Map<Invocation, String> unreadable = new HashMap<>();

  private final Stock stock;

  /** The state of a snapshot, beside which this process may be sweeping. */
  public Status(Snapshot snapshot, Optional<String> active) {
    this.snapshot = snapshot;
    this.active = active;
    invocations = snapshot.invocations();
    History history = new History(invocations);
    latest = History.distinct(history.latest());
    Collections.reverse(latest);
    for (Invocation last : latest) {
      try {
        ledgers.put(last, history.ledger(List.of(last)));
      } catch (ConfigException e) {
        unreadable.put(last, String.valueOf(e.getMessage()));
      }
    }
    stock = Stock.of(snapshot);
    if (snapshot.damaged().isEmpty()) {
      stock.follow(ledgers.values(), snapshot, snapshot.verdicts());
    } else {
      ledgers.values().forEach(ledger -> ledger.enter(stock));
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

  /** The totals, and for each config the first cells that lack something. */
  public String summary() {
    return text(Status::lacksSomething, LISTED_CELLS);
  }

  /** The totals, and every cell of each config. */
  public String inFull() {
    return text(cell -> true, Integer.MAX_VALUE);
  }

  private String text(Predicate<CellLedger> listed, int limit) {
    List<String> lines = new ArrayList<>();
    Consumer<String> say = line -> lines.add(printable(line));
    String estimates =
        stock.estimates.isEmpty() ? "" : " and " + counted(stock.estimates.size(), "estimate");
    say.accept(
        "%s holds %s (%s solved, %s censored)%s."
            .formatted(
                snapshot.location(),
                counted(stock.runs, "run"),
                grouped(stock.solved),
                grouped(stock.runs - stock.solved),
                estimates));
    active.ifPresent(
        holder ->
            say.accept(
                "A sweep is running (" + holder + "); its last few seconds are not stored yet."));
    snapshot.unfinishedMerge().ifPresent(say);
    if (invocations.isEmpty() && active.isEmpty() && snapshot.unfinishedMerge().isEmpty()) {
      say.accept(
          "No config is recorded, so what is missing is unknown. Repeat the command that began this folder.");
    }
    for (String name : snapshot.mixed()) {
      say.accept("Files of two versions of " + name + " are mixed; `jumpsweep report` names one.");
    }
    snapshot.damaged().forEach(name -> say.accept("Damaged, and counted as missing: " + name));
    for (Invocation call : latest) {
      List.of("", heading(call)).forEach(say);
      call.filter().ifPresent(its -> say.accept("  merged only where " + its.where()));
      Ledger ledger = ledgers.get(call);
      if (ledger == null) {
        say.accept("  This config cannot be read here, so what it lacks is unknown:");
        unreadable.getOrDefault(call, "").lines().forEach(line -> say.accept("    " + line));
      } else {
        addTotals(ledger, lines);
        ledger.beyondBudgetNotice(call.configFile()).ifPresent(notice -> say.accept("  " + notice));
        addCells(ledger.cells().stream().filter(listed).toList(), limit, lines);
      }
    }
    if (active.isEmpty() && !ledgers.values().stream().allMatch(Ledger::isComplete)) {
      lines.addAll(List.of("", "`jumpsweep run CONFIG --out DIR` makes what is missing."));
    }
    return String.join(System.lineSeparator(), lines) + System.lineSeparator();
  }

  private String heading(Invocation call) {
    boolean mayRun = active.isPresent() && call.equals(invocations.get(invocations.size() - 1));
    State outcome = call.outcome() == State.RUNNING && !mayRun ? State.KILLED : call.outcome();
    Instant started = call.started().truncatedTo(ChronoUnit.SECONDS);
    return "%s, started %s: %s".formatted(call.configFile(), started, outcome.label())
        + (call.message().isEmpty() ? "" : " (" + call.message() + ")");
  }

  private static void addTotals(Ledger ledger, List<String> lines) {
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

  private static void addCells(List<CellLedger> cells, int limit, List<String> lines) {
    List<CellLedger> shown = cells.subList(0, Math.min(limit, cells.size()));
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
    if (cells.size() > limit) {
      lines.add("    and %s (see --all)".formatted(counted(cells.size() - limit, "more cell")));
    }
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
