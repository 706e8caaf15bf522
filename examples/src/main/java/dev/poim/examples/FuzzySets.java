package dev.poim.examples;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableBiMap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import dev.poim.category.Choices;
import dev.poim.category.Coproduct;
import dev.poim.category.Image;
import dev.poim.category.Isomorphism;
import dev.poim.category.Matches;
import dev.poim.category.Obstruction;
import dev.poim.category.PoimCategory;
import dev.poim.category.Pushout;
import dev.poim.category.Samples;
import dev.poim.rules.Calculus;
import dev.poim.rules.Poim;
import dev.poim.rules.Rule;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A model written by hand against category-api. A fuzzy set gives each of its names a degree, and a
 * morphism never lowers one, so gluing takes the maximum. Names with a capital are fixed.
 *
 * @param alsoFixed further names that morphisms leave as they are
 */
public record FuzzySets(Set<String> alsoFixed)
    implements PoimCategory<Map<String, Integer>, FuzzySets.Arrow>,
        Samples<Map<String, Integer>, FuzzySets.Arrow> {
  /** A map of names. */
  public record Arrow(
      Map<String, Integer> source, Map<String, Integer> target, Map<String, String> images) {
    String apply(String name) {
      return requireNonNull(images.get(name));
    }
  }

  /** For each name of degree 2 or more, makes a new name of degree 1. */
  public static void main(String[] args) {
    var category = new FuzzySets(Set.of());
    var apex = Map.of("x", 2, "echo", 1);
    var rule =
        Rule.of(
            category,
            arrow(Map.of("x", 2), apex, name -> name),
            arrow(Map.of("echo", 1), apex, name -> name));
    for (var calculus : List.of(Calculus.HIGH, Calculus.LOW)) {
      System.out.println(
          calculus
              + ": "
              + Poim.in(category)
                  .result(rule, Map.of("Hot", 3, "Warm", 2, "Cold", 1), calculus)
                  .get()
                  .values());
    }
  }

  private static Arrow arrow(
      Map<String, Integer> source, Map<String, Integer> target, UnaryOperator<String> map) {
    return new Arrow(source, target, Maps.toMap(new TreeSet<>(source.keySet()), map::apply));
  }

  private boolean isFixed(String name) {
    return Character.isUpperCase(name.charAt(0)) || alsoFixed.contains(name);
  }

  private String fresh(Set<String> taken) {
    return IntStream.iterate(taken.size(), n -> n + 1)
        .mapToObj(n -> "n" + n)
        .filter(name -> !taken.contains(name) && !isFixed(name))
        .findFirst()
        .orElseThrow();
  }

  /** Copies a set into another, under new names where they are movable and taken. */
  private Map<String, String> place(Map<String, Integer> part, Map<String, Integer> whole) {
    Map<String, String> names = new TreeMap<>();
    new TreeMap<>(part)
        .forEach(
            (name, degree) -> {
              names.put(
                  name, isFixed(name) || !whole.containsKey(name) ? name : fresh(whole.keySet()));
              whole.merge(names.get(name), degree, Math::max);
            });
    return names;
  }

  /** The map out of a colimit that agrees with a cocone. */
  private static Arrow descend(
      Map<String, Integer> colimit,
      Map<String, Integer> target,
      Seq<Arrow> injections,
      Seq<Arrow> legs) {
    Map<String, String> images = new TreeMap<>();
    injections.forEachWithIndex(
        (into, i) ->
            into.images().forEach((name, image) -> images.put(image, legs.get(i).apply(name))));
    return new Arrow(colimit, target, images);
  }

  @Override
  public Map<String, Integer> source(Arrow f) {
    return f.source();
  }

  @Override
  public Map<String, Integer> target(Arrow f) {
    return f.target();
  }

  @Override
  public Arrow identity(Map<String, Integer> set) {
    return arrow(set, set, name -> name);
  }

  @Override
  public Arrow andThen(Arrow f, Arrow g) {
    return arrow(f.source(), g.target(), name -> g.apply(f.apply(name)));
  }

  @Override
  public Either<Obstruction, Coproduct<Map<String, Integer>, Arrow>> coproduct(
      Seq<Map<String, Integer>> parts) {
    Map<String, Integer> sum = new TreeMap<>();
    Seq<Arrow> injections = parts.toVector().map(part -> new Arrow(part, sum, place(part, sum)));
    return Either.right(
        Coproduct.of(
            this,
            parts,
            sum,
            injections::get,
            (target, legs) -> descend(sum, target, injections, legs)));
  }

  @Override
  public Either<Obstruction, Pushout<Map<String, Integer>, Arrow>> pushout(Arrow f, Arrow g) {
    Map<String, Integer> glued = new TreeMap<>();
    Map<String, String> fromC = place(g.target(), glued);
    Map<String, String> fromB = place(f.target(), glued);
    for (String shared : f.images().keySet()) {
      String one = requireNonNull(fromB.get(f.apply(shared)));
      String other = requireNonNull(fromC.get(g.apply(shared)));
      if (one.equals(other)) {
        continue;
      }
      if (isFixed(one) && isFixed(other)) {
        return Either.left(Obstruction.of(one + " and " + other + " are both fixed", one, other));
      }
      String stays = isFixed(one) ? one : other;
      String goes = isFixed(one) ? other : one;
      glued.merge(stays, requireNonNull(glued.remove(goes)), Math::max);
      List.of(fromB, fromC)
          .forEach(leg -> leg.replaceAll((name, image) -> image.equals(goes) ? stays : image));
    }
    Seq<Arrow> legs =
        Vector.of(new Arrow(f.target(), glued, fromB), new Arrow(g.target(), glued, fromC));
    return Either.right(
        Pushout.of(
            this,
            f,
            g,
            legs.get(0),
            legs.get(1),
            (b, c) -> descend(glued, b.target(), legs, Vector.of(b, c))));
  }

  @Override
  public Image<Map<String, Integer>, Arrow> image(Arrow f) {
    Map<String, Integer> image = new TreeMap<>();
    f.source().forEach((name, degree) -> image.merge(f.apply(name), degree, Math::max));
    return Image.of(
        this, new Arrow(f.source(), image, f.images()), arrow(image, f.target(), name -> name));
  }

  @Override
  public boolean isEmbedding(Arrow f) {
    return Set.copyOf(f.images().values()).size() == f.source().size()
        && f.source().keySet().stream().allMatch(name -> isFixed(name) == isFixed(f.apply(name)));
  }

  @Override
  public Option<Arrow> corestrict(Arrow f, Arrow embedding) {
    return matches(f.source(), embedding.source())
        .toSeq()
        .find(u -> andThen(u, embedding).equals(f));
  }

  @Override
  public Matches<Arrow> matches(Map<String, Integer> pattern, Map<String, Integer> data) {
    Seq<Map<String, String>> found = Vector.of(Map.of());
    for (Map.Entry<String, Integer> next : new TreeMap<>(pattern).entrySet()) {
      Seq<String> images =
          Vector.ofAll(new TreeSet<>(data.keySet()))
              .filter(
                  image ->
                      data.getOrDefault(image, 0) >= next.getValue()
                          && (!isFixed(next.getKey()) || image.equals(next.getKey())));
      found =
          found.flatMap(
              partial ->
                  images.map(
                      image ->
                          ImmutableMap.<String, String>builder()
                              .putAll(partial)
                              .put(next.getKey(), image)
                              .buildOrThrow()));
    }
    return Matches.of(found.map(images -> new Arrow(pattern, data, images)));
  }

  @Override
  public FuzzySets alsoFixing(Map<String, Integer> set) {
    return new FuzzySets(Sets.union(alsoFixed, set.keySet()).immutableCopy());
  }

  @Override
  public Isomorphism<Arrow> renameApart(Map<String, Integer> set, Map<String, Integer> other) {
    Map<String, String> names = place(set, new TreeMap<>(other));
    Map<String, String> back = ImmutableBiMap.copyOf(names).inverse();
    Map<String, Integer> copy =
        Maps.toMap(back.keySet(), name -> set.getOrDefault(back.get(name), 0));
    return new Isomorphism<>(new Arrow(set, copy, names), new Arrow(copy, set, back));
  }

  @Override
  public Map<String, Integer> object(Choices choices) {
    return extension(extension(Map.of(), choices).target(), choices).target();
  }

  @Override
  public Arrow extension(Map<String, Integer> set, Choices choices) {
    Map<String, Integer> larger = new TreeMap<>(set);
    if (choices.below(4) > 0) {
      larger.merge(choices.among(Vector.of("a", "b", "A", "B")), 1 + choices.below(2), Math::max);
    }
    return arrow(set, larger, name -> name);
  }

  /** Tries every function, which makes it an oracle for {@link #matches}. */
  @Override
  public Seq<Arrow> morphisms(Map<String, Integer> source, Map<String, Integer> target) {
    List<String> names = List.copyOf(source.keySet());
    return Vector.ofAll(
            Lists.cartesianProduct(Collections.nCopies(names.size(), List.copyOf(target.keySet()))))
        .map(images -> arrow(source, target, name -> images.get(names.indexOf(name))))
        .filter(
            f ->
                names.stream()
                    .allMatch(
                        name ->
                            target.getOrDefault(f.apply(name), 0) >= source.getOrDefault(name, 0)
                                && (!isFixed(name) || f.apply(name).equals(name))));
  }
}
