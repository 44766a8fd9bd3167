package org.jumpsweep.sweep.launch;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * A class path as jars for {@code spark.jars}. Spark loads those with the job jar, in the driver
 * and in every executor, which a plug-in needs: it and the job jar must see each other's classes.
 */
public final class UserJars {
  static final String KEY = "spark.jars";
  public static final String CLASS_PATH = System.getenv().getOrDefault("JUMPSWEEP_CLASSPATH", "");

  private UserJars() {}

  /** A list of those parts that are not empty. */
  static String join(String separator, @Nullable String... parts) {
    return Stream.of(parts).filter(StringUtils::isNotEmpty).collect(joining(separator));
  }

  /** The URLs, parted by commas. Entries are read as Java does, so a missing one is skipped. */
  static String of(String classPath) {
    List<Path> jars = new ArrayList<>();
    try {
      for (String entry : StringUtils.split(classPath, File.pathSeparator)) {
        File folder = folderOf(entry);
        if (folder.isDirectory()) {
          jars.addAll(entry.endsWith("*") ? jarsIn(folder) : List.of(pack(folder.toPath())));
        } else if (isJar(entry)) {
          jars.add(Path.of(entry));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot send JUMPSWEEP_CLASSPATH to the cluster", e);
    }
    return jars.stream().map(UserJars::url).distinct().collect(joining(","));
  }

  /** The entries that Java skips without a word. */
  public static List<String> unusable(String classPath) {
    return Stream.of(StringUtils.split(classPath, File.pathSeparator))
        .filter(entry -> !folderOf(entry).isDirectory() && !isJar(entry))
        .toList();
  }

  /** The entry without a wildcard at its end. */
  private static File folderOf(String entry) {
    return new File(entry.replaceFirst("(^|[/\\\\])\\*$", "$1."));
  }

  private static boolean isJar(String entry) {
    try (ZipFile jar = new ZipFile(entry)) {
      return jar.size() > 0;
    } catch (IOException e) {
      return false;
    }
  }

  static String url(Path jar) {
    return jar.toAbsolutePath().normalize().toUri().toString().replace(",", "%2C");
  }

  private static List<Path> jarsIn(File folder) throws IOException {
    try (Stream<Path> files = Files.list(folder.toPath())) {
      return files.filter(file -> file.toString().matches("(?is).*\\.jar")).sorted().toList();
    }
  }

  /** Spark sends no folders. The jar lasts as long as this JVM, which waits for the sweep. */
  private static Path pack(Path folder) throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      files = all.filter(Files::isRegularFile).toList();
    }
    Path jar = Files.createTempFile("jumpsweep-classes-", ".jar");
    jar.toFile().deleteOnExit();
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (Path file : files) {
        out.putNextEntry(
            new JarEntry(folder.relativize(file).toString().replace(File.separatorChar, '/')));
        Files.copy(file, out);
      }
    }
    return jar;
  }
}
