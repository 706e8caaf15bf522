package dev.poim.cli.internal.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ProgressTest {
  @Test
  void aLongStepDrawsABarAndTakesItAway() throws InterruptedException {
    CountDownLatch drawn = new CountDownLatch(1);
    StringWriter terminal =
        new StringWriter() {
          @Override
          public void flush() {
            drawn.countDown();
          }
        };
    Progress progress = new Progress(true, new PrintWriter(terminal));
    progress.working("matching");
    assertThat(drawn.await(1, TimeUnit.MINUTES)).isTrue();
    progress.clear();
    assertThat(terminal.toString()).startsWith("\rmatching").endsWith(" \r");
  }
}
