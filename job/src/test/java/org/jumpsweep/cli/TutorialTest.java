package org.jumpsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jumpsweep.testing.Command;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/tutorial.md: saves its configs, runs its commands, and finds what it shows. */
class TutorialTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+)\\R(.*?)^```");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");
  private static final Pattern PATH = Pattern.compile("gain\\.json|results/[\\w./-]+");

  @TempDir Path dir;

  @Test
  void everyCommandWorksAndPrintsWhatIsShown() throws IOException {
    String page = Files.readString(Command.ROOT.resolve("docs/tutorial.md"));
    List<MatchResult> blocks = BLOCK.matcher(page).results().toList();
    assertThat(blocks).extracting(block -> block.group(1)).contains("json", "sh", "text", "latex");
    String printed = "";
    for (MatchResult block : blocks) {
      String text = block.group(2);
      switch (block.group(1)) {
        case "json" -> Files.writeString(dir.resolve("gain.json"), text);
        case "sh" -> {
          for (String line : text.lines().toList()) {
            printed = execute(line);
          }
        }
        case "text" -> assertThat(lines(printed)).containsSubsequence(lines(text));
        case "latex" -> checkInputs(text);
        default -> throw new AssertionError("A block of an unknown kind: " + block.group());
      }
    }
  }

  private String execute(String line) {
    assertThat(line).startsWith("jumpsweep ");
    return Cli.ok(
        WORD.matcher(line)
            .results()
            .skip(1)
            .map(word -> word.group(1) == null ? word.group() : word.group(1))
            .map(word -> PATH.matcher(word).matches() ? dir.resolve(word).toString() : word)
            .toArray());
  }

  /** The lines that are not empty, whatever the widths of their columns. */
  private static List<String> lines(String text) {
    return text.lines()
        .filter(line -> !line.isBlank())
        .map(line -> line.strip().replaceAll(" +", " "))
        .toList();
  }

  /** The paper's files exist, and the figure names both lines. */
  private void checkInputs(String latex) {
    List<Path> inputs =
        PATH.matcher(latex).results().map(path -> dir.resolve(path.group())).toList();
    assertThat(inputs)
        .hasSize(2)
        .allSatisfy(file -> assertThat(file).content().contains("$p_{c}=0$", "$p_{c}=1$"));
  }
}
