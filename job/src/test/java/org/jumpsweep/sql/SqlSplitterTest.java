package org.jumpsweep.sql;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class SqlSplitterTest {
  /** Each holds a semicolon that ends nothing, and some span lines. */
  @Provide
  Arbitrary<List<List<String>>> scripts() {
    return Arbitraries.of(
            "'a;\n;b'",
            "\"😀;'\"",
            "`;\n\\`",
            "'\\';'",
            "r'\\' ';'",
            "-- ';\n",
            "/* ;\n' */",
            "/* /* ; */ ;\n ; */")
        .list()
        .ofMaxSize(4)
        .list()
        .ofMaxSize(3);
  }

  @Property(seed = "1", tries = 200)
  void onlyASemicolonOutsideQuotesAndCommentsEndsAStatement(
      @ForAll("scripts") List<List<String>> script) {
    List<String> statements =
        script.stream().map(parts -> "select " + String.join(" ", parts) + " x").toList();
    SqlSplitter splitter = new SqlSplitter();
    List<String> found = new ArrayList<>();
    String.join("; ; /* ; */ ", statements).lines().map(splitter::add).forEach(found::addAll);
    splitter.rest().ifPresent(found::add);
    assertThat(found).isEqualTo(statements);
  }

  @Test
  void aCommentThatEndsInABackslashHidesNoStatement() {
    SqlSplitter splitter = new SqlSplitter();
    assertThat(splitter.add("select 1; -- a row ends in \\\\")).containsExactly("select 1");
    assertThat(splitter.add("select ';\\\\")).isEmpty();
    assertThat(splitter.add("';")).containsExactly("select ';\\\\\n'");
  }

  @Test
  void anOpenCommentOrQuoteGoesOnInTheNextLine() {
    for (String open : List.of("/* a;", "/* /* a */ ;", "';", "\";", "`;")) {
      SqlSplitter splitter = new SqlSplitter();
      assertThat(splitter.add("select 1; -- b")).containsExactly("select 1");
      assertThat(splitter.isIdle()).isTrue();
      assertThat(splitter.add(open)).isEmpty();
      assertThat(splitter.isIdle()).as(open).isFalse();
      assertThat(splitter.rest()).contains(open);
    }
  }
}
