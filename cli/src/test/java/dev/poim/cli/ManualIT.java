package dev.poim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.common.collect.Iterables;
import dev.poim.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Keeps the manual true. A {@code sh} block that calls {@code ./poim} or an example is run, and a
 * {@code text} block right after it is what it prints. Any other block is quoted from a file that a
 * test runs.
 */
@DisabledOnOs(OS.WINDOWS)
class ManualIT {
  private static final Pattern BLOCK =
      Pattern.compile("(?s)```(\\w+)\n(.*?)```(?:\\s*```text\n(.*?)```)?");

  private static final Pattern QUOTED_IN_HTML = Pattern.compile("(?s)<pre>\\{@code\n(.*?)}</pre>");

  private static final Pattern RUNNABLE = Pattern.compile("\\./poim (?!spark)|examples/run ");

  private static List<Path> files(String folder, String pattern) throws IOException {
    try (Stream<Path> files = Files.walk(Shared.checkout().resolve(folder))) {
      return files
          .filter(file -> Files.isRegularFile(file) && file.toString().matches(pattern))
          .sorted()
          .toList();
    }
  }

  private static String squeezed(String text) {
    return text.replaceAll("\\s+", "");
  }

  @TestFactory
  Stream<DynamicTest> everySnippetIsRun(@TempDir Path folder) throws IOException {
    StringBuilder sources = new StringBuilder();
    for (Path file :
        Iterables.concat(
            files("examples/src", ".*"),
            files("examples/data", ".*"),
            files("examples/systems", ".*"),
            files(".ci", "(?!.*/target/).*"),
            files("adapters/spark/src/test", ".*"))) {
      sources.append(squeezed(Files.readString(file)));
    }
    Shell shell = Shell.in(folder);
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page :
        Iterables.concat(
            List.of(Shared.checkout().resolve("README.md")), files("docs", ".*\\.md"))) {
      BLOCK
          .matcher(Files.readString(page))
          .results()
          .filter(block -> !block.group(1).equals("diagram"))
          .forEach(
              block ->
                  tests.add(
                      dynamicTest(
                          page.getFileName() + ": " + block.group(2).lines().findFirst().orElse(""),
                          () -> {
                            if (block.group(1).equals("sh")
                                && RUNNABLE.matcher(block.group(2)).find()) {
                              String printed = shell.run(block.group(2)).output().replace("\r", "");
                              assertThat(printed)
                                  .isEqualTo(Objects.requireNonNullElse(block.group(3), printed));
                            } else {
                              assertThat(sources.indexOf(squeezed(block.group(2))))
                                  .as("%s quotes no tested file:\n%s", page, block.group(2))
                                  .isNotNegative();
                            }
                          })));
    }
    QUOTED_IN_HTML
        .matcher(Files.readString(Shared.checkout().resolve("docs/api-overview.html")))
        .results()
        .map(block -> block.group(1))
        .forEach(
            code ->
                tests.add(
                    dynamicTest(
                        "api-overview.html: " + code.lines().findFirst().orElse(""),
                        () ->
                            assertThat(sources.indexOf(squeezed(code))).as(code).isNotNegative())));
    return tests.stream();
  }
}
