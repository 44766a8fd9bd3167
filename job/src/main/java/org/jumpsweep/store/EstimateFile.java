package org.jumpsweep.store;

import static java.util.stream.Collectors.toSet;
import static org.jumpsweep.store.parquet.StoredColumn.APPROACH;
import static org.jumpsweep.store.parquet.StoredColumn.APPROACH_ERROR;
import static org.jumpsweep.store.parquet.StoredColumn.APPROACH_RUNS;
import static org.jumpsweep.store.parquet.StoredColumn.COLLAPSE;
import static org.jumpsweep.store.parquet.StoredColumn.COLLAPSE_ERROR;
import static org.jumpsweep.store.parquet.StoredColumn.CONVERGED;
import static org.jumpsweep.store.parquet.StoredColumn.ESTIMATOR;
import static org.jumpsweep.store.parquet.StoredColumn.LOG10_MEAN;
import static org.jumpsweep.store.parquet.StoredColumn.LOG10_REST;
import static org.jumpsweep.store.parquet.StoredColumn.MAX_STEPS;
import static org.jumpsweep.store.parquet.StoredColumn.METHOD;
import static org.jumpsweep.store.parquet.StoredColumn.REL_ERROR;
import static org.jumpsweep.store.parquet.StoredColumn.REST_ERROR;
import static org.jumpsweep.store.parquet.StoredColumn.REST_METHOD;
import static org.jumpsweep.store.parquet.StoredColumn.SECONDS;
import static org.jumpsweep.store.parquet.StoredColumn.STEPS;
import static org.jumpsweep.store.parquet.StoredColumn.TARGET;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jumpsweep.estimate.Estimate;
import org.jumpsweep.estimate.Estimate.RenewalParts;
import org.jumpsweep.estimate.EstimateRequest;
import org.jumpsweep.estimate.Method;
import org.jumpsweep.store.parquet.RowReader;
import org.jumpsweep.store.parquet.RowWriter;
import org.jumpsweep.store.parquet.StoredRow;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.store.part.Part;

/** A file of estimates. Its footer has what else was tried for each, under the row's index. */
final class EstimateFile {
  private static final String UNMET = Part.FOOTER_PREFIX + "unmet.";
  private static final String MET = Part.FOOTER_PREFIX + "met.";

  private EstimateFile() {}

  /** In the order of the rows. */
  static List<EstimateRecord> read(RowReader reader) {
    Function<String, Stream<String>> items =
        key ->
            Stream.ofNullable(reader.footer().get(key)).flatMap(t -> Stream.of(t.split(";", -1)));
    List<EstimateRecord> estimates = new ArrayList<>();
    reader.forEach(
        column -> true,
        row -> {
          var unmet = items.apply(UNMET + row.index()).map(EstimateFile::request).toList();
          var met = items.apply(MET + row.index()).map(EstimateFile::method).collect(toSet());
          estimates.add(record(row).having(unmet, met));
        });
    return estimates;
  }

  static EstimateRecord record(StoredRow row) {
    Estimate estimate =
        new Estimate(
            method(row.get(METHOD)),
            row.find(LOG10_MEAN).map(OptionalDouble::of).orElse(OptionalDouble.empty()),
            row.find(REL_ERROR).map(OptionalDouble::of).orElse(OptionalDouble.empty()),
            row.get(CONVERGED),
            row.get(STEPS),
            row.find(REST_METHOD).map(present -> renewalParts(row)),
            row.find(ESTIMATOR).orElse(1));
    return new EstimateRecord(
        row.cell(), estimate, row.get(SECONDS), row.get(TARGET), row.get(MAX_STEPS));
  }

  private static RenewalParts renewalParts(StoredRow row) {
    return new RenewalParts(
        row.get(APPROACH),
        row.get(APPROACH_ERROR),
        row.get(APPROACH_RUNS),
        row.get(COLLAPSE),
        row.get(COLLAPSE_ERROR),
        row.get(LOG10_REST),
        row.get(REST_ERROR),
        method(row.get(REST_METHOD)));
  }

  private static Method method(String label) {
    return Method.valueOf(label.toUpperCase(Locale.ROOT));
  }

  private static EstimateRequest request(String text) {
    String[] words = text.split(" ", -1);
    return new EstimateRequest(
        method(words[0]), Double.parseDouble(words[1]), Long.parseLong(words[2]));
  }

  static byte[] encode(List<EstimateRecord> estimates, Map<String, String> notes) {
    RowWriter writer = new RowWriter(Table.ESTIMATES.schema());
    Map<String, String> footer = new HashMap<>(notes);
    BiConsumer<String, String> append =
        (key, item) -> footer.merge(key, item, (a, b) -> a + ";" + b);
    for (int row = 0; row < estimates.size(); row++) {
      writer.add(row(estimates.get(row)));
      for (EstimateRequest unmet : estimates.get(row).unmet()) {
        append.accept(
            UNMET + row, unmet.method().label() + " " + unmet.relError() + " " + unmet.maxSteps());
      }
      for (Method met : estimates.get(row).met()) {
        append.accept(MET + row, met.label());
      }
    }
    return writer.finish(footer);
  }

  private static StoredRow row(EstimateRecord record) {
    Estimate estimate = record.estimate();
    StoredRow row =
        StoredRow.of(Table.ESTIMATES, record.cell())
            .set(METHOD, estimate.method().label())
            .set(CONVERGED, estimate.converged())
            .set(SECONDS, record.seconds())
            .set(STEPS, estimate.steps())
            .set(TARGET, record.targetRelError())
            .set(MAX_STEPS, record.maxSteps())

            // Format 1 had no such column, and its rows stay as they read.
            .set(ESTIMATOR, estimate.version() == 1 ? null : estimate.version());
    estimate.log10Mean().ifPresent(value -> row.set(LOG10_MEAN, value));
    estimate.relError().ifPresent(value -> row.set(REL_ERROR, value));
    estimate
        .parts()
        .ifPresent(
            parts ->
                row.set(APPROACH, parts.approachMean())
                    .set(APPROACH_ERROR, parts.approachRelError())
                    .set(APPROACH_RUNS, parts.approachRuns())
                    .set(COLLAPSE, parts.collapseChance())
                    .set(COLLAPSE_ERROR, parts.collapseError())
                    .set(LOG10_REST, parts.log10Rest())
                    .set(REST_ERROR, parts.restRelError())
                    .set(REST_METHOD, parts.restMethod().label()));
    return row;
  }
}
