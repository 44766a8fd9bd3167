package org.jumpsweep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The public API against its listing, so that no change to it goes unseen. */
class ApiTest {
  private static final Path LISTING = Path.of("src/test/resources/api.txt");
  private static final Path KERNEL = Path.of("src/main/java/org/jumpsweep/kernel");

  /** After a change on purpose, copy the file that this writes over the listing. */
  @Test
  void theListingIsTheApi() throws Exception {
    Path found = Files.write(Path.of("target/api.txt"), signatures(types()), UTF_8);
    assertThat(found).hasSameTextualContentAs(LISTING);
  }

  @Test
  void theManualNamesEveryType() throws Exception {
    String page = Files.readString(Path.of("../docs/kernel.md"), UTF_8);
    assertThat(types().stream().map(Class::getSimpleName).filter(name -> !name.equals("Main")))
        .allSatisfy(name -> assertThat(page.contains("`" + name + "`")).as(name).isTrue());
  }

  private static List<Class<?>> types() throws IOException, ClassNotFoundException {
    List<Class<?>> types = new ArrayList<>(List.of(Class.forName("org.jumpsweep.cli.Main")));
    try (Stream<Path> files = Files.list(KERNEL)) {
      for (Path file :
          files.filter(each -> each.toString().matches(".*(?<!-info)\\.java")).toList()) {
        types.add(
            Class.forName(
                "org.jumpsweep.kernel." + file.getFileName().toString().replace(".java", "")));
      }
    }
    types.removeIf(type -> !Modifier.isPublic(type.getModifiers()));
    return types;
  }

  static Set<String> signatures(List<Class<?>> types) {
    Set<String> lines = new TreeSet<>();
    for (Class<?> type : types) {
      lines.add(type.toGenericString());
      Stream.of(type.getGenericInterfaces())
          .forEach(parent -> lines.add(type.getName() + " implements " + parent.getTypeName()));
      Stream.of(type.getDeclaredConstructors())
          .filter(ApiTest::isVisible)
          .map(Constructor::toGenericString)
          .forEach(lines::add);
      Stream.of(type.getDeclaredMethods())
          .filter(ApiTest::isVisible)
          .map(Method::toGenericString)
          .forEach(lines::add);
      Stream.of(type.getDeclaredFields())
          .filter(ApiTest::isVisible)
          .map(Field::toGenericString)
          .forEach(lines::add);
      lines.addAll(
          signatures(
              Stream.of(type.getDeclaredClasses())
                  .filter(nested -> Modifier.isPublic(nested.getModifiers()))
                  .toList()));
    }
    return lines;
  }

  private static boolean isVisible(Member member) {
    return !member.isSynthetic()
        && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
  }
}
