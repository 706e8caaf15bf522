package dev.poim.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;

/** The entry point of the {@code poim} process. */
public final class Main {
  private Main() {}

  /** Runs one command, and exits with its code. */
  public static void main(String[] args) {
    // System.out would hide a closed pipe or a full disk, and use the locale's encoding.
    Writer out = new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8);
    Writer err = new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), UTF_8);
    // Java cannot tell whether standard error is a terminal, so the start script says.
    System.exit(
        PoimCommand.run(
            new Console(System.in, out, err, Boolean.getBoolean("poim.terminal")), args));
  }
}
