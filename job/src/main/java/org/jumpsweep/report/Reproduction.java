package org.jumpsweep.report;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.kernel.Algorithm;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.report.figure.Markup;
import org.jumpsweep.report.page.Sheet;
import org.jumpsweep.report.series.Selection;
import org.jumpsweep.store.Invocation;
import org.jumpsweep.text.Terminal;

/** The part of the page that says how to get the same numbers again. */
final class Reproduction {
  private static final int MAX_INVOCATIONS = 20;
  private static final int MAX_CONFIG_LENGTH = 8000;

  private Reproduction() {}

  static String html(Analysis analysis) {
    List<Invocation> all = analysis.invocations;
    List<Invocation> shown = all.subList(Math.max(0, all.size() - MAX_INVOCATIONS), all.size());
    StringBuilder html =
        new StringBuilder(
            """
            <p>A run depends on its cell and seed alone. Save each config below and run it into one
            folder: with the same version of jumpsweep, any machine or cluster gives the same numbers.
            <code>jumpsweep simulate</code> replays a single run, and <code>jumpsweep report</code>
            rebuilds this page.</p>
            """);
    html.append(plugins(analysis));
    Selection.groups(shown, Invocation::configText)
        .forEach(alike -> html.append(config(alike.get(0))));
    html.append(filters(all));
    if (shown.isEmpty()) {
      return html.append("<p>The folder's manifest names no config.</p>\n").toString();
    }
    return html.append(history(new Selection<>(shown, all.size())).html()).toString();
  }

  private static String plugins(Analysis analysis) {
    String html =
        "<p>The runs of %s need the plug-in <code>%s</code>. Its version, and its source if it came as one, are under <code>algorithms</code> in <code>manifest.json</code>, unless an older format lacks them.</p>\n";
    return analysis
        .measurements()
        .map(one -> one.cell().algorithm().name())
        .distinct()
        .filter(name -> Algorithms.isPlugin(name) || Algorithms.find(name).isEmpty())
        .sorted()
        .map(id -> Markup.fill(html, Algorithms.find(id).map(Algorithm::title).orElse(id), id))
        .collect(joining());
  }

  /** One command repeats a filter only if it holds for every call. */
  private static String filters(List<Invocation> all) {
    List<String> conditions = all.stream().map(Reproduction::where).distinct().toList();
    if (conditions.size() == 1 && !conditions.get(0).isEmpty()) {
      return Markup.fill(
          "<p>Some cells are left out:</p>\n<pre>jumpsweep report results --where %s --out selected</pre>\n",
          shellWord(conditions.get(0)));
    }
    String html = "<p>From a run of %s, only the cells where <code>%s</code> are taken.</p>\n";
    return all.stream()
        .filter(call -> !where(call).isEmpty())
        .map(call -> Markup.fill(html, call.configFile(), where(call)))
        .distinct()
        .collect(joining());
  }

  /** The condition on the cells that a merge has taken; empty for all. */
  private static String where(Invocation call) {
    return call.filter().map(Invocation.Filter::where).orElse("");
  }

  private static String config(Invocation call) {
    String file = call.configFile();
    String path = shellWord(file.startsWith("-") ? "./" + file : file);
    String whole = call.configText().strip();
    String text = Terminal.shortened(whole, MAX_CONFIG_LENGTH);
    String html = "<h3>%s</h3>\n<pre>jumpsweep run %s --out results</pre>\n<pre>%s</pre>\n";
    String cut = "<p>Cut short here; <code>manifest.json</code> has all of it.</p>\n";
    return Markup.fill(html, file, path, text) + (text.equals(whole) ? "" : cut);
  }

  private static String shellWord(String text) {
    return text.matches("[\\w./-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }

  private static Sheet<?> history(Selection<Invocation> calls) {
    return new Sheet<>("Invocations", calls.shown())
        .words("started (UTC)", call -> call.started().toString().replaceFirst("T(.{8}).*", " $1"))
        .words("config", Invocation::configFile)
        .words("master", Invocation::master)
        .numbers("jumpsweep", Invocation::productVersion)
        .numbers("Spark", Invocation::sparkVersion)
        .numbers("Java", Invocation::javaVersion)
        .note(calls.omission("These are the last %s of %s; manifest.json has them all."));
  }
}
