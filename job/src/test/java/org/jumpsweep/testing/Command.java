package org.jumpsweep.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** A real process for a test. Closing it ends it and what it started. */
public final class Command implements AutoCloseable {
  /** The checkout: tests run in its module. */
  public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  public static final Path LAUNCHER = ROOT.resolve("submit/jumpsweep");
  public static final Path TEST_CLASSES = ROOT.resolve("job/target/test-classes");
  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  /** Only against a hang: no test depends on how fast the machine is. */
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  /** Short-lived JVMs are done sooner without the optimising compiler. */
  private static final String SHORT_LIFE = "-XX:TieredStopAtLevel=1";

  private static final String UNVERIFIED =
      " -XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote";

  private final ProcessBuilder builder;
  private Process process;
  private Path out;
  private Path err;

  private Command(List<String> words) {
    builder = new ProcessBuilder(words);
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.matches("(SPARK|HADOOP|JUMPSWEEP|STANDALONE)_.*"));
    builder.environment().put("JUMPSWEEP_CACHE", "off");
    builder.environment().put("JAVA_TOOL_OPTIONS", SHORT_LIFE + UNVERIFIED);
  }

  /** A list among the words is spliced in. */
  public static Command of(Object... words) {
    return new Command(
        Stream.of(words)
            .flatMap(word -> word instanceof List<?> list ? list.stream() : Stream.of(word))
            .map(Object::toString)
            .toList());
  }

  /** A class with the tests' class path. */
  public static Command java(List<String> options, Class<?> main, String... args) {
    return of(
        JAVA, options, "-cp", System.getProperty("java.class.path"), main.getName(), List.of(args));
  }

  public Command with(String variable, Object value) {
    builder.environment().put(variable, value.toString());
    return this;
  }

  /**
   * Java checks the bytecode, as a user's would. That is slow, but finds classes that do not fit.
   */
  public Command verifying() {
    return with("JAVA_TOOL_OPTIONS", SHORT_LIFE);
  }

  /** With none of this machine's variables but PATH, so that a test may look at what arrives. */
  public Command withoutVariables() {
    builder
        .environment()
        .keySet()
        .retainAll(List.of("PATH", "JUMPSWEEP_CACHE", "JAVA_TOOL_OPTIONS"));
    return with("JAVA_HOME", System.getProperty("java.home"));
  }

  public Command in(Path dir) {
    builder.directory(dir.toFile());
    return this;
  }

  public Command start() throws IOException {
    out = Files.createTempFile("jumpsweep-test", ".out");
    err = Files.createTempFile("jumpsweep-test", ".err");
    process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    return this;
  }

  /** Runs it to its end, which must have this exit code, and returns its stdout and stderr. */
  public Printed expect(int code) throws IOException {
    try (Command running = start()) {
      int actual = running.await();
      assertThat(actual).as("exit code, after:%n%s", err()).isEqualTo(code);
      return new Printed(actual, read(out), err());
    }
  }

  public int await() {
    until("its end", () -> !process.isAlive());
    return process.exitValue();
  }

  /** Waits, while the process lives, until something is the case. */
  public void until(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (true) {
      boolean alive = process.isAlive();
      if (condition.getAsBoolean()) {
        return;
      }
      if (!alive || System.nanoTime() - deadline > 0) {
        throw new AssertionError("Waited in vain for " + what + ":\n" + err());
      }
      LockSupport.parkNanos(50_000_000);
    }
  }

  public ProcessHandle handle() {
    return process.toHandle();
  }

  public void type(byte[] keys) throws IOException {
    process.getOutputStream().write(keys);
    process.getOutputStream().flush();
  }

  /** Its stdout so far. */
  public String out() {
    return read(out);
  }

  /** Its stderr so far, without the JVM's note on the options above. */
  public String err() {
    return read(err).replaceAll("Picked up JAVA_TOOL_OPTIONS.*\n", "");
  }

  private static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
    await();
    Files.delete(out);
    Files.delete(err);
  }
}
