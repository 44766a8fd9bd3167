package org.jumpsweep.store.parquet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.io.function.Uncheck;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.io.DelegatingSeekableInputStream;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.SeekableInputStream;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.Type;
import org.jumpsweep.store.files.FolderException;

/**
 * Reads one file of a table once, without Spark. The bytes are fetched first, so that a failing
 * file system is never mistaken for a damaged file.
 */
public final class RowReader {
  public final StoredFile file;

  /** The whole file. */
  public final byte[] bytes;

  /** Whether it was written in an earlier format, which has no checksum of the whole file. */
  public final boolean isOutdated;

  /** The file's own columns. */
  public final MessageType schema;

  private final ParquetFileReader reader;

  /** The bytes of a file are not those that were written, or no Parquet of its table. */
  public static final class DamagedException extends FolderException {
    private static final long serialVersionUID = 1;

    public DamagedException(StoredFile file) {
      super(
          "%s is damaged. `jumpsweep %s` makes it again."
              .formatted(file, file.table().isDerived() ? "report" : "run"));
    }
  }

  RowReader(StoredFile file) {
    this.file = file;
    bytes = file.content();
    isOutdated = !decode(() -> FileChecksum.check(bytes));
    var options =
        HadoopReadOptions.builder(new Configuration(false)).usePageChecksumVerification(true);
    reader = decode(() -> new ParquetFileReader(new BytesFile(), options.build()));
    schema = reader.getFileMetaData().getSchema();
    if (!file.table().isDerived()
        && !file.table().schema().getFields().stream().allMatch(this::canRead)) {
      throw new DamagedException(file);
    }
  }

  private boolean canRead(Type column) {
    String name = column.getName();
    return schema.containsField(name)
        ? schema.getType(name) instanceof PrimitiveType type
            && type.getPrimitiveTypeName() == column.asPrimitiveType().getPrimitiveTypeName()
        : StoredColumn.addedTo(file.table()).stream().anyMatch(added -> added.name().equals(name));
  }

  /** The entries of the footer. */
  public Map<String, String> footer() {
    return reader.getFileMetaData().getKeyValueMetaData();
  }

  /** Checks every page, where no checksum of the whole file has done so. */
  public StoredFile verify() {
    while (isOutdated && decode(reader::readNextRowGroup) != null) {
      // Reading the pages checks them.
    }
    return file;
  }

  /** Passes on each row with the wanted columns filled, and checks every page's checksum. */
  public void forEach(Predicate<String> wanted, Consumer<StoredRow> action) {
    StoredRow row = new StoredRow(file.table());
    StoredColumn.ADDED_AXES.forEach(axis -> row.set(axis, axis.defaultValue().orElseThrow()));
    for (BlockMetaData group : reader.getRowGroups()) {
      if (group.getRowCount() > 0) {
        List<ColumnCursor> columns = decode(() -> varyingColumns(group, wanted, row));
        IOSupplier<StoredRow> next = () -> advance(columns, row);
        for (long i = group.getRowCount(); i > 0; i--) {
          action.accept(decode(next));
          row.changedBesidesSeed = false;
        }
      }
    }
    Uncheck.run(reader::close);
  }

  private static StoredRow advance(List<ColumnCursor> columns, StoredRow row) {
    for (int i = 0; i < columns.size(); i++) {
      columns.get(i).advance();
    }
    // A value that no cell can have is damage too.
    row.cell();
    row.index++;
    return row;
  }

  private <T> T decode(IOSupplier<T> step) {
    try {
      return step.get();
    } catch (IOException | RuntimeException e) {
      throw (DamagedException) new DamagedException(file).initCause(e);
    }
  }

  /** Opens the next row group. A column with one value throughout is put into the row just once. */
  private List<ColumnCursor> varyingColumns(
      BlockMetaData group, Predicate<String> wanted, StoredRow row) throws IOException {
    ColumnReadStoreImpl store =
        new ColumnReadStoreImpl(
            reader.readNextRowGroup(),
            new DummyRecordConverter(schema).getRootConverter(),
            schema,
            reader.getFileMetaData().getCreatedBy());
    List<ColumnCursor> columns = new ArrayList<>();
    for (ColumnChunkMetaData chunk : group.getColumns()) {
      String name = chunk.getPath().toDotString();
      if (row.schema.containsField(name) && wanted.test(name)) {
        ColumnReader in =
            store.getColumnReader(schema.getColumnDescription(chunk.getPath().toArray()));
        ColumnCursor column = new ColumnCursor(in, row.schema.getType(name), row);
        if (isConstant(chunk.getStatistics())) {
          column.advance();
        } else {
          columns.add(column);
        }
      }
    }
    return columns;
  }

  private static boolean isConstant(Statistics<?> statistics) {
    return statistics.hasNonNullValue()
        && statistics.getNumNulls() == 0
        && statistics.genericGetMin().equals(statistics.genericGetMax());
  }

  private final class BytesFile implements InputFile {
    @Override
    public long getLength() {
      return bytes.length;
    }

    @Override
    public SeekableInputStream newStream() {
      ByteArrayInputStream in = new ByteArrayInputStream(bytes);
      return new DelegatingSeekableInputStream(in) {
        @Override
        public long getPos() {
          return (long) bytes.length - in.available();
        }

        @Override
        public void seek(long position) throws IOException {
          in.reset();
          in.skipNBytes(position);
        }
      };
    }
  }
}
