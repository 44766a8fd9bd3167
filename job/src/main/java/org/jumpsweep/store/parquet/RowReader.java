package org.jumpsweep.store.parquet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.DelegatingSeekableInputStream;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.SeekableInputStream;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.store.files.Storage;

/**
 * Reads one file of a stored table, without Spark. The bytes are fetched first, so that a failing
 * file system is never mistaken for a damaged file.
 */
public final class RowReader {
  private final String name;
  private final MessageType schema;
  private final byte[] bytes;

  /** The bytes of a file are no Parquet of its table. */
  public static final class DamagedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    DamagedException(String name, Throwable cause) {
      super(name + " is damaged", cause);
    }
  }

  private interface Decoding<T> {
    T call() throws IOException;
  }

  private RowReader(String name, MessageType schema, byte[] bytes) {
    this.name = name;
    this.schema = schema;
    this.bytes = bytes;
  }

  /** The file, unless it is gone. */
  public static Optional<RowReader> of(Storage storage, Table table, String file) {
    String name = table.label() + "/" + file;
    return storage.read(name).map(bytes -> new RowReader(name, Schemas.of(table), bytes));
  }

  /** Checks the footer, the columns and every page's checksum, and returns the footer's entries. */
  public Map<String, String> verify() {
    return decode(
        () -> {
          try (ParquetFileReader reader = open()) {
            while (reader.readNextRowGroup() != null) {
              // Reading the pages verifies them.
            }
            return reader.getFileMetaData().getKeyValueMetaData();
          }
        });
  }

  /** Passes on each row, with the table's columns in order, in an array that is reused. */
  public void forEach(Consumer<@Nullable Object[]> action) {
    try (ParquetFileReader reader = decode(this::open)) {
      @Nullable Object[] row = new Object[schema.getFieldCount()];
      PageReadStore group;
      while ((group = decode(reader::readNextRowGroup)) != null) {
        PageReadStore pages = group;
        List<ColumnReader> columns = decode(() -> columns(reader, pages));
        for (long i = group.getRowCount(); i > 0; i--) {
          action.accept(decode(() -> next(columns, row)));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private <T> T decode(Decoding<T> step) {
    try {
      return step.call();
    } catch (IOException | RuntimeException e) {
      throw new DamagedException(name, e);
    }
  }

  private ParquetFileReader open() throws IOException {
    ParquetFileReader reader =
        new ParquetFileReader(
            new Source(bytes),
            HadoopReadOptions.builder(new Configuration(false))
                .usePageChecksumVerification(true)
                .build());
    MessageType found = reader.getFileMetaData().getSchema();
    for (Type column : schema.getFields()) {
      if (!found.containsField(column.getName()) && column.getName().equals("algorithm")) {
        continue;
      }
      if (found.getType(column.getName()).asPrimitiveType().getPrimitiveTypeName()
          != column.asPrimitiveType().getPrimitiveTypeName()) {
        throw new IOException("Column " + column.getName() + " has another type");
      }
    }
    return reader;
  }

  private List<ColumnReader> columns(ParquetFileReader reader, PageReadStore pages) {
    MessageType found = reader.getFileMetaData().getSchema();
    ColumnReadStoreImpl store =
        new ColumnReadStoreImpl(
            pages,
            new DummyRecordConverter(found).getRootConverter(),
            found,
            reader.getFileMetaData().getCreatedBy());
    return schema.getPaths().stream()
        .filter(found::containsPath)
        .map(path -> store.getColumnReader(found.getColumnDescription(path)))
        .toList();
  }

  private static @Nullable Object[] next(List<ColumnReader> columns, @Nullable Object[] row) {
    // Format 1 lacks the last column.
    row[row.length - 1] = org.jumpsweep.kernel.Variant.ALGORITHM_1.label();
    for (int i = 0; i < columns.size(); i++) {
      ColumnReader column = columns.get(i);
      ColumnDescriptor descriptor = column.getDescriptor();
      if (column.getCurrentDefinitionLevel() < descriptor.getMaxDefinitionLevel()) {
        row[i] = null;
      } else {
        row[i] =
            switch (descriptor.getPrimitiveType().getPrimitiveTypeName()) {
              case INT32 -> column.getInteger();
              case INT64 -> column.getLong();
              case DOUBLE -> column.getDouble();
              case BOOLEAN -> column.getBoolean();
              default -> column.getBinary().toStringUsingUTF8();
            };
      }
      column.consume();
    }
    return row;
  }

  private static final class Source implements InputFile {
    private final byte[] bytes;

    Source(byte[] bytes) {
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
