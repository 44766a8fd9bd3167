package org.jumpsweep.store.parquet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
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
import org.apache.parquet.schema.Type;

/**
 * Reads one file of a stored table once, without Spark. The bytes are fetched first, so that a
 * failing file system is never mistaken for a damaged file.
 */
public final class RowReader {
  private final StoredFile file;
  private final StoredRow row;
  private final ParquetFileReader reader;
  private final MessageType found;

  /** The bytes of a file are no Parquet of its table. */
  public static final class DamagedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    DamagedException(StoredFile file, Throwable cause) {
      super(file + " is damaged. `jumpsweep run` makes it again.", cause);
    }
  }

  private interface Decoding<T> {
    T call() throws IOException;
  }

  RowReader(StoredFile file, byte[] bytes) {
    this.file = file;
    row = new StoredRow(file.table());
    reader = decode(() -> open(bytes, row.schema));
    found = reader.getFileMetaData().getSchema();
  }

  private static ParquetFileReader open(byte[] bytes, MessageType schema) throws IOException {
    ParquetFileReader reader =
        new ParquetFileReader(
            new BytesFile(bytes),
            HadoopReadOptions.builder(new Configuration(false))
                .usePageChecksumVerification(true)
                .build());
    MessageType found = reader.getFileMetaData().getSchema();
    for (Type column : schema.getFields()) {
      if (found.containsField(column.getName())
          ? found.getType(column.getName()).asPrimitiveType().getPrimitiveTypeName()
              != column.asPrimitiveType().getPrimitiveTypeName()
          : !Schemas.isAdded(column.getName())) {
        throw new IOException("Column " + column.getName() + " is missing or has another type");
      }
    }
    return reader;
  }

  /** The names of the columns in a file of any table. */
  public static List<String> columnNames(StoredFile file) {
    byte[] bytes =
        file.storage().read(file.path()).orElseThrow(() -> new StoredFile.GoneException(file));
    try (ParquetFileReader reader = ParquetFileReader.open(new BytesFile(bytes))) {
      return reader.getFileMetaData().getSchema().getFields().stream().map(Type::getName).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public StoredFile file() {
    return file;
  }

  public long rows() {
    return reader.getRecordCount();
  }

  /** Whether the file was written before its table gained a column. */
  public boolean lacksColumns() {
    return !row.schema.getFields().stream()
        .allMatch(column -> found.containsField(column.getName()));
  }

  /** The entries of the footer. */
  public Map<String, String> footer() {
    return reader.getFileMetaData().getKeyValueMetaData();
  }

  /** Checks every page's checksum, without decoding a value. */
  public void verify() {
    while (decode(reader::readNextRowGroup) != null) {
      // Reading the pages checks them.
    }
  }

  public void forEach(Consumer<StoredRow> action) {
    forEach(column -> true, action);
  }

  /** Passes on each row with the wanted columns filled, and checks every page's checksum. */
  public void forEach(Predicate<String> wanted, Consumer<StoredRow> action) {
    Schemas.ADDED_AXES.forEach(axis -> row.set(axis.name(), axis.defaultValue().orElseThrow()));
    try (reader) {
      for (BlockMetaData group : reader.getRowGroups()) {
        if (group.getRowCount() > 0) {
          List<ColumnCursor> columns = decode(() -> varyingColumns(group, wanted));
          Decoding<StoredRow> next = () -> advance(columns);
          for (long i = group.getRowCount(); i > 0; i--) {
            action.accept(decode(next));
            row.changedBesidesSeed = false;
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private StoredRow advance(List<ColumnCursor> columns) {
    for (int i = 0; i < columns.size(); i++) {
      columns.get(i).advance();
    }
    // A value that no cell can have is damage too.
    row.cell();
    row.index++;
    return row;
  }

  private <T> T decode(Decoding<T> step) {
    try {
      return step.call();
    } catch (IOException | RuntimeException e) {
      throw new DamagedException(file, e);
    }
  }

  /** Opens the next row group. A column with one value throughout is put into the row just once. */
  private List<ColumnCursor> varyingColumns(BlockMetaData group, Predicate<String> wanted)
      throws IOException {
    ColumnReadStoreImpl store =
        new ColumnReadStoreImpl(
            reader.readNextRowGroup(),
            new DummyRecordConverter(found).getRootConverter(),
            found,
            reader.getFileMetaData().getCreatedBy());
    List<ColumnCursor> columns = new ArrayList<>();
    for (ColumnChunkMetaData chunk : group.getColumns()) {
      String name = chunk.getPath().toDotString();
      if (row.schema.containsField(name) && wanted.test(name)) {
        ColumnDescriptor column = found.getColumnDescription(chunk.getPath().toArray());
        ColumnCursor cursor =
            new ColumnCursor(store.getColumnReader(column), row.schema.getType(name), row);
        if (isConstant(chunk.getStatistics())) {
          cursor.advance();
        } else {
          columns.add(cursor);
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

  private static final class BytesFile implements InputFile {
    private final byte[] bytes;

    BytesFile(byte[] bytes) {
      this.bytes = bytes;
    }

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
