package dev.poim.diagrams;

import dev.poim.category.Condition;
import dev.poim.category.InnerRule;
import dev.poim.category.Span;
import dev.poim.rules.rewriting.SpanRule;
import dev.poim.structures.Edit;
import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.PathTest;
import dev.poim.structures.Relation;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import dev.poim.structures.ValueTest;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Draws a whole rule as one graph. Each condition and each inner rule is a numbered part, whose tag
 * its elements and facts carry; the notes say how the parts are joined.
 */
final class RuleStory<A, S extends Structure<A>> {
  private static final int LONGEST_EXPRESSION = 14;

  /** An element of the picture. Two parts may use one name for different ones. */
  private record Cell(int number, String text, Kind kind, String tag) {}

  /** Where the elements of one part lie in the picture. */
  private record Part<A>(Map<A, Cell> cells, String tag) {
    Cell cell(A element) {
      return Option.of(cells.get(element)).get();
    }
  }

  private final StructureCategory<A, S> category;
  private final Style<A> style;
  private final List<Painter.Entry<Cell>> entries = new ArrayList<>();
  private final List<Consumer<Painter<Cell>>> links = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final Map<A, Cell> constants = new HashMap<>();
  private final List<String> expressions = new ArrayList<>();
  private @Nullable Names<A> latest;
  private int cells;
  private int parts;

  RuleStory(StructureCategory<A, S> category, Style<A> style) {
    this.category = category;
    this.style = style;
  }

  Story.View view(String title, String caption, SpanRule<S, Homomorphism<A>> rule) {
    Part<A> whole = new Part<>(new HashMap<>(), "");
    if (rule.body().isLeft()) {
      span(rule.body().getLeft(), whole);
    } else if (rule.body().get() instanceof Edit<?, ?>) {
      edit(asEdit(rule), rule.condition(), Option.none(), whole, "");
    } else {
      add(rule.pattern(), whole, Kind.KEPT, fact -> true);
      notes.add("What it does depends on the match.");
    }
    if (!(rule.body().isRight() && rule.body().get() instanceof Edit<?, ?>)) {
      condition(rule.condition(), rule.pattern(), whole, "");
    }
    Painter<Cell> painter =
        new Painter<Cell>(
                category.signature(),
                cell ->
                    new Painter.Look(
                        new Names.Name(cell.text, cell),
                        cell.kind,
                        false,
                        cell.tag,
                        Vector.empty()),
                /* inRule= */ true)
            .add(Vector.ofAll(entries));
    links.forEach(link -> link.accept(painter));
    Seq<String> facts =
        Vector.ofAll(entries)
            .map(
                entry ->
                    entry.signed(
                        Style.spell(
                            entry.fact().relation(),
                            entry.fact().arguments().map(Cell::text),
                            category.signature())));
    return Story.View.of(
        title,
        Vector.ofAll(notes)
            .appendAll(
                Vector.ofAll(expressions).zipWithIndex((text, i) -> "$" + (i + 1) + " is " + text)),
        Story.Shape.ROW,
        Vector.of(new Story.Panel(Style.visible(rule.name()), caption, painter.picture(), facts)),
        Vector.empty());
  }

  @SuppressWarnings("unchecked") // An edit is a schema of its own objects and morphisms.
  private Edit<A, S> asEdit(SpanRule<S, Homomorphism<A>> rule) {
    return (Edit<A, S>) rule.body().get();
  }

  private void span(Span<S, Homomorphism<A>> span, Part<A> left) {
    S read = category.image(span.left()).object();
    place(span.leftFoot(), left, Kind.DELETED, element -> !read.hasElement(element));
    add(span.leftFoot(), left, Kind.KEPT, read::contains);
    add(span.leftFoot(), left, Kind.DELETED, fact -> !read.contains(fact));
    Part<A> right = new Part<>(new HashMap<>(), "");
    Map<A, A> originals = new HashMap<>();
    List<Runnable> copies = new ArrayList<>();
    for (A element : span.apex().elements()) {
      Cell source = left.cell(span.left().apply(element));
      A image = span.right().apply(element);
      if (originals.putIfAbsent(span.left().apply(element), element) != null) {
        copies.add(() -> cloned(source, right.cell(image), ""));
      } else {
        Option.of(right.cells.putIfAbsent(image, source))
            .forEach(other -> merged(other, source, ""));
      }
    }
    S kept = category.image(span.right()).object();
    add(
        span.rightFoot(),
        right,
        Kind.NEW,
        fact ->
            !kept.contains(fact)
                || fact.arguments().exists(element -> right.cell(element).kind == Kind.NEW));
    copies.forEach(Runnable::run);
  }

  /** {@code outer} is the arrow from the pattern of the rule around it, and that rule's result. */
  private void edit(
      Edit<A, S> edit,
      Condition<Homomorphism<A>> condition,
      Option<Outer<A>> outer,
      Part<A> part,
      String heading) {
    S before = edit.pattern();
    S after = edit.after();
    Predicate<Fact<A>> wasMatched = fact -> outer.exists(around -> around.matched.contains(fact));
    Predicate<Fact<A>> wasDone = fact -> outer.exists(around -> around.changed.contains(fact));
    place(
        before,
        part,
        Kind.DELETED,
        element -> !after.hasElement(element) && isOfSort(before, element));
    add(before, part, Kind.KEPT, fact -> after.contains(fact) && !wasMatched.test(fact));
    add(before, part, Kind.DELETED, fact -> !after.contains(fact) && !wasDone.test(fact));
    Set<A> shared = new HashSet<>();
    edit.clones().forEach(pair -> shareFields(after, pair.get(0), pair.get(1), part, shared));
    add(
        after,
        part,
        Kind.NEW,
        fact -> !before.contains(fact) && !wasDone.test(fact) && !shared.contains(fact.get(0)));
    condition(condition, before, part, heading);
    edit.merges().forEach(pair -> merged(part.cell(pair.get(0)), part.cell(pair.get(1)), part.tag));
    edit.clones().forEach(pair -> cloned(part.cell(pair.get(0)), part.cell(pair.get(1)), part.tag));
    edit.withheld()
        .forEach(
            fact ->
                entries.add(
                    new Painter.Entry<>(
                        drawn(fact, part), Option.some(Kind.DELETED), part.tag, false)));
    edit.inner().zip(edit.innerEdits()).forEach(pair -> nested(edit, pair._1, pair._2, part));
  }

  /** A copy's fields stand in the rule as new elements, but are those of its original. */
  private void shareFields(S after, A original, A copy, Part<A> part, Set<A> shared) {
    for (Relation relation : category.signature().relations().filter(Relation::isDefining)) {
      Vector.ofAll(after.facts(relation.name(), List.of(original)))
          .zip(after.facts(relation.name(), List.of(copy)))
          .flatMap(facts -> facts._1.arguments().zip(facts._2.arguments()).tail())
          .filter(
              field ->
                  !field._2.equals(copy)
                      && !part.cells.containsKey(field._2)
                      && part.cells.containsKey(field._1))
          .forEach(
              field -> {
                part.cells.put(field._2, part.cell(field._1));
                shared.add(field._2);
                shareFields(after, field._1, field._2, part, shared);
              });
    }
  }

  /** The facts of an outer rule, in the names of an inner one. */
  private record Outer<A>(Seq<Fact<A>> matched, Seq<Fact<A>> changed) {}

  private void nested(
      Edit<A, S> edit, InnerRule<Homomorphism<A>> rule, Edit<A, S> inner, Part<A> around) {
    boolean isEach = rule.quantifier() == InnerRule.Quantifier.EACH;
    Part<A> part = within(around, rule.extension(), isEach ? "each" : "one");
    Seq<Fact<A>> made = Vector.ofAll(edit.after().facts()).reject(edit.pattern()::contains);
    made.flatMap(Fact::arguments)
        .reject(
            element -> edit.pattern().hasElement(element) || inner.pattern().hasElement(element))
        .filter(element -> isOfSort(edit.after(), element))
        .forEach(element -> part.cells.put(element, around.cell(element)));
    Seq<Fact<A>> matched = Vector.ofAll(edit.pattern().facts());
    Outer<A> outer =
        new Outer<>(
            matched.map(rule.extension()::applyToFact),
            matched
                .reject(edit.after()::contains)
                .map(rule.extension()::applyToFact)
                .appendAll(made.filter(fact -> !edit.pattern().hasElement(fact.get(0)))));
    String heading =
        "%s%s applies at %s"
            .formatted(
                part.tag,
                around.tag.isEmpty() ? "" : ", inside " + around.tag + ",",
                isEach ? "all its matches, in the same step" : "one match, and must have one");
    edit(inner, rule.condition(), Option.some(outer), part, heading);
  }

  private Part<A> within(Part<A> outer, Homomorphism<A> extension, String word) {
    Part<A> part = new Part<>(new HashMap<>(), "[" + word + " " + ++parts + "]");
    for (A element : extension.source().elements()) {
      Option.of(part.cells.putIfAbsent(extension.apply(element), outer.cell(element)))
          .forEach(
              same ->
                  notes.add(
                      "In %s, %s is %s.".formatted(part.tag, same.text, outer.cell(element).text)));
    }
    return part;
  }

  private void condition(
      Condition<Homomorphism<A>> condition, S pattern, Part<A> part, String heading) {
    int at = notes.size();
    Seq<String> tests = condition.conjuncts().map(conjunct -> test(conjunct, true, pattern, part));
    if (!tests.isEmpty() || !heading.isEmpty()) {
      notes.add(
          at,
          (heading.isEmpty() ? "It applies" : heading)
              + (tests.isEmpty()
                  ? ""
                  : (heading.contains(",") ? "," : "") + tests.mkString(" where ", " and ", ""))
              + ".");
    }
  }

  /** Draws what a condition looks for, and puts it or its negation into words. */
  private String test(
      Condition<Homomorphism<A>> condition, boolean holds, S pattern, Part<A> part) {
    if (condition instanceof Condition.Not<Homomorphism<A>> not) {
      return test(not.inner(), !holds, pattern, part);
    }
    if (condition instanceof Condition.All<Homomorphism<A>> all) {
      Seq<String> each = all.conjuncts().map(one -> test(one, holds, pattern, part));
      return each.isEmpty()
          ? Boolean.toString(holds)
          : each.size() == 1 ? each.head() : each.mkString("(", holds ? " and " : " or ", ")");
    }
    Kind kind = holds ? Kind.REQUIRED : Kind.FORBIDDEN;
    if (condition instanceof Condition.Exists<Homomorphism<A>> exists) {
      Part<A> inner = within(part, exists.extension(), holds ? "provided" : "unless");
      S larger = category.target(exists.extension());
      Seq<Fact<A>> known = Vector.ofAll(pattern.facts()).map(exists.extension()::applyToFact);
      add(larger, inner, kind, fact -> !known.contains(fact));
      if (!exists.inner().conjuncts().isEmpty()) {
        condition(exists.inner(), larger, inner, inner.tag + " counts only");
      }
      return inner.tag + (holds ? " has a match" : " has no match");
    }
    if (condition instanceof PathTest<?> path) {
      Option<Cell> from = Option.of(part.cells.get(path.from()));
      Option<Cell> to = Option.of(part.cells.get(path.to()));
      String label = Style.visible(path.description().replaceFirst("\\(.*", ""));
      links.add(
          painter ->
              from.forEach(
                  start -> to.forEach(end -> painter.link(start, end, label, kind, part.tag))));
    }
    String text =
        condition instanceof Condition.OfMode<Homomorphism<A>> of
            ? "the match is " + of.mode().name().toLowerCase(Locale.ROOT).replace('_', '-')
            : style.shorten(condition.toString());
    boolean isSameness = condition instanceof ValueTest<?> test && test.isSameness();
    return holds ? text : isSameness ? text.replaceFirst(" = ", " != ") : "not " + text;
  }

  private void merged(Cell first, Cell second, String tag) {
    notes.add(
        "%s and %s are merged%s."
            .formatted(first.text, second.text, tag.isEmpty() ? "" : " in " + tag));
    links.add(painter -> painter.link(second, first, "(merge)", Kind.NEW, tag));
  }

  private void cloned(Cell original, Cell copy, String tag) {
    notes.add(
        "%s is a copy of %s, with its context%s."
            .formatted(copy.text, original.text, tag.isEmpty() ? "" : ", in " + tag));
    links.add(painter -> painter.link(original, copy, "(clone)", Kind.NEW, tag));
  }

  /**
   * Draws some facts of an object. Its elements that are not in the picture yet are of their kind.
   */
  private void add(S object, Part<A> part, Kind kind, Predicate<Fact<A>> isWanted) {
    place(object, part, kind, element -> true);
    for (Fact<A> fact : Vector.ofAll(object.facts()).filter(isWanted)) {
      entries.add(new Painter.Entry<>(drawn(fact, part), Option.some(kind), part.tag, false));
    }
  }

  private Fact<Cell> drawn(Fact<A> fact, Part<A> part) {
    return new Fact<>(fact.relation(), fact.arguments().map(part::cell));
  }

  private void place(S object, Part<A> part, Kind kind, Predicate<A> isWanted) {
    Names<A> names = latest == null ? Names.ofRule(style, object) : latest.then(object);
    latest = names;
    for (A element :
        Vector.ofAll(object.elements()).filter(isWanted).reject(part.cells::containsKey)) {
      boolean isValue = !isOfSort(object, element);
      part.cells.put(
          element,
          category.isFixed(element)
              ? constants.computeIfAbsent(
                  element, unseen -> new Cell(cells++, names.spell(element), Kind.CONSTANT, ""))
              : new Cell(
                  cells++,
                  isValue && names.isAnonymous(element) && object.factsWith(element, 2).size() == 1
                      ? "any"
                      : shortened(names.spell(element), kind == Kind.NEW && isValue),
                  kind,
                  part.tag));
    }
  }

  /** A computed value is named by its expression, and a long one goes into the notes. */
  private String shortened(String name, boolean isComputed) {
    String text = name.matches("`.*`") ? name.substring(1, name.length() - 1) : name;
    text = isComputed ? text.replaceFirst("'+$", "") : text;
    if (!isComputed || text.length() <= LONGEST_EXPRESSION) {
      return text;
    }
    expressions.add(text);
    return "$" + expressions.size();
  }

  private boolean isOfSort(S object, A element) {
    return category
        .signature()
        .relations()
        .exists(sort -> sort.isSort() && !object.facts(sort.name(), List.of(element)).isEmpty());
  }
}
