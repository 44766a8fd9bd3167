package org.jumpsweep.store.parquet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.jspecify.annotations.Nullable;

/** Makes one Parquet file of flat rows in memory, without Spark. */
public final class RowWriter {
  private static final long ROW_GROUP_BYTES = 32L << 20;

  private final FlatRowSupport support;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ParquetWriter<@Nullable Object[]> writer;

  public RowWriter(MessageType schema) {
    support = new FlatRowSupport(schema);
    try {
      writer =
          new WriterBuilder(new StreamFile(out), support)
              .withConf(new Configuration(false))
              .withCompressionCodec(CompressionCodecName.SNAPPY)
              .withRowGroupSize(ROW_GROUP_BYTES)
              .build();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void write(StoredRow row) {
    write(row.values);
  }

  public void write(@Nullable Object[] row) {
    try {
      writer.write(row);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The file, with these entries and its checksum in the footer. */
  public byte[] finish(Map<String, String> footer) {
    support.footer.putAll(footer);
    support.footer.put(FileChecksum.KEY, FileChecksum.BLANK);
    try {
      writer.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    byte[] file = out.toByteArray();
    FileChecksum.seal(file);
    return file;
  }

  private static final class StreamFile extends PositionOutputStream implements OutputFile {
    private final ByteArrayOutputStream out;

    StreamFile(ByteArrayOutputStream out) {
      this.out = out;
    }

    @Override
    public long getPos() {
      return out.size();
    }

    @Override
    public void write(int b) {
      out.write(b);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      out.write(bytes, offset, length);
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

  private static final class WriterBuilder
      extends ParquetWriter.Builder<@Nullable Object[], WriterBuilder> {
    private final FlatRowSupport support;

    WriterBuilder(OutputFile file, FlatRowSupport support) {
      super(file);
      this.support = support;
    }

    @Override
    protected WriterBuilder self() {
      return this;
    }

    @Override
    @SuppressWarnings("deprecation") // Its successor is newer than Spark 3.5's Parquet.
    protected WriteSupport<@Nullable Object[]> getWriteSupport(Configuration unused) {
      return support;
    }
  }

  private static final class FlatRowSupport extends WriteSupport<@Nullable Object[]> {
    final Map<String, String> footer = new HashMap<>();
    private final MessageType schema;
    private final PrimitiveTypeName[] types;
    private final String[] names;
    private String lastText = "";
    private Binary lastBinary = Binary.EMPTY;

    @SuppressWarnings("NullAway.Init") // Parquet calls prepareForWrite first.
    private RecordConsumer consumer;

    FlatRowSupport(MessageType schema) {
      this.schema = schema;
      types = new PrimitiveTypeName[schema.getFieldCount()];
      names = new String[types.length];
      for (int i = 0; i < types.length; i++) {
        types[i] = schema.getType(i).asPrimitiveType().getPrimitiveTypeName();
        names[i] = schema.getFieldName(i);
      }
    }

    @Override
    @SuppressWarnings("deprecation") // Its successor is newer than Spark 3.5's Parquet.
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
      for (int i = 0; i < types.length; i++) {
        Object value = row[i];
        if (value != null) {
          consumer.startField(names[i], i);
          switch (types[i]) {
            case INT32 -> consumer.addInteger((Integer) value);
            case INT64 -> consumer.addLong((Long) value);
            case DOUBLE -> consumer.addDouble((Double) value);
            case BOOLEAN -> consumer.addBoolean((Boolean) value);
            default -> consumer.addBinary(encode((String) value));
          }
          consumer.endField(names[i], i);
        }
      }
      consumer.endMessage();
    }

    private Binary encode(String text) {
      if (!text.equals(lastText)) {
        lastText = text;
        lastBinary = Binary.fromConstantByteArray(Binary.fromString(text).getBytes());
      }
      return lastBinary;
    }

    @Override
    public FinalizedWriteContext finalizeWrite() {
      return new FinalizedWriteContext(footer);
    }
  }
}
