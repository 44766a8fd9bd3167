package org.jumpsweep.sweep.plugin;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.io.function.IOFunction;
import org.jumpsweep.config.json.ConfigBytes;
import org.jumpsweep.kernel.Algorithm;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.text.failure.BadInputException;
import org.jumpsweep.text.failure.Failures;

/**
 * The plug-ins that a command's user has named as source files. Until it is closed, they are among
 * the {@link Algorithms}. They are compiled once, into a private jar that lasts as long as the JVM.
 */
public final class SourcePlugins implements AutoCloseable {
  private Optional<Path> jar = Optional.empty();

  /** Compiles and loads local files. */
  public void compile(List<String> files) {
    compile(files, file -> Files.readAllBytes(Path.of(file)));
  }

  /** Compiles and loads the files at these paths or URLs together, if there are any. */
  public void compile(List<String> locations, IOFunction<String, byte[]> opener) {
    Map<String, String> sources = new LinkedHashMap<>();
    for (String location : locations) {
      try {
        sources.put(location, ConfigBytes.decode(opener.apply(location), location));
      } catch (NoSuchFileException | FileNotFoundException e) {
        throw new BadInputException("there is no file %s; check the path".formatted(location), e);
      } catch (IOException | InvalidPathException e) {
        throw new BadInputException(
            "cannot read %s (%s); name a source file that you may read"
                .formatted(location, Failures.oneLine(e)),
            e);
      }
    }
    if (!sources.isEmpty()) {
      try {
        Path compiled = newJar();
        PluginCompiler.compile(sources, compiled);
        load(compiled);
      } catch (IOException e) {
        throw new UncheckedIOException("Cannot write the compiled plug-ins", e);
      }
    }
  }

  /** Loads the content of a {@link #jar} that was compiled on another machine. */
  public void load(byte[] content) throws IOException {
    load(Files.write(newJar(), content));
  }

  /** Loads a {@link #jar} that another process has compiled. */
  public void load(Path compiled) throws IOException {
    Algorithms.loadFrom(PluginCompiler.loaderOf(compiled));
    jar = Optional.of(compiled);
  }

  private static Path newJar() throws IOException {
    // A jar's file system replaces the file, so the folder is what keeps it private.
    Path folder = Files.createTempDirectory("jumpsweep-");
    Path jar = folder.resolve("jumpsweep-plugins.jar");
    folder.toFile().deleteOnExit();
    jar.toFile().deleteOnExit();
    return jar;
  }

  /** What is loaded, as a plug-in's jar that a cluster can be given. */
  public Optional<Path> jar() {
    return jar;
  }

  @Override
  public void close() {
    if (jar.isPresent()) {
      Algorithms.loadFrom(Algorithm.class.getClassLoader());
    }
  }
}
