package dev.poim.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** The checkout, and the outside data and test suites that lie beside it in {@code ../shared}. */
public final class Shared {
  private Shared() {}

  public static Path checkout() {
    return Path.of(System.getProperty("poim.root", "..")).toAbsolutePath().normalize();
  }

  /** A file or folder of the shared material. Without it a test skips, except under CI. */
  public static Path path(String name) {
    Path path = checkout().resolveSibling("shared").resolve(name);
    if (!Files.exists(path)) {
      String message = "this test needs ../shared/" + name;
      if ("true".equals(System.getenv("CI"))) {
        throw new AssertionError(message);
      }
      System.err.println("Skipped: " + message);
      Assumptions.abort(message);
    }
    return path;
  }
}
