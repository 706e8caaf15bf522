package dev.poim.structures.internal.text;

import com.google.common.collect.Iterables;
import dev.poim.structures.Fact;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the fact that a complaint about a structure is to be shown at. */
public final class Blame {
  private Blame() {}

  /** The last fact that it quotes, or else the first that holds the element which it ends with. */
  public static int culprit(List<? extends Fact<?>> facts, String cause) {
    return IntStream.range(0, facts.size())
        .filter(i -> cause.contains(facts.get(i).toString()))
        .max()
        .orElseGet(
            () ->
                Math.max(
                    0,
                    Iterables.indexOf(
                        facts,
                        fact ->
                            fact.arguments().exists(element -> cause.endsWith(" " + element)))));
  }
}
