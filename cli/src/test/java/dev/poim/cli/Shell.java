package dev.poim.cli;

import dev.poim.testing.Shared;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A shell in a scratch folder, where {@code ./poim} is the built distribution. */
record Shell(Path folder) {
  static final Path DISTRIBUTION = Shared.checkout().resolve("cli/target/poim");

  static Shell in(Path folder) throws IOException {
    Files.createSymbolicLink(folder.resolve("poim"), DISTRIBUTION.resolve("bin/poim"));
    Files.createSymbolicLink(folder.resolve("examples"), Shared.checkout().resolve("examples"));
    Files.createSymbolicLink(folder.resolve("cli"), Shared.checkout().resolve("cli"));
    return new Shell(folder);
  }

  Run run(String script) throws IOException, InterruptedException {
    Path file = Files.writeString(folder.resolve(".script"), script);
    File out = folder.resolve(".out").toFile();
    File err = folder.resolve(".err").toFile();
    ProcessBuilder shell = new ProcessBuilder("sh", "-e", file.toString());
    shell.environment().put("POIM_HOME", DISTRIBUTION.toString());
    // Each run is short, so the optimising compiler would only take time from it.
    shell.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    Process process =
        shell.directory(folder.toFile()).redirectOutput(out).redirectError(err).start();
    process.getOutputStream().close();
    return new Run(
        process.waitFor(), Files.readString(out.toPath()), Files.readString(err.toPath()));
  }
}
