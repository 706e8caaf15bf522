package dev.poim.systems.internal.meaning;

import dev.poim.category.Obstruction;
import dev.poim.structures.CompleteChase;
import dev.poim.structures.Edit;
import dev.poim.structures.Inconsistency;
import dev.poim.structures.Structure;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Value;
import dev.poim.systems.internal.syntax.ModelLine;
import dev.poim.systems.internal.syntax.Name;
import io.vavr.collection.Seq;
import java.util.Comparator;
import java.util.function.Function;

/** Makes a chase of some rules and constraints of a system. */
public final class Chases {
  private static final Comparator<Element> KINDS =
      Comparator.comparing(Floats::isNaN).thenComparing(Chases::kindOf);

  private Chases() {}

  /** The rules are of one model. A pattern that is no constraint does nothing. */
  public static CompleteChase<Element, Structure<Element>> of(
      Definitions definitions,
      Vocabulary model,
      Seq<Name> names,
      Function<Name, DefinedRule> rules) {
    CompleteChase<Element, Structure<Element>> chase = CompleteChase.in(model.category);
    for (ModelLine.Combining line : model.combinings) {
      chase = chase.keepingLeast(line.function().text(), order(line.keepsLeast() ? 1 : -1));
    }
    for (Name name : names.distinctBy(Name::text)) {
      CompleteChase<Element, Structure<Element>> before = chase;
      Edit<Element, Structure<Element>> edit = rules.apply(name).edit();
      chase =
          Signatures.at(
              name.place(),
              () ->
                  definitions.constraints.contains(name.text())
                      ? before.constraint(name.text(), edit.pattern(), edit.condition())
                      : before.rule(name.text(), edit));
    }
    return chase;
  }

  /**
   * It is total, so that what a function keeps does not depend on what came first. NaN loses to all
   * else, and a number wins over a value of another type.
   */
  private static Comparator<Element> order(int sign) {
    return (one, other) -> {
      int order = KINDS.compare(one, other);
      if (order == 0 && one instanceof Value first && other instanceof Value second) {
        order = sign * first.compare(second).getOrElse(0);
      }
      return order != 0 || one.equals(other) ? order : one.toString().compareTo(other.toString());
    };
  }

  /** All numbers are of one kind. */
  private static Type kindOf(Element element) {
    Type type = Type.of(element);
    return type.isNumber() ? Type.INT : type;
  }

  /** The reason, and under it the proof. */
  public static Obstruction withProof(Inconsistency<Element> found) {
    return Obstruction.of(
        found + "\n" + found.proof(), found.obstruction().elements().toJavaArray());
  }
}
