package org.jumpsweep.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jumpsweep.estimate.EstimateRequest;
import org.jumpsweep.estimate.Method;
import org.jumpsweep.store.parquet.RowReader;
import org.jumpsweep.store.parquet.RowWriter;
import org.jumpsweep.store.parquet.Schemas;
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
        row ->
            estimates.add(
                Rows.estimate(row)
                    .having(
                        items.apply(UNMET + row.index()).map(EstimateFile::request).toList(),
                        items
                            .apply(MET + row.index())
                            .map(Rows::method)
                            .collect(Collectors.toSet()))));
    return estimates;
  }

  private static EstimateRequest request(String text) {
    String[] words = text.split(" ", -1);
    return new EstimateRequest(
        Rows.method(words[0]), Double.parseDouble(words[1]), Long.parseLong(words[2]));
  }

  static byte[] encode(List<EstimateRecord> estimates, Map<String, String> notes) {
    RowWriter writer = new RowWriter(Schemas.of(Table.ESTIMATES));
    Map<String, String> footer = new HashMap<>(notes);
    for (int row = 0; row < estimates.size(); row++) {
      writer.write(Rows.of(estimates.get(row)));
      for (EstimateRequest unmet : estimates.get(row).unmet()) {
        String text = unmet.method().label() + " " + unmet.relError() + " " + unmet.maxSteps();
        footer.merge(UNMET + row, text, EstimateFile::join);
      }
      for (Method met : estimates.get(row).met()) {
        footer.merge(MET + row, met.label(), EstimateFile::join);
      }
    }
    return writer.finish(footer);
  }

  private static String join(String earlier, String later) {
    return earlier + ";" + later;
  }
}
