package org.jumpsweep.report.export;

import static java.nio.file.StandardOpenOption.CREATE_NEW;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jumpsweep.analysis.progress.Trajectory;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Targets;
import org.jumpsweep.text.Numbers;

/** One cell's meta file and data file, written a run at a time. */
final class IohCell implements Closeable {
  /** Readers take an earlier version's data files to have other columns. */
  private static final String VERSION = "0.3.3";

  private static final JsonFactory JSON = new JsonFactory();

  private final Path metaFile;
  private final Path dataFile;
  private final JsonGenerator meta;
  private final Writer data;
  private final double optimum;
  long runs;

  /** The most evaluations of any run. */
  long longest;

  private long leastBudget = Long.MAX_VALUE;

  IohCell(Path folder, String file, Cell cell, int functionId, String algorithm, String source)
      throws IOException {
    Targets targets = Targets.of(cell);
    optimum = targets.value(targets.size() - 1);
    metaFile = folder.resolve(file + ".json");
    dataFile = folder.resolve(file + ".dat");
    data = Files.newBufferedWriter(dataFile, CREATE_NEW);
    meta = JSON.createGenerator(Files.newOutputStream(metaFile, CREATE_NEW));
    meta.writeStartObject();
    meta.writeStringField("version", VERSION);
    meta.writeStringField("suite", "jumpsweep");
    meta.writeNumberField("function_id", functionId);
    meta.writeStringField("function_name", FunctionIds.name(cell));
    meta.writeBooleanField("maximization", true);
    meta.writeObjectFieldStart("algorithm");
    meta.writeStringField("name", algorithm);
    meta.writeStringField("info", source);
    meta.writeEndObject();
    meta.writeFieldName("attributes");
    meta.writeArray(new String[] {"evaluations", "raw_y"}, 0, 2);
    meta.writeArrayFieldStart("scenarios");
    meta.writeStartObject();
    meta.writeNumberField("dimension", cell.n());
    meta.writeStringField("path", file + ".dat");
    meta.writeArrayFieldStart("runs");
  }

  void add(Trajectory run) throws IOException {
    int last = run.times().length - 1;
    double best = run.fitness()[last];
    data.write("evaluations raw_y\n");
    for (int row = 0; row <= last; row++) {
      writeRow(run.times()[row], run.fitness()[row]);
    }
    if (run.times()[last] < run.evaluations()) {
      writeRow(run.evaluations(), best);
    }
    runs++;
    longest = Math.max(longest, run.evaluations());
    leastBudget = best < optimum ? Math.min(leastBudget, run.evaluations()) : leastBudget;

    meta.writeStartObject();
    meta.writeNumberField("instance", 1);
    meta.writeNumberField("seed", run.seed());
    meta.writeNumberField("evals", run.evaluations());
    meta.writeObjectFieldStart("best");
    meta.writeNumberField("evals", run.times()[last]);
    meta.writeNumberField("y", best);
    // A run keeps no bit string.
    meta.writeArrayFieldStart("x");
    meta.writeEndArray();
    meta.writeEndObject();
    meta.writeEndObject();
  }

  private void writeRow(long evaluations, double fitness) throws IOException {
    data.write(evaluations + " " + Numbers.exact(fitness) + "\n");
  }

  void delete() throws IOException {
    Files.delete(metaFile);
    Files.delete(dataFile);
  }

  boolean hasUnequalBudgets() {
    return leastBudget < longest;
  }

  /** Closing the generator ends the arrays and objects that are open. */
  @Override
  public void close() throws IOException {
    try (data) {
      meta.close();
    }
  }
}
