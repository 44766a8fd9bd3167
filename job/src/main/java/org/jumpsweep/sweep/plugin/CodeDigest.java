package org.jumpsweep.sweep.plugin;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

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
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javassist.bytecode.ClassFile;
import javax.lang.model.SourceVersion;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.Algorithm;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.store.Maker;

/**
 * Tells the versions of an algorithm's code apart. A plug-in's digest covers every class that its
 * own leads to, in any jar, but for Java's and jumpsweep's. So another algorithm may join its jar.
 * A class that jumpsweep has compiled counts by the words of its source, which neither a comment
 * nor another compiler changes.
 */
public final class CodeDigest {
  /** Code with one of these calls may use anything in its jar. */
  private static final Pattern LOADS_BY_NAME =
      Pattern.compile("forName|loadClass|getResource|ServiceLoader|ResourceBundle");

  /** A comment, in the first group, or else a literal or another of Java's tokens. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)(//[^\\n]*+|/\\*.*?\\*/)"
              + "|\"\"\"(?:[^\"\\\\]++|\\\\.|\"(?!\"\"))*+\"\"\""
              + "|\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)*+'"
              + "|\\p{javaJavaIdentifierPart}++|\\+\\+|--|\\S");

  /** The Unicode escapes that can start or end a comment or a literal. */
  private static final Pattern ESCAPED_DELIMITER =
      Pattern.compile("(?i)\\\\u+00(0[ad]|2[27af]|5c)");

  private static final Map<Class<?>, CodeDigest> KNOWN = new ConcurrentHashMap<>();

  /** A hash of each file. Times and the order within a jar do not matter. */
  private final SortedMap<String, String> hashes = new TreeMap<>();

  private final Map<String, String> sources = new TreeMap<>();

  public static String of(Algorithm algorithm) {
    return Algorithms.isPlugin(algorithm.name()) ? of(algorithm.getClass()) : Maker.BUILT_IN;
  }

  static String of(Class<?> plugin) {
    return DigestUtils.sha256Hex(plugin.getName() + read(plugin).hashes);
  }

  /** Whether the class path has a version that is known to make this maker's runs. */
  static boolean isAtHand(String name, @Nullable Maker maker) {
    return maker != null
        && Algorithms.find(name).map(CodeDigest::of).filter(maker.digests()::contains).isPresent();
  }

  /** The source files that the digest covers, by name. */
  static Map<String, String> sourceOf(Algorithm algorithm) {
    return Algorithms.isPlugin(algorithm.name()) ? read(algorithm.getClass()).sources : Map.of();
  }

  /** It is read once: the jar may be replaced while the classes that it gave go on running. */
  private static CodeDigest read(Class<?> plugin) {
    try {
      return KNOWN.computeIfAbsent(plugin, type -> Uncheck.apply(CodeDigest::new, type));
    } catch (UncheckedIOException e) {
      throw new UncheckedIOException("Cannot read the code of " + plugin.getName(), e.getCause());
    }
  }

  private CodeDigest(Class<?> plugin) throws IOException {
    ClassLoader loader = plugin.getClassLoader();
    String ours = origin(Algorithm.class.getClassLoader(), fileOf(Algorithm.class.getName()));
    Set<String> seen = new HashSet<>();
    Deque<String> waiting = new ArrayDeque<>(List.of(plugin.getName()));
    while (!waiting.isEmpty()) {
      // An array's name is such as [[La/B;
      String file = fileOf(waiting.pop().replaceAll("^\\[+L?|;$", ""));
      String origin = seen.add(file) ? origin(loader, file) : "";
      if (origin.isEmpty() || origin.startsWith("jrt:") || origin.equals(ours)) {
        continue;
      }
      byte[] bytes = bytes(loader, file);
      ClassFile type = new ClassFile(new DataInputStream(new ByteArrayInputStream(bytes)));
      String source = PluginCompiler.SOURCES + type.getSourceFile();
      boolean hasSource = origin(loader, source).equals(origin);
      if (!hasSource) {
        add(file, bytes);
      } else if (seen.add(source)) {
        byte[] text = bytes(loader, source);
        add(source, text);
        waiting.addAll(possibleClasses(new String(text, UTF_8), type.getName()));
      }
      waiting.addAll(type.getConstPool().getClassNames());
      if (LOADS_BY_NAME.matcher(new String(bytes, ISO_8859_1)).find() && seen.add(origin)) {
        addAll(origin, hasSource ? PluginCompiler.SOURCES : "");
      }
    }
  }

  /**
   * Every class that a name in a source could mean. The compiler copies a constant's value, and may
   * leave no trace of its class.
   */
  private static Set<String> possibleClasses(String source, String ownClass) {
    Set<String> packages = new HashSet<>(List.of("", ownClass.replaceFirst("[^.]+$", "")));
    Set<String> names = new HashSet<>();
    for (String name :
        words(source).replace(" . ", ".").split("[^.*\\p{javaJavaIdentifierPart}]+", -1)) {
      if (name.endsWith(".*")) {
        packages.add(name.replace("*", ""));
      }
      for (int end = name.length(); end > 0; end = name.lastIndexOf('.', end - 1)) {
        names.add(name.substring(0, end));
      }
    }
    names.removeIf(name -> !SourceVersion.isName(name));
    return packages.stream().flatMap(each -> names.stream().map(each::concat)).collect(toSet());
  }

  private void add(String file, byte[] bytes) {
    if (file.startsWith(PluginCompiler.SOURCES)) {
      String text = new String(bytes, UTF_8);
      sources.put(file.substring(PluginCompiler.SOURCES.length()), text);
      hashes.put(file, DigestUtils.sha256Hex(words(text)));
    } else {
      hashes.merge(file, DigestUtils.sha256Hex(bytes), String::concat);
    }
  }

  /** Java's text without its comments and layout. */
  static String words(String source) {
    String text = source.replaceAll("\r\n?", "\n");
    Stream<MatchResult> tokens = TOKEN.matcher(text).results().filter(one -> one.group(1) == null);
    return ESCAPED_DELIMITER.matcher(text).find()
        ? text
        : tokens.map(MatchResult::group).collect(joining(" "));
  }

  private static byte[] bytes(ClassLoader loader, String file) throws IOException {
    try (InputStream in = loader.getResourceAsStream(file)) {
      return in.readAllBytes();
    }
  }

  private static String fileOf(String className) {
    return className.replace('.', '/') + ".class";
  }

  /** The URL of the jar or folder that holds a file; empty if none does. */
  private static String origin(ClassLoader loader, String file) {
    URL url = loader.getResource(file);
    String path = "([^/]+/){" + StringUtils.countMatches(file, '/') + "}[^/]+$";
    return url == null ? "" : url.toString().replaceFirst(path, "");
  }

  /** Adds the files in one folder of a jar or of a class path's folder, and below it. */
  private void addAll(String origin, String folder) throws IOException {
    if (origin.startsWith("jar:")) {
      Path jar = Path.of(URI.create(origin.replaceAll("^jar:|!/.*$", "")));
      try (FileSystem entries = FileSystems.newFileSystem(jar)) {
        addAll(entries.getPath("/"), folder);
      }
    } else {
      addAll(Path.of(URI.create(origin)), folder);
    }
  }

  private void addAll(Path root, String folder) throws IOException {
    try (Stream<Path> files = Files.walk(root.resolve(folder))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = root.relativize(file).toString().replace('\\', '/');
        // These say how and when the jar was built.
        if (!name.matches("META-INF/(MANIFEST.MF|maven/.*)")) {
          add(name, Files.readAllBytes(file));
        }
      }
    }
  }
}
