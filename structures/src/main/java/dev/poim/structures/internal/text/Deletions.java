package dev.poim.structures.internal.text;

import dev.poim.structures.Fact;
import dev.poim.structures.Signature;
import dev.poim.structures.Structure;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;

/** What a {@code delete} block takes from a pattern. */
public final class Deletions {
  private Deletions() {}

  /** The listed facts, and every fact of the pattern that needs an element which they delete. */
  public static <A> Set<Fact<A>> closure(Structure<A> pattern, Seq<Fact<A>> listed) {
    Signature signature = pattern.signature();
    Set<Fact<A>> all = new LinkedHashSet<>(listed.asJava());
    Set<A> gone = new HashSet<>();
    for (Seq<A> more =
            listed
                .filter(fact -> signature.relation(fact.relation()).isSort())
                .map(fact -> fact.get(0));
        gone.addAll(more.asJava()); ) {
      Seq<Fact<A>> holding =
          Vector.ofAll(pattern.facts()).filter(fact -> fact.arguments().exists(gone::contains));
      all.addAll(holding.asJava());
      more =
          holding
              .filter(fact -> signature.relation(fact.relation()).isDefining())
              .map(fact -> fact.get(0));
    }
    return all;
  }

  /** The elements of sorts that some deleted facts take away. */
  public static <A> Set<A> elements(Signature signature, Set<Fact<A>> deleted) {
    return Vector.ofAll(deleted)
        .filter(fact -> signature.relation(fact.relation()).isSort())
        .map(fact -> fact.get(0))
        .toJavaSet();
  }
}
