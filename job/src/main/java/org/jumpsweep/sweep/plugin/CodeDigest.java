package org.jumpsweep.sweep.plugin;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javassist.bytecode.ClassFile;
import org.apache.commons.codec.digest.DigestUtils;
import org.jumpsweep.kernel.Algorithm;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.store.Maker;

/**
 * Tells the versions of an algorithm's code apart. A plug-in's digest covers every class that its
 * own leads to, in any jar, but for Java's and jumpsweep's. So another algorithm may join its jar.
 */
public final class CodeDigest {
  /** Code with one of these calls may use anything in its jar. */
  private static final Pattern LOADS_BY_NAME =
      Pattern.compile("forName|loadClass|getResource|ServiceLoader|ResourceBundle");

  private static final Map<Class<?>, String> KNOWN = new ConcurrentHashMap<>();

  private CodeDigest() {}

  public static String of(Algorithm algorithm) {
    return Algorithms.isPlugin(algorithm.name()) ? of(algorithm.getClass()) : Maker.BUILT_IN;
  }

  /**
   * It is read once, since the jar may be replaced while the classes that it gave go on running.
   */
  static String of(Class<?> plugin) {
    return KNOWN.computeIfAbsent(
        plugin,
        type -> {
          try {
            return DigestUtils.sha256Hex(type.getName() + code(type));
          } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the code of " + type.getName(), e);
          }
        });
  }

  /** A hash of each file. Times and the order within a jar do not matter. */
  private static SortedMap<String, String> code(Class<?> plugin) throws IOException {
    String ours = source(Algorithm.class.getClassLoader(), fileOf(Algorithm.class.getName()));
    SortedMap<String, String> hashes = new TreeMap<>();
    Set<String> seen = new HashSet<>();
    Deque<String> waiting = new ArrayDeque<>(List.of(plugin.getName()));
    while (!waiting.isEmpty()) {
      // An array's name is such as [[La/B;
      String file = fileOf(waiting.pop().replaceAll("^\\[+L?|;$", ""));
      String source = seen.add(file) ? source(plugin.getClassLoader(), file) : "";
      if (source.isEmpty() || source.startsWith("jrt:") || source.equals(ours)) {
        continue;
      }
      byte[] bytes;
      try (InputStream in = plugin.getClassLoader().getResourceAsStream(file)) {
        bytes = in.readAllBytes();
      }
      hashes.put(file, DigestUtils.sha256Hex(bytes));
      waiting.addAll(
          new ClassFile(new DataInputStream(new ByteArrayInputStream(bytes)))
              .getConstPool()
              .getClassNames());
      if (LOADS_BY_NAME.matcher(new String(bytes, ISO_8859_1)).find() && seen.add(source)) {
        addAll(source, hashes);
      }
    }
    return hashes;
  }

  private static String fileOf(String className) {
    return className.replace('.', '/') + ".class";
  }

  /** The URL of the jar or folder that holds a file; empty if none does. */
  private static String source(ClassLoader loader, String file) {
    URL url = loader.getResource(file);
    int depth = file.split("/", -1).length;
    return url == null
        ? ""
        : url.toString().replaceFirst("([^/]+/){" + (depth - 1) + "}[^/]+$", "");
  }

  private static void addAll(String source, SortedMap<String, String> hashes) throws IOException {
    if (source.startsWith("jar:")) {
      Path jar = Path.of(URI.create(source.replaceAll("^jar:|!/.*$", "")));
      try (FileSystem entries = FileSystems.newFileSystem(jar)) {
        addAll(entries.getPath("/"), hashes);
      }
    } else {
      addAll(Path.of(URI.create(source)), hashes);
    }
  }

  private static void addAll(Path root, SortedMap<String, String> hashes) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = root.relativize(file).toString().replace('\\', '/');
        // These say how and when the jar was built.
        if (!name.matches("META-INF/(MANIFEST.MF|maven/.*)")) {
          hashes.merge(name, DigestUtils.sha256Hex(Files.readAllBytes(file)), String::concat);
        }
      }
    }
  }
}
