package dev.poim.diagrams;

import dev.poim.structures.Fact;
import dev.poim.structures.Relation;
import dev.poim.structures.Signature;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Turns facts into a picture, by their signature alone. A sort with two ends is an arrow, as is a
 * binary relation or a triple; what describes an element, or is about an arrow, is written in it;
 * any other fact is a hub with numbered spokes.
 */
final class Painter<A> {
  /** A fact, with what makes it stand out and the tag of the part of a rule that it is in. */
  record Entry<A>(Fact<A> fact, Option<Kind> tone, String tag, boolean inConflict) {
    /** Its text, with what stands for its colour. */
    String signed(String text) {
      return tone.map(kind -> kind.sign).getOrElse("  ")
          + text
          + (tag.isEmpty() ? "" : " " + tag)
          + (inConflict ? " [conflict]" : "");
    }
  }

  /** How an element is drawn. {@code notes} are further lines of its label. */
  record Look(Names.Name name, Kind kind, boolean inConflict, String tag, Seq<String> notes) {}

  /** A hub, a spoke, or the arrow of a fact. */
  private record Piece(Object place, Kind kind, boolean inConflict, String tag) {}

  private static final int MOST_LINES = 6;

  private final Signature signature;
  private final Function<A, Look> looks;
  private final int mostLines;

  private final Map<Object, Look> elements = new HashMap<>();

  private final Set<A> arrows = new HashSet<>();
  private final Set<A> pointedAt = new HashSet<>();
  private final Set<A> headed = new HashSet<>();
  private final Map<Object, Integer> nodes = new LinkedHashMap<>();
  private final Map<Object, List<Picture.Line>> lines = new HashMap<>();
  private final List<Supplier<Picture.Edge>> edges = new ArrayList<>();

  /** The label of an element of a rule is never cut short. */
  Painter(Signature signature, Function<A, Look> looks, boolean inRule) {
    this.signature = signature;
    this.looks = looks;
    this.mostLines = inRule ? Integer.MAX_VALUE : MOST_LINES;
  }

  Painter<A> add(Seq<Entry<A>> entries) {
    Seq<Fact<A>> facts = entries.map(Entry::fact);
    facts.flatMap(Fact::arguments).forEach(this::look);
    facts
        .reject(this::isText)
        .forEach(
            fact -> fact.arguments().drop(relation(fact).isSort() ? 1 : 0).forEach(pointedAt::add));
    Seq<Fact<A>> linking =
        facts.filter(fact -> relation(fact).isSort() && !ends(fact).isEmpty()).distinct();
    Set<A> twoEnded =
        linking
            .groupBy(fact -> fact.get(0))
            .filterValues(own -> own.size() == 1 && ends(own.head()).size() == 2)
            .keySet()
            .toJavaSet();
    linking
        .filter(fact -> twoEnded.contains(fact.get(0)))
        .filter(fact -> !ends(fact).exists(column -> twoEnded.contains(fact.get(column))))
        .forEach(fact -> arrows.add(fact.get(0)));
    // The narrowest sort of an element heads its label.
    for (Entry<A> entry :
        entries.sortBy(
            one ->
                !relation(one.fact).isSort()
                    ? 2
                    : isOwn(one) ? -signature.supersorts(one.fact.relation()).size() : 1)) {
      if (relation(entry.fact).isSort()) {
        element(entry);
      } else {
        relate(entry);
      }
    }
    return this;
  }

  /** An arrow that is no fact, unless an end is no node. */
  void link(A from, A to, String label, Kind kind, String tag) {
    if (nodes.containsKey(from) && nodes.containsKey(to)) {
      Piece piece = new Piece(List.of(label, tag, place(from), place(to)), kind, false, tag);
      write(piece, new Picture.Line(label, Vector.empty()));
      arrow(from, to, piece);
    }
  }

  Picture picture() {
    return new Picture(
        nodes.keySet().stream().map(key -> new Picture.Node(mark(key), place(key))).toList(),
        edges.stream().map(Supplier::get).toList());
  }

  /** Does the fact share the fate of its first element? */
  private boolean isOwn(Entry<A> entry) {
    Look look = look(entry.fact.get(0));
    return entry.tone.forAll(look.kind::equals) && entry.tag.equals(look.tag);
  }

  private void element(Entry<A> entry) {
    Fact<A> fact = entry.fact;
    A element = fact.get(0);
    Seq<Integer> ends = ends(fact);
    Seq<Integer> valued = Vector.range(1, fact.arguments().size()).removeAll(ends);
    boolean isArrow = arrows.contains(element);
    if (!isArrow) {
      node(element);
    }
    if (headed.add(element)) {
      write(
          element,
          line(
              heading(fact, valued),
              element,
              valued.<Object>map(fact::get).prependAll(List.of(fact, element))));
    } else if (!isOwn(entry)) {
      describe(entry, fact.relation());
      return;
    } else if (isArrow && !valued.isEmpty()) {
      describe(entry, spell(valued.map(fact::get), " "));
    }
    if (isArrow) {
      if (ends.size() == 2) {
        arrow(fact.get(ends.get(0)), fact.get(ends.get(1)), element);
      }
      return;
    }
    Seq<String> fields = signature.fields(fact.relation());
    if (fields.isEmpty() && !valued.isEmpty()) {
      describe(entry, spell(valued.map(fact::get), ", "));
    }
    for (int column : fields.isEmpty() ? ends : Vector.range(1, fact.arguments().size())) {
      spoke(
          element,
          entry,
          column,
          fields.isEmpty() ? relation(fact).columns().get(column) : fields.get(column - 1));
    }
  }

  private String heading(Fact<A> fact, Seq<Integer> valued) {
    Names.Name name = look(fact.get(0)).name;
    boolean isArrow = arrows.contains(fact.get(0));
    boolean isOnlySort =
        signature.relations().count(other -> other.isSort() && (other.arity() > 2) == isArrow) == 1
            && (isArrow || relation(fact).arity() < 3);
    boolean isNamed = pointedAt.contains(fact.get(0)) || name.place().equals(fact.get(0));
    if (isArrow && !valued.isEmpty()) {
      return (pointedAt.contains(fact.get(0)) ? name.text() + " " : "")
          + spell(valued.map(fact::get), " ");
    }
    return isArrow && !isNamed
        ? fact.relation()
        : name.text() + (isOnlySort ? "" : " : " + fact.relation());
  }

  private void relate(Entry<A> entry) {
    Fact<A> fact = entry.fact;
    Seq<A> rest = fact.arguments().tail();
    boolean isTriple = rest.size() == 2 && isValue(fact, 1) && isValue(fact, 0) == isValue(fact, 2);
    boolean isWeighted =
        rest.size() >= 2
            && !isValue(fact, 0)
            && !isValue(fact, 1)
            && IntStream.rangeClosed(2, rest.size()).allMatch(column -> isValue(fact, column));
    if (isText(fact) || fact.arguments().exists(arrows::contains)) {
      boolean speaks =
          signature.descriptions().contains(relation(fact))
              && !rest.isEmpty()
              && look(rest.head()).name.text().startsWith(":");
      if (isValue(fact, 0)) {
        node(fact.get(0));
      }
      describe(
          entry,
          !speaks
              ? fact.relation() + (rest.isEmpty() ? "" : ": " + spell(rest, ", "))
              : spell(rest, ": ").substring(rest.size() > 1 ? 1 : 0));
    } else if (rest.size() == 1 || isTriple || isWeighted) {
      Seq<A> words = isTriple ? rest.take(1) : rest.tail();
      Piece piece =
          new Piece(
              place(entry),
              entry
                  .tone
                  .orElse(words.headOption().map(word -> look(word).kind))
                  .getOrElse(Kind.CONSTANT),
              entry.inConflict,
              entry.tag);
      String prefix = isTriple && signature.relations().size() == 1 ? "" : fact.relation() + " ";
      write(
          piece,
          line(
              (prefix + spell(words, " ")).strip(),
              piece,
              Vector.<Object>of(fact).appendAll(words)));
      arrow(fact.get(0), fact.get(isTriple ? 2 : 1), piece);
    } else {
      Piece hub =
          new Piece(place(entry), entry.tone.getOrElse(Kind.CONSTANT), entry.inConflict, entry.tag);
      write(hub, new Picture.Line(fact.relation(), Vector.of(fact)));
      IntStream.rangeClosed(0, rest.size())
          .forEach(column -> spoke(hub, entry, column, Integer.toString(column + 1)));
    }
  }

  /** Writes a fact in the label of its first element. */
  private void describe(Entry<A> entry, String text) {
    A owner = entry.fact.get(0);
    Look look = look(owner);
    write(
        owner,
        new Picture.Line(
            text,
            line(
                    text,
                    owner,
                    Vector.<Object>of(entry.fact).appendAll(entry.fact.arguments().tail()))
                .keys(),
            entry.tone.filter(tone -> tone != look.kind && tone != Kind.KEPT),
            entry.inConflict && !look.inConflict
                ? "[conflict]"
                : entry.tag.equals(look.tag) ? "" : entry.tag));
  }

  private void spoke(Object from, Entry<A> entry, int column, String label) {
    A to = entry.fact.get(column);
    if (arrows.contains(to) || (isValue(entry.fact, column) && relation(entry.fact).isSort())) {
      write(from, line(label + ": " + look(to).name.text(), from, Vector.of(entry.fact, to)));
      return;
    }
    Piece piece =
        new Piece(List.of(place(entry), column), entry.tone.getOrElse(Kind.CONSTANT), false, "");
    write(piece, new Picture.Line(label, Vector.of(entry.fact)));
    arrow(from, to, piece);
  }

  private void arrow(Object from, A to, Object key) {
    int source = node(from);
    int target = node(to);
    edges.add(() -> new Picture.Edge(source, target, mark(key), place(key)));
  }

  private int node(Object key) {
    return nodes.computeIfAbsent(key, unused -> nodes.size());
  }

  /** A constant inside a label is no key of it, or it would light up every label that holds it. */
  private Picture.Line line(String text, Object owner, Seq<Object> keys) {
    return new Picture.Line(
        text,
        keys.filter(
            key ->
                key.equals(owner)
                    || !Option.of(elements.get(key)).exists(look -> look.kind == Kind.CONSTANT)));
  }

  private void write(Object owner, Picture.Line line) {
    lines.computeIfAbsent(owner, unused -> new ArrayList<>()).add(line);
  }

  private Picture.Mark mark(Object key) {
    Look look =
        key instanceof Piece piece
            ? new Look(
                new Names.Name("", piece), piece.kind, piece.inConflict, piece.tag, Vector.empty())
            : Option.of(elements.get(key)).get();
    Seq<Picture.Line> written = Vector.ofAll(lines.getOrDefault(key, List.of()));
    Seq<Picture.Line> all =
        key instanceof Piece || headed.contains(key)
            ? written
            : written.prepend(new Picture.Line(look.name.text(), Vector.of(key)));
    // What a step changes is not what gives way.
    Seq<Picture.Line> rest = all.drop(mostLines - 1).filter(line -> line.tone().isEmpty());
    return new Picture.Mark(
        (rest.size() < 2
                ? all
                : all.removeAll(rest)
                    .append(
                        new Picture.Line(
                            "and " + rest.size() + " more", rest.flatMap(Picture.Line::keys))))
            .insertAll(
                1, Option.when(!look.tag.isEmpty(), new Picture.Line(look.tag, Vector.empty())))
            .appendAll(look.notes.map(note -> new Picture.Line(note, Vector.empty()))),
        look.kind,
        look.inConflict);
  }

  private Object place(Object key) {
    if (key instanceof Entry<?> entry) {
      return List.of(entry.fact.relation(), entry.tag, entry.fact.arguments().map(this::place));
    }
    return key instanceof Piece piece
        ? piece.place
        : Option.of(elements.get(key)).get().name.place();
  }

  private Look look(A element) {
    return elements.computeIfAbsent(element, unseen -> looks.apply(element));
  }

  private Seq<Integer> ends(Fact<A> fact) {
    return Vector.range(1, fact.arguments().size()).reject(column -> isValue(fact, column));
  }

  private boolean isText(Fact<A> fact) {
    return !relation(fact).isSort()
        && (fact.arguments().size() == 1 || (!isValue(fact, 0) && ends(fact).isEmpty()));
  }

  private boolean isValue(Fact<A> fact, int column) {
    return signature.valueSorts().contains(relation(fact).columns().get(column));
  }

  private Relation relation(Fact<A> fact) {
    return signature.relation(fact.relation());
  }

  private String spell(Seq<A> named, String separator) {
    return named.map(element -> look(element).name.text()).mkString(separator);
  }
}
