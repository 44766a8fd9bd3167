package org.jumpsweep.sweep.ledger;

import static org.jumpsweep.text.Numbers.counted;
import static org.jumpsweep.text.Numbers.grouped;
import static org.jumpsweep.text.Terminal.printable;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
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

  private final List<String> damaged;
  private final Stock stock;

  /** The state of a snapshot, beside which this process may be sweeping. */
  public Status(Snapshot snapshot, Optional<String> active) {
    this.snapshot = snapshot;
    this.active = active;
    invocations = snapshot.invocations();
    History history = new History(invocations);
    latest = new ArrayList<>(History.distinct(history.latest()));
    Collections.reverse(latest);
    for (Invocation last : latest) {
      try {
        ledgers.put(last, history.ledger(List.of(last)));
      } catch (ConfigException e) {
        unreadable.put(last, String.valueOf(e.getMessage()));
      }
    }
    damaged = snapshot.damaged();
    stock = Stock.of(snapshot);
    if (damaged.isEmpty()) {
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
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    out.println(
        "%s holds %s (%s solved, %s censored)%s."
            .formatted(
                printable(snapshot.location()),
                counted(stock.runs, "run"),
                grouped(stock.solved),
                grouped(stock.runs - stock.solved),
                stock.estimates.isEmpty()
                    ? ""
                    : " and " + counted(stock.estimates.size(), "estimate")));
    active.ifPresent(
        holder ->
            out.println(
                "A sweep is running (%s); its last few seconds are not stored yet."
                    .formatted(printable(holder))));
    snapshot.unfinishedMerge().ifPresent(notice -> out.println(printable(notice)));
    if (invocations.isEmpty() && active.isEmpty() && snapshot.unfinishedMerge().isEmpty()) {
      out.println(
          "No config is recorded, so what is missing is unknown. Repeat the command that began this folder.");
    }
    snapshot
        .mixed()
        .forEach(
            name ->
                out.println(
                    "Files of two versions of "
                        + name
                        + " are mixed; `jumpsweep report` names one."));
    damaged.forEach(name -> out.println("Damaged, and counted as missing: " + printable(name)));
    for (Invocation invocation : latest) {
      out.println();
      out.println(printable(heading(invocation)));
      invocation
          .filter()
          .ifPresent(its -> out.println("  merged only where " + printable(its.where())));
      Ledger ledger = ledgers.get(invocation);
      if (ledger == null) {
        out.println("  This config cannot be read here, so what it lacks is unknown:");
        unreadable
            .getOrDefault(invocation, "")
            .lines()
            .forEach(line -> out.println("    " + printable(line)));
      } else {
        printTotals(ledger, out);
        ledger
            .beyondBudgetNotice(invocation.configFile())
            .ifPresent(notice -> out.println("  " + printable(notice)));
        printCells(ledger.cells().stream().filter(listed).toList(), limit, out);
      }
    }
    if (active.isEmpty() && !ledgers.values().stream().allMatch(Ledger::isComplete)) {
      out.println();
      out.println("`jumpsweep run CONFIG --out DIR` makes what is missing.");
    }
    return text.toString();
  }

  private String heading(Invocation invocation) {
    boolean isLast = invocation.equals(invocations.get(invocations.size() - 1));
    State outcome =
        invocation.outcome() == State.RUNNING && !(isLast && active.isPresent())
            ? State.KILLED
            : invocation.outcome();
    return "%s, started %s: %s%s"
        .formatted(
            invocation.configFile(),
            invocation.started().truncatedTo(ChronoUnit.SECONDS),
            outcome.label(),
            invocation.message().isEmpty() ? "" : " (" + invocation.message() + ")");
  }

  private static void printTotals(Ledger ledger, PrintWriter out) {
    if (ledger.runs().total() > 0) {
      out.println("  runs: " + describe(ledger.runs()));
    }
    long goals = ledger.cells().stream().filter(cell -> !cell.goals.isEmpty()).count();
    if (goals > 0) {
      out.println(
          "  to a precision: %s of %s still open"
              .formatted(
                  grouped(ledger.cells().stream().filter(CellLedger::isOpen).count()),
                  counted(goals, "cell")));
    }
    long asked = ledger.estimatesAsked();
    if (asked > 0) {
      long missing = ledger.estimates(EstimateState.MISSING);
      out.println(
          "  estimates: %s of %s done (%s not converged), %s missing"
              .formatted(
                  grouped(asked - missing),
                  grouped(asked),
                  grouped(ledger.estimates(EstimateState.NOT_CONVERGED)),
                  grouped(missing)));
    }
  }

  private static void printCells(List<CellLedger> cells, int limit, PrintWriter out) {
    List<CellLedger> shown = cells.subList(0, Math.min(limit, cells.size()));
    int width = shown.stream().mapToInt(each -> each.cell().toString().length()).max().orElse(0);
    for (CellLedger each : shown) {
      List<String> parts = new ArrayList<>();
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
      String name = each.cell().toString();
      out.println("    " + name + " ".repeat(width - name.length() + 2) + String.join("; ", parts));
    }
    if (cells.size() > limit) {
      out.println("    and %s (see --all)".formatted(counted(cells.size() - limit, "more cell")));
    }
  }

  private static String describe(RunCounts runs) {
    return "%s of %s done (%s censored), %s missing%s"
        .formatted(
            grouped(runs.done()),
            grouped(runs.total()),
            grouped(runs.censored()),
            grouped(runs.missing()),
            runs.outdated() > 0
                ? " (%s stored with a smaller budget or without a recording)"
                    .formatted(grouped(runs.outdated()))
                : "");
  }
}
