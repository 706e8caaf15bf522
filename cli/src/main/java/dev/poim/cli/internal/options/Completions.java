package dev.poim.cli.internal.options;

import com.google.common.collect.Iterators;
import dev.poim.cli.internal.data.Format;
import dev.poim.rules.Calculus;
import dev.poim.rules.rewriting.Semantics;
import io.vavr.collection.Vector;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;

/** The values that a shell offers for some options. */
final class Completions {
  private Completions() {}

  private static Iterator<String> names(Object[] values) {
    return Vector.of(values).map(value -> value.toString().toLowerCase(Locale.ROOT)).iterator();
  }

  static final class Results implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Iterators.concat(names(Format.values()), List.of("none").iterator());
    }
  }

  static final class Syntaxes implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Format.of(Format.Shape.GRAPH)
          .map(Format::toString)
          .appendAll(List.of("gexf", "gml", "dot", "csv", "edgelist"))
          .iterator();
    }
  }

  static final class Calculi implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return names(Calculus.values());
    }
  }

  static final class AllSemantics implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return names(Semantics.values());
    }
  }

  static final class RuleSets implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return List.of("rdfs", "owl-rl").iterator();
    }
  }
}
