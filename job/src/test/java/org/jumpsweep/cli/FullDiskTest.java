package org.jumpsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.List;
import org.jumpsweep.store.FolderWriter;
import org.jumpsweep.store.Invocation;
import org.jumpsweep.store.Invocation.State;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.testing.FaultyFileSystem;
import org.jumpsweep.testing.FaultyFileSystem.Operation;
import org.jumpsweep.testing.FaultyFileSystem.Rename;
import org.jumpsweep.testing.TestFolders;
import org.jumpsweep.testing.TestSpark;
import org.jumpsweep.text.print.OutputWatch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What cannot be written is not passed over. */
class FullDiskTest {
  private static final String NO_SPACE = "No space left on device";
  private static final String CONFIG = "{\"grid\": {\"n\": 8, \"k\": 2, \"mu\": 3, \"runs\": 1}}";

  @TempDir Path dir;

  @AfterEach
  void heal() {
    FaultyFileSystem.heal();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--version",
        "simulate --n 8 --k 2 --mu 3 --seed 1",
        "status src/test/resources/formats/2",
        "sql src/test/resources/formats/2 VALUES(1) --format csv"
      })
  void lostOutputFailsACommandUnlessItsReaderHasLeft(String command) throws IOException {
    TestSpark.session();
    StringWriter err = new StringWriter();
    Pipe pipe = Pipe.open();
    pipe.source().close();
    try (OutputStream unread = Channels.newOutputStream(pipe.sink())) {
      assertThat(Main.execute(new OutputWatch(unread), new PrintWriter(err), command.split(" ")))
          .isZero();
    }
    assertThat(err.toString()).doesNotContain("stdout");

    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(NO_SPACE);
          }

          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            write(0);
          }
        };
    assertThat(Main.execute(new OutputWatch(full), new PrintWriter(err), command.split(" ")))
        .isEqualTo(1);
    assertThat(err.toString()).contains("cannot write to stdout", NO_SPACE);
  }

  @Test
  void aSweepThatCannotRecordItsEndHasFailed() {
    ResultsFolder folder =
        ResultsFolder.openOrNew(FaultyFileSystem.url(dir), FaultyFileSystem.configuration());
    try (FolderWriter writer = folder.lock(notice -> {})) {
      writer.begin(TestFolders.invocation(CONFIG));
      FaultyFileSystem.behave(
          Rename.ATOMIC,
          (operation, file) -> {
            if (operation == Operation.WRITE && !file.toString().contains(".failed-")) {
              throw new IOException(NO_SPACE);
            }
          });
      String message = "Cannot write /a/b.parquet: " + NO_SPACE;
      assertThatThrownBy(() -> writer.end(State.FAILED, message)).hasMessageContaining(NO_SPACE);
    }

    assertThat(Cli.ok("status", dir)).contains(": failed (" + NO_SPACE + ")");

    assertThat(TestFolders.publish(dir, CONFIG, List.of(), List.of()).invocations())
        .extracting(Invocation::outcome)
        .containsExactly(State.FAILED, State.DONE);
    assertThat(dir).isDirectoryNotContaining("glob:**/.failed-*");
  }
}
