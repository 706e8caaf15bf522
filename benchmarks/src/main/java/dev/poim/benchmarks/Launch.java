package dev.poim.benchmarks;

import static com.google.common.base.Preconditions.checkState;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.poim.cli.Main;
import io.vavr.collection.Vector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A process that has run.
 *
 * @param printed on both its outputs
 * @param whole how many milliseconds it took
 */
record Launch(String printed, double whole) {
  /** The command as users run it, by the launcher once the distribution is built. */
  static Launch poim(List<String> options, String... arguments)
      throws IOException, InterruptedException {
    Path launcher = Path.of(System.getProperty("poim.root", "."), "cli/target/poim/bin/poim");
    Vector<String> command =
        Files.isExecutable(launcher)
            ? Vector.of(launcher.toString())
            : ofClass(Main.class, options);
    ProcessBuilder process =
        new ProcessBuilder(command.appendAll(List.of(arguments)).append("--time").asJava());
    process.environment().put("JAVA_OPTS", String.join(" ", options));
    return of(process);
  }

  /** The command that runs a class of this class path in another JVM. */
  static Vector<String> ofClass(Class<?> main, List<String> options) {
    return Vector.of(java(System.getProperty("java.home")), "-XX:+UseParallelGC")
        .appendAll(options)
        .appendAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
  }

  static String java(String home) {
    return Path.of(home, "bin", "java").toString();
  }

  static Launch of(ProcessBuilder builder) throws IOException, InterruptedException {
    long begun = System.nanoTime();
    Process process = builder.redirectErrorStream(true).start();
    process.getOutputStream().close();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    checkState(process.waitFor() == 0, "%s failed: %s", builder.command().get(0), printed);
    return new Launch(printed, (System.nanoTime() - begun) / 1e6);
  }

  /** The first number that follows some text. */
  double number(String before) {
    Matcher found = Pattern.compile(Pattern.quote(before) + "\\s*([0-9.]+)").matcher(printed);
    checkState(found.find(), "%s is missing from: %s", before, printed);
    return Double.parseDouble(found.group(1));
  }
}
