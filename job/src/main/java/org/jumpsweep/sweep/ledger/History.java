package org.jumpsweep.sweep.ledger;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.jumpsweep.config.CellPlan;
import org.jumpsweep.config.Config;
import org.jumpsweep.config.fault.ConfigException;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.Invocation;

/** The configs that were run on a folder, each in its versions, and what they ask of it. */
public final class History {
  /** The latest first. */
  private final List<Invocation> calls;

  private final Map<String, Invocation> byKey = new HashMap<>();
  private final Map<List<String>, Config> parsed = new HashMap<>();

  /** From invocations as a manifest lists them. */
  public History(List<Invocation> invocations) {
    calls = new ArrayList<>(invocations);
    Collections.reverse(calls);
    calls.forEach(call -> byKey.put(call.key(), call));
  }

  /** Each config's last call, the latest first. Two folders' configs may share a file name. */
  public List<Invocation> latest() {
    return Invocation.latest(calls);
  }

  /** The versions of a config up to this call's that were not refused, the latest first. */
  public List<Invocation> versions(Invocation last) {
    List<Invocation> chain = new ArrayList<>(List.of(last));
    Set<String> seen = new HashSet<>(Set.of(last.key()));
    for (int i = 0; i < chain.size(); i++) {
      chain.get(i).follows().stream()
          .filter(seen::add)
          .map(byKey::get)
          .filter(Objects::nonNull)
          .forEach(chain::add);
    }
    return distinct(
        chain.stream().filter(call -> call.outcome() != Invocation.State.REFUSED).toList());
  }

  /** The versions that can be read. */
  public List<Invocation> readableVersions(Invocation last) {
    return versions(last).stream().filter(this::canRead).toList();
  }

  /** What a config asks for. An edit replaces what its earlier versions asked of a cell. */
  public Ledger ledger(Invocation last) {
    return ledger(readableVersions(last));
  }

  /** The same for these versions, the latest first. Throws as {@link #config}. */
  Ledger ledger(List<Invocation> versions) {
    Map<Cell, CellPlan> plans = new LinkedHashMap<>();
    Set<Cell> swept = new HashSet<>();
    for (Invocation call : versions) {
      boolean isDone = call.outcome() == Invocation.State.DONE;
      for (CellPlan plan : asked(call).toList()) {
        if (plans.putIfAbsent(plan.cell(), plan) == null && isDone && !plan.goals().isEmpty()) {
          swept.add(plan.cell());
        }
      }
    }
    return new Ledger(plans.values(), swept);
  }

  /** Without the calls that ask just what one before them in the list asks. */
  public static List<Invocation> distinct(List<Invocation> calls) {
    Set<List<Object>> seen = new HashSet<>();
    return ListUtils.select(
        calls, one -> seen.add(List.of(one.configFile(), one.configText(), one.filter())));
  }

  /**
   * A stored config.
   *
   * @throws ConfigException if it cannot be read, as when its plug-in is absent
   */
  public Config config(String text, String fileName) {
    return parsed.computeIfAbsent(
        List.of(text, fileName), key -> Config.parseStored(text, fileName));
  }

  /**
   * Whether a sweep was left unfinished whose config cannot be read, so that any cell may lack
   * runs.
   */
  public boolean hasUnknownGaps() {
    return latest().stream()
        .flatMap(last -> versions(last).stream().limit(1))
        .anyMatch(call -> call.outcome() != Invocation.State.DONE && !canRead(call));
  }

  private boolean canRead(Invocation call) {
    return obstacle(call).isEmpty();
  }

  /** Why a call's config cannot be read, such as that its algorithm's plug-in is absent. */
  Optional<String> obstacle(Invocation call) {
    try {
      config(call.configText(), call.configFile());
      return Optional.empty();
    } catch (ConfigException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  /** What each call asks of its cells, as far as its config can be read. */
  public Stream<CellPlan> plans() {
    return distinct(calls).stream().filter(this::canRead).flatMap(this::asked);
  }

  /**
   * What a call asks for, but for the cells that a merge has left out. Throws as {@link #config}.
   */
  private Stream<CellPlan> asked(Invocation call) {
    Set<String> leftOut = call.filter().map(Invocation.Filter::leftOut).orElse(Set.of());
    return config(call.configText(), call.configFile()).cells().stream()
        .filter(plan -> leftOut.isEmpty() || !leftOut.contains(plan.cell().toString()));
  }
}
