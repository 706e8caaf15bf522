package dev.poim.examples;

import dev.poim.laws.Laws;
import dev.poim.rules.Poim;
import org.junit.jupiter.api.Test;

class PetriNetsTest {
  @Test
  void obeysTheLaws() {
    var model = new PetriNets();
    var calculi = Poim.in(model.category()).calculi();
    Laws.of(model.category(), model.samples()).withCalculi(calculi).check();
  }
}
