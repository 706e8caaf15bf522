package dev.poim.structures.internal.rewrite;

import dev.poim.category.Obstruction;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The reasons why a deletion is refused. It names the first few, and counts the rest. */
final class Conflicts {
  private static final int MOST_NAMED = 20;

  private final List<Obstruction.Conflict> named = new ArrayList<>();
  private long count;

  void add(Supplier<String> reason, Supplier<Seq<?>> elements) {
    if (count++ < MOST_NAMED) {
      named.add(new Obstruction.Conflict(reason.get(), Vector.ofAll(elements.get())));
    }
  }

  Option<Obstruction> obstruction() {
    Seq<Obstruction.Conflict> all = Vector.ofAll(named);
    return count == 0
        ? Option.none()
        : Option.some(
            new Obstruction(
                count > MOST_NAMED
                    ? all.append(
                        new Obstruction.Conflict(
                            "and " + (count - MOST_NAMED) + " more", Vector.empty()))
                    : all));
  }
}
