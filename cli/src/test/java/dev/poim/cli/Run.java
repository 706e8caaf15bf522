package dev.poim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** One call of the command, in-process. */
record Run(int exit, String out, String err) {
  static Run poim(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Stream.of(args).map(String::valueOf).toArray(String[]::new);
    int exit =
        ToolProvider.findFirst("poim")
            .orElseThrow()
            .run(
                new PrintWriter(new BufferedWriter(out)),
                new PrintWriter(new BufferedWriter(err)),
                words);
    return new Run(exit, out.toString(), err.toString());
  }

  /** Standard output of a call that must succeed. */
  String output() {
    assertThat(exit).as(err).isZero();
    return out;
  }

  void assertFails(int code, String... phrases) {
    assertThat(exit).as(err).isEqualTo(code);
    assertThat(err).contains(phrases).doesNotContain("\tat ");
    assertThat(out).isEmpty();
  }
}
