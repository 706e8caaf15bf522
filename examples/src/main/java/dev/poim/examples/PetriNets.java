package dev.poim.examples;

import dev.poim.rules.rewriting.Rewriter;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.rules.rewriting.SpanRule;
import dev.poim.rules.rewriting.Strategy;
import dev.poim.structures.Signature;
import dev.poim.structures.models.DataModel;
import java.nio.file.Path;

/** Petri nets with their markings. A token has its place as a field. */
public final class PetriNets implements DataModel {
  @Override
  public Signature signature() {
    return Signature.builder("petri")
        .sort("Place")
        .sort("Transition")
        .sort("Token", "Place")
        .relation("input", "Place", "Transition")
        .relation("output", "Transition", "Place")
        .build();
  }

  /** Fires a traffic light twice. */
  public static void main(String[] args) {
    var model = new PetriNets();
    var net = model.syntax().graph(Path.of("examples/data/light.petri"));
    var fire = SpanRule.of(model.syntax().update(Path.of("examples/data/fire.rule")));
    var after = Rewriter.in(model.category(), Semantics.DPO).run(Strategy.once(fire).times(2), net);
    System.out.println(after.get().facts("Token").get(0).get(1));
  }
}
