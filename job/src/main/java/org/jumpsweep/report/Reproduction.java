package org.jumpsweep.report;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.SweepRecord;
import org.jumpsweep.kernel.Algorithm;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.report.figure.Markup;
import org.jumpsweep.report.page.Selection;
import org.jumpsweep.report.page.Sheet;
import org.jumpsweep.text.Terminal;

/** The part of the page that says how to get the same numbers again. */
final class Reproduction {
  private static final int MAX_INVOCATIONS = 20;
  private static final int MAX_CONFIG_LENGTH = 8000;

  private Reproduction() {}

  static String html(Analysis analysis) {
    List<SweepRecord> all = analysis.invocations();
    List<SweepRecord> shown = all.subList(Math.max(0, all.size() - MAX_INVOCATIONS), all.size());
    StringBuilder html =
        new StringBuilder(
            """
            <p>A run depends on its cell and seed alone. Save each config below and run it into one
            folder: with the same version of jumpsweep, any machine or cluster gives the same numbers.
            <code>jumpsweep simulate</code> replays a single run, and <code>jumpsweep report</code>
            rebuilds this page.</p>
            """);
    html.append(plugins(analysis));
    Selection.groups(shown, SweepRecord::configText)
        .forEach(alike -> html.append(config(alike.get(0))));
    html.append(filters(all));
    if (shown.isEmpty()) {
      return html.append("<p>The folder's manifest names no config.</p>\n").toString();
    }
    return html.append(history(new Selection<>(shown, all.size())).html()).toString();
  }

  private static String plugins(Analysis analysis) {
    return analysis
        .measurements()
        .map(one -> one.cell().algorithm().name())
        .distinct()
        .filter(name -> Algorithms.isPlugin(name) || Algorithms.find(name).isEmpty())
        .sorted()
        .map(
            name ->
                "<p>The runs of %s need the plug-in <code>%s</code>. Its version, and its source if it came as one, are under <code>algorithms</code> in <code>manifest.json</code>, unless an older format lacks them.</p>\n"
                    .formatted(
                        Markup.escape(Algorithms.find(name).map(Algorithm::title).orElse(name)),
                        Markup.escape(name)))
        .collect(joining());
  }

  /** One command repeats a filter only if it holds for every call. */
  private static String filters(List<SweepRecord> all) {
    boolean isShared = all.stream().map(SweepRecord::where).distinct().count() == 1;
    return all.stream()
        .filter(call -> !call.where().isEmpty())
        .map(
            call ->
                isShared
                    ? "<p>Some cells are left out:</p>\n<pre>jumpsweep report results --where %s --out selected</pre>\n"
                        .formatted(Markup.escape(shellWord(call.where())))
                    : "<p>From a run of %s, only the cells where <code>%s</code> are taken.</p>\n"
                        .formatted(Markup.escape(call.configFile()), Markup.escape(call.where())))
        .distinct()
        .collect(joining());
  }

  private static String config(SweepRecord invocation) {
    String text = Terminal.shortened(invocation.configText().strip(), MAX_CONFIG_LENGTH);
    return "<h3>%s</h3>\n<pre>jumpsweep run %s --out results</pre>\n<pre>%s</pre>\n%s"
        .formatted(
            Markup.escape(invocation.configFile()),
            Markup.escape(shellPath(invocation.configFile())),
            Markup.escape(text),
            text.equals(invocation.configText().strip())
                ? ""
                : "<p>Cut short here; <code>manifest.json</code> has all of it.</p>\n");
  }

  private static String shellPath(String file) {
    return shellWord(file.startsWith("-") ? "./" + file : file);
  }

  private static String shellWord(String text) {
    return text.matches("[\\w./-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }

  private static Sheet<?> history(Selection<SweepRecord> calls) {
    return new Sheet<>("Invocations", calls.shown())
        .words("started (UTC)", call -> call.started().toString().replaceFirst("T(.{8}).*", " $1"))
        .words("config", SweepRecord::configFile)
        .words("master", SweepRecord::master)
        .numbers("jumpsweep", SweepRecord::productVersion)
        .numbers("Spark", SweepRecord::sparkVersion)
        .numbers("Java", SweepRecord::javaVersion)
        .note(calls.omission("These are the last %s of %s; manifest.json has them all."));
  }
}
