package dev.poim.examples;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class EpidemicTest {
  @Test
  void itEndsWithSomeRecoveredAndEachInfectionUsesUpItsOwnMatch() {
    assertThat(Printed.by(Epidemic::main).lines().toList())
        .hasSize(4)
        .anyMatch(line -> line.matches("recovered: \\[0.0, [3-8]\\.\\d+, [3-8]\\.\\d+]"))
        .filteredOn(line -> line.matches("1 vanished, [12] appeared"))
        .hasSize(3);
  }
}
