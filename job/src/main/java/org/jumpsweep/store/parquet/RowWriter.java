package org.jumpsweep.store.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.io.function.Uncheck;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.DelegatingPositionOutputStream;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/** Makes one Parquet file of flat rows in memory, without Spark. */
@SuppressWarnings("deprecation") // The successors are newer than Spark 3.5's Parquet.
public final class RowWriter extends WriteSupport<@Nullable Object[]> {
  private static final long ROW_GROUP_BYTES = 32L << 20;

  private final MessageType schema;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final Map<String, String> footer = new HashMap<>();
  private final ParquetWriter<@Nullable Object[]> writer;
  private final Map<String, Binary> encoded = new HashMap<>();

  @SuppressWarnings("NullAway.Init") // Parquet calls prepareForWrite first.
  private RecordConsumer consumer;

  public RowWriter(MessageType schema) {
    this.schema = schema;
    WriterBuilder builder =
        new WriterBuilder()
            .withConf(new Configuration(false))
            .withCompressionCodec(CompressionCodecName.SNAPPY)
            .withRowGroupSize(ROW_GROUP_BYTES);
    writer = Uncheck.get(builder::build);
  }

  public void add(StoredRow row) {
    add(row.values);
  }

  public void add(@Nullable Object[] row) {
    Uncheck.run(() -> writer.write(row));
  }

  /** The file, with these entries and its checksum in the footer. */
  public byte[] finish(Map<String, String> entries) {
    footer.putAll(entries);
    footer.put(FileChecksum.KEY, FileChecksum.BLANK);
    Uncheck.run(writer::close);
    return FileChecksum.seal(out.toByteArray());
  }

  @Override
  public WriteContext init(Configuration unused) {
    return new WriteContext(schema, Map.of());
  }

  @Override
  public void prepareForWrite(RecordConsumer consumer) {
    this.consumer = consumer;
  }

  @Override
  public void write(@Nullable Object[] row) {
    consumer.startMessage();
    for (int i = 0; i < row.length; i++) {
      Object value = row[i];
      if (value != null) {
        Type field = schema.getType(i);
        consumer.startField(field.getName(), i);
        switch (field.asPrimitiveType().getPrimitiveTypeName()) {
          case INT32 -> consumer.addInteger((Integer) value);
          case INT64 -> consumer.addLong((Long) value);
          case DOUBLE -> consumer.addDouble((Double) value);
          case BOOLEAN -> consumer.addBoolean((Boolean) value);
          default -> consumer.addBinary(encoded.computeIfAbsent((String) value, RowWriter::encode));
        }
        consumer.endField(field.getName(), i);
      }
    }
    consumer.endMessage();
  }

  private static Binary encode(String text) {
    return Binary.fromConstantByteArray(text.getBytes(UTF_8));
  }

  @Override
  public FinalizedWriteContext finalizeWrite() {
    return new FinalizedWriteContext(footer);
  }

  private final class WriterBuilder
      extends ParquetWriter.Builder<@Nullable Object[], WriterBuilder> {
    WriterBuilder() {
      super(new MemoryFile());
    }

    @Override
    protected WriterBuilder self() {
      return this;
    }

    @Override
    protected WriteSupport<@Nullable Object[]> getWriteSupport(Configuration unused) {
      return RowWriter.this;
    }
  }

  private final class MemoryFile extends DelegatingPositionOutputStream implements OutputFile {
    MemoryFile() {
      super(out);
    }

    @Override
    public long getPos() {
      return out.size();
    }

    @Override
    public PositionOutputStream create(long blockSizeHint) {
      return this;
    }

    @Override
    public PositionOutputStream createOrOverwrite(long blockSizeHint) {
      return this;
    }

    @Override
    public boolean supportsBlockSize() {
      return false;
    }

    @Override
    public long defaultBlockSize() {
      return 0;
    }
  }
}
