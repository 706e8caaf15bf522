package dev.poim.rules.analysis;

import com.google.common.base.Splitter;
import dev.poim.category.Choices;
import dev.poim.category.Complement;
import dev.poim.category.Coproduct;
import dev.poim.category.Image;
import dev.poim.category.Isomorphism;
import dev.poim.category.LimitExceededException;
import dev.poim.category.Matches;
import dev.poim.category.Obstruction;
import dev.poim.category.Overlap;
import dev.poim.category.Overlapping;
import dev.poim.category.Pullback;
import dev.poim.category.Pushout;
import dev.poim.category.Samples;
import dev.poim.category.outline.AnalysableCategory;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.HashMap;
import io.vavr.collection.HashSet;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.collection.Set;
import io.vavr.collection.Stream;
import io.vavr.collection.TreeMap;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A category written by hand, with no outlining: sets whose elements have a grade that no morphism
 * lowers. A name in capitals is fixed. Each grade of an element is a fact that rests on the one
 * below, so a higher one dangles when that is deleted.
 */
record GradedSets(Set<String> alsoFixed, Quirk quirk)
    implements AnalysableCategory<Map<String, Integer>, GradedSets.Arrow>,
        Samples<Map<String, Integer>, GradedSets.Arrow> {
  enum Quirk {
    NONE,
    /** Lawful: a pushout is given in its canonical form. */
    RENAMES,
    /** A fault: the form does not tell the grades above 0 apart, and so goes by their names. */
    FORM_BY_NAME
  }

  record Arrow(Map<String, Integer> from, Map<String, Integer> to, Map<String, String> images) {
    String at(String element) {
      return images.get(element).get();
    }
  }

  static GradedSets with(Quirk quirk) {
    return new GradedSets(HashSet.empty(), quirk);
  }

  /** As in {@code x0 A2}. */
  static Map<String, Integer> set(String text) {
    return TreeMap.ofEntries(
        Vector.ofAll(Splitter.on(' ').omitEmptyStrings().split(text))
            .map(word -> Tuple.of(word.substring(0, 1), Integer.valueOf(word.substring(1)))));
  }

  private static Arrow arrow(
      Map<String, Integer> from, Map<String, Integer> to, Function<String, String> image) {
    return new Arrow(from, to, from.keySet().toMap(name -> name, image));
  }

  static Arrow inclusion(Map<String, Integer> part, Map<String, Integer> whole) {
    return arrow(part, whole, name -> name);
  }

  private static Arrow onto(Map<String, Integer> from, Function<String, String> image) {
    return arrow(from, from.<String>mapKeys(image, Math::max).toSortedMap(both -> both), image);
  }

  private boolean isFixed(String name) {
    return Character.isUpperCase(name.charAt(0)) || alsoFixed.contains(name);
  }

  private Stream<String> unused(Predicate<String> isTaken) {
    return Stream.from(0).map(number -> "n" + number).filter(isTaken.or(this::isFixed).negate());
  }

  private boolean isMorphism(Arrow f) {
    return f.from.forAll(
        one ->
            one._2 <= f.to.get(f.at(one._1)).get()
                && (!isFixed(one._1) || f.at(one._1).equals(one._1)));
  }

  @Override
  public Map<String, Integer> source(Arrow f) {
    return f.from;
  }

  @Override
  public Map<String, Integer> target(Arrow f) {
    return f.to;
  }

  @Override
  public Arrow identity(Map<String, Integer> set) {
    return inclusion(set, set);
  }

  @Override
  public Arrow andThen(Arrow f, Arrow g) {
    return arrow(f.from, g.to, name -> g.at(f.at(name)));
  }

  @Override
  public Either<Obstruction, Coproduct<Map<String, Integer>, Arrow>> coproduct(
      Seq<Map<String, Integer>> parts) {
    Map<String, Integer> sum = set("");
    Seq<Arrow> placed = Vector.empty();
    for (Map<String, Integer> part : parts) {
      Arrow copy = renaming(part, sum, false).forward();
      sum = sum.merge(copy.to, Math::max);
      placed = placed.append(copy);
    }
    Map<String, Integer> whole = sum;
    Seq<Arrow> injections = placed.map(copy -> new Arrow(copy.from, whole, copy.images));
    return Either.right(
        Coproduct.of(
            this, parts, whole, injections::get, (to, legs) -> joint(whole, to, injections, legs)));
  }

  private static Arrow joint(
      Map<String, Integer> from, Map<String, Integer> to, Seq<Arrow> covers, Seq<Arrow> legs) {
    return new Arrow(
        from,
        to,
        HashMap.ofEntries(
            covers
                .zip(legs)
                .flatMap(both -> both._1.images.map(one -> Tuple.of(one._2, both._2.at(one._1))))));
  }

  @Override
  public Either<Obstruction, Pushout<Map<String, Integer>, Arrow>> pushout(Arrow f, Arrow g) {
    var sum = coproduct(Vector.of(g.to, f.to)).get();
    Arrow glue = identity(sum.object());
    for (String name : f.from.keySet()) {
      String made = glue.at(sum.injection(1).at(f.at(name)));
      String old = glue.at(sum.injection(0).at(g.at(name)));
      if (isFixed(made) && isFixed(old) && !made.equals(old)) {
        return Either.left(Obstruction.of("two fixed elements meet", made, old));
      }
      String winner = isFixed(made) ? made : old;
      glue =
          andThen(glue, onto(glue.to, one -> one.equals(made) || one.equals(old) ? winner : one));
    }
    if (quirk == Quirk.RENAMES) {
      glue = andThen(glue, canonicalForm(glue.to).forward());
    }
    Seq<Arrow> legs = Vector.of(andThen(sum.injection(1), glue), andThen(sum.injection(0), glue));
    return Either.right(
        Pushout.of(
            this,
            f,
            g,
            legs.get(0),
            legs.get(1),
            (u, v) -> joint(legs.head().to, u.to, legs, Vector.of(u, v))));
  }

  @Override
  public Pullback<Map<String, Integer>, Arrow> pullback(Arrow f, Arrow g) {
    Seq<Tuple2<String, String>> pairs =
        f.from
            .keySet()
            .toVector()
            .crossProduct(g.from.keySet())
            .filter(both -> f.at(both._1).equals(g.at(both._2)))
            .toVector();
    Seq<String> names =
        pairs.zipWith(
            unused(name -> false),
            (both, name) -> both._1.equals(both._2) && isFixed(both._1) ? both._1 : name);
    Map<String, Tuple2<String, String>> meaning = TreeMap.ofEntries(names.zip(pairs));
    Map<String, Integer> apex =
        meaning.mapValues(both -> Math.min(f.from.get(both._1).get(), g.from.get(both._2).get()));
    return Pullback.of(
        this,
        f,
        g,
        new Arrow(apex, f.from, HashMap.ofEntries(meaning.mapValues(Tuple2::_1))),
        new Arrow(apex, g.from, HashMap.ofEntries(meaning.mapValues(Tuple2::_2))),
        (u, v) -> arrow(u.from, apex, z -> names.get(pairs.indexOf(Tuple.of(u.at(z), v.at(z))))));
  }

  @Override
  public Image<Map<String, Integer>, Arrow> image(Arrow f) {
    Arrow cover = onto(f.from, f::at);
    return Image.of(this, cover, inclusion(cover.to, f.to));
  }

  @Override
  public boolean isEmbedding(Arrow f) {
    return f.images.values().distinct().size() == f.from.size()
        && f.images.forAll(one -> isFixed(one._1) == isFixed(one._2));
  }

  @Override
  public Option<Arrow> corestrict(Arrow f, Arrow embedding) {
    Map<String, String> back = embedding.images.map((name, image) -> Tuple.of(image, name));
    return Option.when(
            f.images.values().forAll(back::containsKey),
            () -> arrow(f.from, embedding.from, name -> back.get(f.at(name)).get()))
        .filter(this::isMorphism);
  }

  @Override
  public Seq<Arrow> morphisms(Map<String, Integer> from, Map<String, Integer> to) {
    if (Math.pow(to.size(), from.size()) > 5_000) {
      throw new LimitExceededException("too many functions to try");
    }
    return to.keySet()
        .toVector()
        .crossProduct(from.size())
        .map(images -> new Arrow(from, to, HashMap.ofEntries(from.keySet().toVector().zip(images))))
        .filter(this::isMorphism)
        .toVector();
  }

  @Override
  public Matches<Arrow> matches(Map<String, Integer> pattern, Map<String, Integer> data) {
    return Matches.of(morphisms(pattern, data));
  }

  @Override
  public GradedSets alsoFixing(Map<String, Integer> set) {
    return new GradedSets(alsoFixed.addAll(set.keySet()), quirk);
  }

  @Override
  public Isomorphism<Arrow> renameApart(Map<String, Integer> set, Map<String, Integer> other) {
    return renaming(set, other, true);
  }

  private Isomorphism<Arrow> renaming(
      Map<String, Integer> set, Map<String, Integer> other, boolean isOfAll) {
    Seq<String> moved = movable(set).filter(name -> isOfAll || other.containsKey(name));
    return renaming(
        set, moved, unused(name -> other.containsKey(name) || (!isOfAll && set.containsKey(name))));
  }

  private static Isomorphism<Arrow> renaming(
      Map<String, Integer> set, Seq<String> moved, Seq<String> names) {
    Arrow forward = onto(set, old -> moved.contains(old) ? names.get(moved.indexOf(old)) : old);
    return new Isomorphism<>(
        forward, new Arrow(forward.to, set, forward.images.map((a, b) -> Tuple.of(b, a))));
  }

  private Seq<String> movable(Map<String, Integer> set) {
    return set.keySet().toVector().reject(this::isFixed);
  }

  @Override
  public Isomorphism<Arrow> canonicalForm(Map<String, Integer> set) {
    int highest = quirk == Quirk.FORM_BY_NAME ? 1 : Integer.MAX_VALUE;
    return renaming(
        set,
        movable(set).sortBy(name -> Math.min(set.get(name).get(), highest)),
        unused(name -> false));
  }

  @Override
  public long size(Map<String, Integer> set) {
    return facts(set).size();
  }

  @Override
  public Seq<Arrow> facts(Map<String, Integer> set) {
    return set.toVector()
        .flatMap(
            one ->
                Vector.rangeClosed(0, one._2)
                    .map(grade -> inclusion(TreeMap.of(one._1, grade), set)));
  }

  private Arrow partOf(Map<String, Integer> whole, Predicate<Arrow> holds) {
    return inclusion(
        facts(whole).filter(holds).foldLeft(set(""), (so, fact) -> fact.from.merge(so)), whole);
  }

  private boolean reaches(Arrow f, Arrow fact) {
    return corestrict(fact, image(f).embedding()).isDefined();
  }

  @Override
  public Either<Obstruction, Complement<Arrow>> minimalPushoutComplement(Arrow l, Arrow match) {
    Arrow kept = andThen(l, match);
    Arrow rest = partOf(match.to, fact -> reaches(kept, fact) || !reaches(match, fact));
    Complement<Arrow> least = new Complement<>(corestrict(kept, rest).get(), rest);
    return pushout(l, least.k())
            .map(square -> square.mediate(match, rest))
            .exists(this::isEmbedding)
        ? Either.right(least)
        : Either.left(Obstruction.of("a grade would dangle, or a deleted element meets another"));
  }

  @Override
  public Remainder<Arrow> remainder(Arrow l, Arrow match) {
    return new Remainder<>(
        partOf(match.to, fact -> reaches(l, pullback(match, fact).first())), Option.none());
  }

  @Override
  public Either<Obstruction, Complement<Arrow>> finalPullbackComplement(Arrow l, Arrow match) {
    Arrow rest = remainder(l, match).embedding();
    return corestrict(andThen(l, match), rest)
        .filter(k -> isEmbedding(l))
        .map(k -> new Complement<>(k, rest))
        .toEither(() -> Obstruction.of("the rule clones, or deletes what it keeps"));
  }

  @Override
  public Matches<Overlap<Arrow>> overlaps(Overlapping<Map<String, Integer>, Arrow> sought) {
    var sum = coproduct(Vector.of(sought.first(), sought.second())).get();
    Seq<Map<String, String>> partitions = Vector.of(HashMap.empty());
    for (String name : sum.object().keySet().toVector().sortBy(one -> !isFixed(one))) {
      partitions =
          partitions.flatMap(
              so ->
                  so.values()
                      .distinct()
                      .filter(earlier -> !isFixed(name))
                      .prepend(name)
                      .map(leader -> so.put(name, leader)));
    }
    return Matches.of(
        partitions
            .map(leaders -> onto(sum.object(), name -> leaders.get(name).get()))
            .map(
                glue ->
                    overlap(
                        sought, andThen(sum.injection(0), glue), andThen(sum.injection(1), glue)))
            .filter(
                overlap ->
                    keeps(sought.inFirst(), overlap.first())
                        && keeps(sought.inSecond(), overlap.second())
                        && sought.contact().isEmpty() == overlap.contacts().isEmpty()));
  }

  private boolean keeps(Seq<Overlapping.Apart<Arrow>> modes, Arrow leg) {
    return modes.forAll(apart -> isOfMode(andThen(apart.part(), leg), apart.mode()));
  }

  private Overlap<Arrow> overlap(
      Overlapping<Map<String, Integer>, Arrow> sought, Arrow first, Arrow second) {
    Seq<Arrow> contacts = Vector.empty();
    for (Overlapping.Contact<Arrow> contact : sought.contact()) {
      var met = beyond(contact.intoSecond()).map(fact -> image(andThen(fact, second)).object());
      contacts =
          beyond(contact.intoFirst())
              .filter(fact -> met.contains(image(andThen(fact, first)).object()));
    }
    return new Overlap<>(first, second, contacts);
  }

  private Seq<Arrow> beyond(Arrow f) {
    return facts(f.to).reject(fact -> reaches(f, fact));
  }

  @Override
  public Map<String, Integer> object(Choices choices) {
    return Vector.range(0, choices.below(4))
        .foldLeft(set(""), (so, n) -> extension(so, choices).to);
  }

  @Override
  public Arrow extension(Map<String, Integer> set, Choices choices) {
    String added = choices.among(Vector.of("x", "y", "A")) + choices.below(3);
    return inclusion(set, choices.below(4) == 0 ? set : set.merge(set(added), Math::max));
  }
}
