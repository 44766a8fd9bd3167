package org.jumpsweep.sweep.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.apache.commons.io.FilenameUtils;
import org.jumpsweep.kernel.Algorithm;
import org.jumpsweep.kernel.PlainAlgorithm;
import org.jumpsweep.text.failure.BadInputException;

/** Makes a plug-in's jar of source files, with the JDK's compiler. */
final class PluginCompiler {
  /** Where the jar keeps its source files. */
  static final String SOURCES = "META-INF/jumpsweep/sources/";

  /** The classes run on any cluster that jumpsweep runs on. */
  private static final List<String> OPTIONS = List.of("--release", "17", "-proc:none");

  private static final int ERRORS_SHOWN = 10;
  private static final ClassLoader JUMPSWEEP = Algorithm.class.getClassLoader();

  private PluginCompiler() {}

  /** A source file in memory, which messages call by its path. */
  private static JavaFileObject source(String path, String text) {
    return new SimpleJavaFileObject(
        new File(FilenameUtils.getName(path)).toURI(), JavaFileObject.Kind.SOURCE) {
      @Override
      public String getName() {
        return path;
      }

      @Override
      public String getCharContent(boolean ignoreEncodingErrors) {
        return text;
      }
    };
  }

  /** Writes a jar of these texts, by their paths, of their classes and of their services. */
  static void compile(Map<String, String> sources, Path jar) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    // Debian's runtime has the compiler, but not what it needs for --release.
    if (javac == null || !Files.exists(Path.of(System.getProperty("java.home"), "lib", "ct.sym"))) {
      throw new BadInputException(
          "cannot compile %s, since the Java in %s has no compiler. Install a JDK, and set JAVA_HOME to it."
              .formatted(String.join(" and ", sources.keySet()), System.getProperty("java.home")));
    }
    try (FileSystem entries = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
      Path folder = Files.createDirectories(entries.getPath(SOURCES));
      for (Map.Entry<String, String> source : sources.entrySet()) {
        String name = FilenameUtils.getName(source.getKey());
        if (Files.exists(folder.resolve(name))) {
          throw new BadInputException("two plug-ins' files are named " + name + "; rename one");
        }
        Files.writeString(folder.resolve(name), source.getValue());
      }
      compile(javac, sources, entries.getPath("/"));
    }
    List<String> algorithms = algorithmsIn(jar);
    if (algorithms.isEmpty()) {
      throw new BadInputException(
          "there is no algorithm in %s; make its class public, and let it implement %s"
              .formatted(String.join(" or ", sources.keySet()), PlainAlgorithm.class.getName()));
    }
    try (FileSystem entries = FileSystems.newFileSystem(jar)) {
      Path services = Files.createDirectories(entries.getPath("META-INF/services"));
      Files.write(services.resolve(Algorithm.class.getName()), algorithms);
    }
  }

  private static void compile(JavaCompiler javac, Map<String, String> sources, Path classes)
      throws IOException {
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    var texts = sources.entrySet().stream().map(it -> source(it.getKey(), it.getValue())).toList();
    try (StandardJavaFileManager files = javac.getStandardFileManager(found, Locale.ROOT, UTF_8)) {
      files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(classes));
      files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath());
      // It would otherwise compile any source file that it finds on the class path.
      files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
      if (!javac.getTask(Writer.nullWriter(), files, found, OPTIONS, null, texts).call()) {
        throw new BadInputException(
            found.getDiagnostics().stream()
                .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
                .limit(ERRORS_SHOWN)
                .map(Object::toString)
                .collect(joining("\n", "a plug-in does not compile:\n", "")));
      }
    }
  }

  /** Java's own, and what spark-submit has added to it. */
  private static List<Path> classPath() {
    URL[] added = JUMPSWEEP instanceof URLClassLoader spark ? spark.getURLs() : new URL[0];
    return Stream.concat(
            Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(Path::of),
            Stream.of(added).map(url -> Path.of(URI.create(url.toString()))))
        .toList();
  }

  private static List<String> algorithmsIn(Path jar) throws IOException {
    List<String> algorithms = new ArrayList<>();
    try (ZipFile entries = new ZipFile(jar.toFile());
        URLClassLoader loader = loaderOf(jar)) {
      Stream<String> files = entries.stream().map(ZipEntry::getName).sorted();
      for (String file : files.filter(one -> one.matches(".*(?<!-info)\\.class")).toList()) {
        String name = FilenameUtils.removeExtension(file).replace('/', '.');
        Class<?> type = Class.forName(name, /* initialize= */ false, loader);
        if (!loader.equals(type.getClassLoader())) {
          throw new BadInputException(
              "the class %s is on the class path too, and that one would run. Rename yours, or take the other off JUMPSWEEP_CLASSPATH."
                  .formatted(name));
        }
        int access = type.getModifiers() & (Modifier.PUBLIC | Modifier.ABSTRACT);
        if (Algorithm.class.isAssignableFrom(type) && access == Modifier.PUBLIC) {
          algorithms.add(name);
        }
      }
    } catch (ClassNotFoundException e) {
      throw new IOException(e);
    }
    return algorithms;
  }

  static URLClassLoader loaderOf(Path jar) throws IOException {
    return new URLClassLoader(new URL[] {jar.toUri().toURL()}, JUMPSWEEP);
  }
}
