package dev.poim.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.poim.cli.internal.commands.PoimCommand;
import dev.poim.cli.internal.console.Console;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.ServiceLoader;
import java.util.spi.ToolProvider;

/** The command for use in-process. It keeps no state, and never exits the JVM. */
public final class PoimTool implements ToolProvider {
  /** For {@link ServiceLoader}. */
  public PoimTool() {}

  @Override
  public String name() {
    return "poim";
  }

  @Override
  public int run(PrintWriter out, PrintWriter err, String... args) {
    return PoimCommand.run(new Console(System.in, out, err, false), args);
  }

  @Override
  public int run(PrintStream out, PrintStream err, String... args) {
    return run(new PrintWriter(out, false, UTF_8), new PrintWriter(err, false, UTF_8), args);
  }
}
