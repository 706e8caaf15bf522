package dev.poim.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.function.Consumer;

/** What a program prints. */
final class Printed {
  private Printed() {}

  static String by(Consumer<String[]> main, String... args) {
    PrintStream original = System.out;
    var printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      main.accept(args);
    } finally {
      System.setOut(original);
    }
    return printed.toString(UTF_8);
  }
}
