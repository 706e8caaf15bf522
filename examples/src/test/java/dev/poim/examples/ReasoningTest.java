package dev.poim.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.testing.Shared;
import org.junit.jupiter.api.Test;

class ReasoningTest {
  @Test
  void theVendingMachineIsNotConfluentAndACoinMakesHappyInOneStep() {
    assertThat(
            Printed.by(
                    Reasoning::main,
                    Shared.checkout().resolve("examples/systems/vending.poim").toString())
                .lines())
        .contains(
            "delete-use: buyTea, buyCoffee",
            "produce-use: buyTea, drinkTea",
            "NO",
            "{Customer(c), coin(c)} => {Customer(c), happy(c)}");
  }

  @Test
  void theLinksIntoAMovedPageAreRedirectedAndThoseOutOfItDropped() {
    assertThat(Printed.by(Redirect::main))
        .containsPattern(
            "Link\\(k, home, (faq|help)\\), Link\\(l, blog, \\1\\), Link\\(o, home, blog\\)")
        .doesNotContain("Moved", "Link(n");
  }
}
