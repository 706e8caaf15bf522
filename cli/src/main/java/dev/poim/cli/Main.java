package dev.poim.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.poim.cli.internal.commands.PoimCommand;
import dev.poim.cli.internal.console.Console;
import dev.poim.cli.internal.console.CtrlC;
import dev.poim.sparql.Rdf;
import dev.poim.sparql.Sparql;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.Map;

/** The entry point of the {@code poim} process. */
public final class Main {
  private Main() {}

  /** Runs one command, and exits with its code. */
  public static void main(String[] args) {
    Thread warmUp = new Thread(() -> warmUp(args));
    warmUp.setDaemon(true);
    warmUp.start();
    // System.out would hide a closed pipe or a full disk, and use the locale's encoding.
    Writer out = new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8);
    Writer err = new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), UTF_8);
    // Java cannot tell whether standard error is a terminal, so the start script says.
    Console console = new Console(System.in, out, err, Boolean.getBoolean("poim.terminal"));
    console.stopping().listenWith(CtrlC::trap);
    System.exit(PoimCommand.run(console, () -> Uninterruptibles.joinUninterruptibly(warmUp), args));
  }

  /**
   * Jena starts while the arguments are parsed. Its classes deadlock if two threads initialise
   * them, so the command waits.
   */
  private static void warmUp(String[] args) {
    if (Arrays.stream(args)
        .anyMatch(
            argument -> argument.matches("(?is).*\\.(rq|ru|sparql|ttl|trig|rdf|owl|jsonld)"))) {
      Sparql.query("CONSTRUCT { ?s ?p [] } { ?s ?p ?o }", Map.of())
          .construct(Rdf.parse("[] a [] ."));
    }
  }
}
