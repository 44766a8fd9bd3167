package org.jumpsweep.report.figure;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jumpsweep.report.figure.Trace.LineId;

/**
 * Gives each setting and formula one look for a whole report. Lines that meet in some figure differ
 * in colour, mark and dash if that can be, and never agree in all.
 */
public final class Looks {

  private static final int COUNT = Figure.COLOURS;

  /** Okabe and Ito's colours for colour-blind readers, without the faint yellow. */
  private static final List<String> PALETTE =
      List.of("0072B2", "D55E00", "009E73", "CC79A7", "000000", "56B4E9", "E69F00");

  /** Series of one setting, as for several k, share its look. Those that meet count up. */
  private record Wearer(String name, boolean isSetting, int number) {}

  private final Map<LineId, Wearer> wearers = new LinkedHashMap<>();
  private final Map<Wearer, Look> looks = new HashMap<>();

  public Looks(List<Figure> figures) {
    Map<LineId, Set<LineId>> meetings = new LinkedHashMap<>();
    for (Figure figure : figures) {
      List<LineId> ids = figure.isHeatMap() || isGraded(figure) ? List.of() : ids(figure);
      ids.forEach(id -> meetings.computeIfAbsent(id, first -> new HashSet<>()).addAll(ids));
    }
    // The settings choose first.
    List<LineId> inOrder =
        meetings.keySet().stream().sorted(comparing(id -> !id.isSetting())).toList();
    Map<Wearer, Set<LineId>> company = new LinkedHashMap<>();
    for (LineId id : inOrder) {
      Set<LineId> met = requireNonNull(meetings.get(id));
      Set<Wearer> taken = known(met, wearers);
      Wearer wearer = new Wearer(id.name(), id.isSetting(), 0);
      while (taken.contains(wearer)) {
        wearer = new Wearer(id.name(), id.isSetting(), wearer.number + 1);
      }
      wearers.put(id, wearer);
      company.computeIfAbsent(wearer, first -> new HashSet<>()).addAll(met);
    }
    company.forEach(
        (wearer, met) -> {
          Set<Look> beside = known(known(met, wearers), looks);
          looks.put(wearer, choose(beside, wearer.isSetting ? looks.values() : beside));
        });
  }

  private static <K, V> Set<V> known(Set<K> keys, Map<K, V> map) {
    return keys.stream().map(map::get).filter(Objects::nonNull).collect(toSet());
  }

  /** The look that clashes least with these, and of such looks with those used elsewhere. */
  private static Look choose(Set<Look> met, Collection<Look> elsewhere) {
    return IntStream.range(0, COUNT * COUNT)
        .mapToObj(i -> look(PALETTE.get(i % COUNT), i + i / COUNT))
        .min(
            Comparator.<Look, Boolean>comparing(met::contains)
                .thenComparing(look -> hasTwin(look, met))
                .thenComparingLong(look -> clashes(look, met))
                .thenComparing(look -> hasTwin(look, elsewhere))
                .thenComparingLong(look -> clashes(look, elsewhere)))
        .orElseThrow();
  }

  /** Whether one of the others is the same line where neither has marks. */
  private static boolean hasTwin(Look look, Collection<Look> others) {
    return others.stream()
        .anyMatch(other -> other.colour().equals(look.colour()) && other.dash() == look.dash());
  }

  private static long clashes(Look look, Collection<Look> others) {
    return others.stream().filter(other -> other.colour().equals(look.colour())).count()
        + others.stream().filter(other -> other.glyph() == look.glyph()).count()
        + others.stream().filter(other -> other.dash() == look.dash()).count();
  }

  @SuppressWarnings("EnumOrdinal") // Lets-Plot has a dash fewer than there are colours.
  private static Look look(String colour, int pattern) {
    return new Look(
        colour,
        Look.Glyph.values()[pattern % COUNT],
        Look.Dash.values()[pattern % COUNT % Look.Dash.BLANK.ordinal()]);
  }

  private static List<LineId> ids(Figure figure) {
    return figure.lines().values().stream().map(traces -> traces.get(0).id()).toList();
  }

  /** Many lines that are no settings, such as the distances on the plateau, have an order. */
  private static boolean isGraded(Figure figure) {
    return ids(figure).size() > COUNT && ids(figure).stream().noneMatch(LineId::isSetting);
  }

  /** The look of a line in one of the figures. */
  Look of(Figure figure, LineId id) {
    if (!isGraded(figure)) {
      return requireNonNull(looks.get(wearers.get(id)));
    }
    // From dark blue to light orange, so that the order shows in grey too.
    int index = ids(figure).indexOf(id);
    double share = index / (ids(figure).size() - 1.0);
    long red = Math.round(240 * share);
    long green = Math.round(32 + 138 * share);
    return look("%02X%02X%02X".formatted(red, green, Math.round(120 - 80 * share)), index);
  }
}
