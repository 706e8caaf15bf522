package dev.poim.diagrams;

import com.google.common.base.Ascii;
import com.google.common.collect.Iterables;
import dev.poim.structures.Fact;
import dev.poim.structures.Relation;
import dev.poim.structures.Signature;
import dev.poim.structures.Structure;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the elements of one object are called. One that has only a number is called by its label, by
 * the variable that made it, or else by its sort. It keeps that name in the objects that follow.
 */
final class Names<A> {
  /** {@code place} is the same for one element in all the objects. */
  record Name(String text, Object place) {}

  private record Invented(String text) {}

  private static final Pattern NUMBER = Pattern.compile("(?:_:|\\?)?#(\\d{1,9})\\b");
  private static final Pattern GENERATED = Pattern.compile("_\\d+");
  private static final Seq<Pattern> LABELS =
      Vector.of("name", "title", "label", "id")
          .map(word -> Pattern.compile("(?i)(.*[^a-z])?(pref)?" + word + "\\W?"));
  private static final int MOST_FACTS = 200;
  private static final int MOST_RESERVED = 5_000;
  private static final int LONGEST_LABEL = 60;

  private final Style<A> style;
  private final boolean inRule;
  private final Structure<A> home;
  private final @Nullable Names<A> earlier;
  private final Set<String> used;
  private final Map<A, Name> own = new HashMap<>();

  private Names(
      Style<A> style,
      boolean inRule,
      Structure<A> home,
      @Nullable Names<A> earlier,
      Set<String> used) {
    this.style = style;
    this.inRule = inRule;
    this.home = home;
    this.earlier = earlier;
    this.used = used;
    if (home.size() <= MOST_RESERVED) {
      home.elements().forEach(element -> used.add(style.spell(element, inRule)));
    }
  }

  static <A> Names<A> ofData(Style<A> style, Structure<A> data) {
    return new Names<>(style, false, data, null, new HashSet<>());
  }

  static <A> Names<A> ofRule(Style<A> style, Structure<A> pattern) {
    return new Names<>(style, true, pattern, null, new HashSet<>());
  }

  Structure<A> object() {
    return home;
  }

  /** The names in a later object. What it shares with this one is called the same. */
  Names<A> then(Structure<A> later) {
    return new Names<>(style, inRule, later, this, used);
  }

  /** Calls an element as another object calls it. */
  void carry(A element, Name name) {
    own.put(element, name);
  }

  /** Calls a new element after what made it, unless it has a name. */
  void made(A element, String maker) {
    if (isNumbered(element)) {
      own.computeIfAbsent(element, unnamed -> unique(maker, ""));
    }
  }

  /** Has the user's text no word for it? */
  boolean isAnonymous(A element) {
    return (inRule && style.names().containsKey(element))
        ? GENERATED.matcher(style.spell(element, true)).matches()
        : isNumbered(element) || (inRule && GENERATED.matcher(element.toString()).matches());
  }

  private boolean isNumbered(A element) {
    return home.attributes().numberOf(element) >= 0;
  }

  Name of(A element) {
    Names<A> first = this;
    while (!first.own.containsKey(element)
        && first.earlier != null
        && first.earlier.home.hasElement(element)) {
      first = first.earlier;
    }
    Name name = first.own.computeIfAbsent(element, first::choose);
    own.put(element, name);
    return name;
  }

  String spell(A element) {
    return of(element).text();
  }

  String spell(Fact<A> fact) {
    return Style.spell(fact.relation(), fact.arguments().map(this::spell), home.signature());
  }

  /** A message of the category's, with names for its numbers. */
  String reword(String message) {
    return style.shorten(
        NUMBER
            .matcher(message)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        Vector.range(0, 4)
                            .map(
                                kind ->
                                    home.attributes()
                                        .numbered(kind, Integer.parseInt(found.group(1))))
                            .find(
                                element ->
                                    element.toString().equals(found.group())
                                        && home.hasElement(element))
                            .map(this::spell)
                            .getOrElse(found.group()))));
  }

  private Name choose(A element) {
    Name plain = new Name(style.spell(element, inRule), element);
    boolean isAnonymous = isAnonymous(element);
    if (!isAnonymous && !GENERATED.matcher(plain.text()).matches()) {
      return plain;
    }
    Seq<Fact<A>> about =
        home.signature()
            .relations()
            .flatMap(
                relation ->
                    Iterables.limit(home.facts(relation.name(), List.of(element)), MOST_FACTS));
    return label(about)
        .map(text -> unique("[" + text, "]"))
        .getOrElse(() -> isAnonymous ? counted(stem(element, about)) : plain);
  }

  private Option<String> label(Seq<Fact<A>> about) {
    Seq<Fact<A>> texts = about.filter(fact -> fact.arguments().last().toString().startsWith("\""));
    return LABELS
        .flatMap(
            word ->
                texts.find(
                    fact ->
                        word.matcher(
                                fact.arguments().size() > 2
                                    ? fact.get(1).toString()
                                    : fact.relation())
                            .matches()))
        .headOption()
        .map(fact -> style.spell(fact.arguments().last(), false))
        .map(text -> text.substring(1, Math.max(1, text.lastIndexOf('"'))))
        .map(text -> Ascii.truncate(text, LONGEST_LABEL, "..."));
  }

  /** A label or a type such as {@code :Person}, or else the narrowest sort. */
  private String stem(A element, Seq<Fact<A>> about) {
    Signature signature = home.signature();
    Seq<Fact<A>> sorts = about.filter(fact -> signature.relation(fact.relation()).isSort());
    Seq<String> describing =
        signature.descriptions().filter(one -> one.arity() == 2).map(Relation::name);
    return sorts
        .appendAll(about.filter(fact -> describing.contains(fact.relation())))
        .flatMap(Fact::arguments)
        .map(Object::toString)
        .find(text -> text.startsWith(":"))
        .map(symbol -> Style.visible(symbol.substring(1)))
        .orElse(
            sorts
                .maxBy(fact -> signature.supersorts(fact.relation()).size())
                .map(fact -> fact.relation().toLowerCase(Locale.ROOT)))
        .getOrElse(() -> element.toString().replaceFirst("#?\\d+$", "b"));
  }

  private Name counted(String stem) {
    return numbered(stem, "", 1);
  }

  private Name unique(String start, String end) {
    return used.add(start + end)
        ? new Name(start + end, new Invented(start + end))
        : numbered(end.isEmpty() ? start : start + " ", end, 2);
  }

  private Name numbered(String stem, String end, int from) {
    String start = Character.isDigit(stem.charAt(stem.length() - 1)) ? stem + "_" : stem;
    int number = from;
    while (!used.add(start + number + end)) {
      number++;
    }
    return new Name(start + number + end, new Invented(start + number + end));
  }
}
