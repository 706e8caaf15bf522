package dev.poim.structures.internal.colimit;

import dev.poim.category.Obstruction;
import dev.poim.structures.internal.store.Arrow;
import dev.poim.structures.internal.store.Fixed;
import dev.poim.structures.internal.store.Ids;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Rows;
import dev.poim.structures.internal.store.Store;
import io.vavr.control.Either;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.List;

/** The two legs of a pushout of B ←f– A –g→ C. The result shares its storage with C. */
public record Square<A>(Arrow<A> first, Arrow<A> second) {
  /** Costs the size of B, plus what the gluing touches in C. */
  public static <A> Either<Obstruction, Square<A>> pushout(Arrow<A> f, Arrow<A> g, Fixed<A> fixed) {
    Store<A> b = f.target();
    Gluing<A> gluing = Gluing.onto(g.target(), b, fixed);
    int[] elements = b.elements();
    int[] images = new int[elements.length];
    BitSet isFixed = b.fixedPositions(fixed);
    for (int i = 0; i < elements.length; i++) {
      images[i] =
          isFixed.get(i) ? gluing.dictionary().translate(b.dictionary(), elements[i]) : Ids.NONE;
    }
    int[] inB = f.mapping().imagePositions(f.source(), b);
    int[] inC = g.from(f.source()).mapping().imagesOf(f.source());
    boolean[] isReached = new boolean[elements.length];
    boolean isInjective = true;
    for (int shared = 0; shared < inB.length; shared++) {
      int i = inB[shared];
      isInjective &= !isReached[i];
      isReached[i] = true;
      if (images[i] == Ids.NONE) {
        images[i] = inC[shared];
      } else {
        gluing.identify(images[i], inC[shared]);
      }
    }
    for (int i = 0; i < elements.length; i++) {
      if (images[i] == Ids.NONE) {
        images[i] = gluing.fresh(b.dictionary().kindOf(elements[i]));
      }
    }
    for (int relation = 0; relation < b.relations(); relation++) {
      // C has the facts that come from A. If a count shows that B has no others among the reached
      // elements, they need not be looked up.
      Rows rows = gluing.rows(relation);
      int shared = f.source().table(relation).size();
      if (!isInjective || b.layout().copyUnmarked(relation, images, isReached, rows) > shared) {
        b.layout().copy(relation, images, 0, rows);
      }
    }
    return gluing
        .close()
        .map(
            d ->
                new Square<>(
                    new Arrow<>(
                        b,
                        d,
                        Mapping.on(
                            b, gluing.hasMerged() ? Mapping.map(images, gluing::find) : images)),
                    new Arrow<>(g.target(), d, gluing.onBase())));
  }

  /** The universal map, for legs that commute with the span. It does not walk through C. */
  public Arrow<A> mediate(Arrow<A> fromB, Arrow<A> fromC) {
    Arrow<A> onC = fromC.from(second.source());
    Arrow<A> onB = fromB.from(first.source()).to(onC.target());
    IntArrayList keys = new IntArrayList();
    IntArrayList values = new IntArrayList();
    for (int id : first.source().elements()) {
      keys.add(first.apply(id));
      values.add(onB.apply(id));
    }
    for (Mapping listed : List.of(onC.mapping(), second.mapping())) {
      for (int entry = 0; entry < listed.size(); entry++) {
        keys.add(second.apply(listed.key(entry)));
        values.add(onC.apply(listed.key(entry)));
      }
    }
    return new Arrow<>(
        first.target(), onC.target(), Mapping.of(keys.toIntArray(), values.toIntArray()));
  }
}
