package dev.poim.grammars.internal.groove;

import dev.poim.grammars.internal.text.Names;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.List;

/** Says in facts and conditions that a regular expression leads from one end to another. */
final class Walks {
  /** A variable or a constant. */
  record End(String term, Sort sort) {}

  private final Schema schema;
  private final Scope scope;
  private final Marking origin;

  Walks(Schema schema, Scope scope, Marking origin) {
    this.schema = schema;
    this.scope = scope;
    this.origin = origin;
  }

  /** Matches one edge, binding its label if that is unknown. */
  Fact single(Regex label, End from, End to, Conjunction into) {
    Fact fact;
    Label.Kind kind;
    if (label instanceof Regex.Atom atom) {
      kind = atom.label().kind();
      fact = atom(atom, from, to, into);
    } else {
      Regex.Wildcard wildcard = (Regex.Wildcard) label;
      kind = wildcard.kind();
      fact = wildcard(wildcard, from, to, into);
    }
    into.facts.add(fact);
    if (kind != Label.Kind.EDGE || fact.arguments().size() == 1) {
      same(from, to, into);
    }
    return fact;
  }

  private static void same(End from, End to, Conjunction into) {
    if (!from.equals(to)) {
      into.tests.add(from.term + " = " + to.term);
    }
  }

  private Fact atom(Regex.Atom atom, End from, End to, Conjunction into) {
    Label label = atom.label();
    if (label.kind() == Label.Kind.TYPE && schema.types.subtypes(label.text()).size() > 1) {
      if (!schema.isSort(label) && !atom.isSharp()) {
        return wildcard(
            new Regex.Wildcard(label.kind(), Option.none(), false, Vector.of(label.text())),
            from,
            to,
            into);
      }
      if (schema.isSort(label) && atom.isSharp()) {
        into.forbid(
            schema
                .types
                .types()
                .filter(type -> schema.types.parents(type).contains(label.text()))
                .flatMap(type -> options(new Regex.Atom(Label.type(type), false), from, from)));
      }
    }
    return schema.fact(label, to.sort, from.term, to.term);
  }

  private Fact wildcard(Regex.Wildcard wildcard, End from, End to, Conjunction into) {
    String variable = wildcard.variable().flatMap(scope::label).getOrNull();
    if (variable == null) {
      variable = wildcard.variable().map(scope::bindLabel).getOrElse(() -> scope.fresh("label"));
      into.values.add(variable);
    }
    String test = variable + (wildcard.isExcluding() ? " != " : " = ");
    Seq<String> tests = listed(wildcard).map(text -> test + Names.quoted(text, '"'));
    into.tests.addAll(wildcard.isExcluding() ? tests.asJava() : List.of(tests.mkString(" or ")));
    return schema.fact(new Label(wildcard.kind(), ""), variable, to.sort, from.term, to.term);
  }

  private Seq<String> listed(Regex.Wildcard wildcard) {
    return wildcard.kind() == Label.Kind.TYPE
        ? wildcard.listed().flatMap(schema.types::subtypes).distinct()
        : wildcard.listed();
  }

  /** The ways to get from one end to the other. Each may bring in variables of its own. */
  Seq<Conjunction> options(Regex regex, End from, End to) {
    if (!leads(regex, from.sort, to.sort)) {
      return Vector.empty();
    }
    if (regex instanceof Regex.Choice choice) {
      return choice.options().flatMap(option -> options(option, from, to));
    }
    if (regex instanceof Regex.Inverse inverse) {
      return options(inverse.inner(), to, from);
    }
    if (regex instanceof Regex.Sequence sequence) {
      return sequence(sequence, from, to);
    }
    if (regex instanceof Regex.Wildcard wildcard && !schema.isTabled(wildcard.kind())) {
      return schema
          .labels(wildcard.kind(), to.sort)
          .filter(label -> admits(wildcard, label))
          .flatMap(label -> options(new Regex.Atom(label, true), from, to));
    }
    Conjunction way = new Conjunction();
    if (regex instanceof Regex.Not not) {
      way.forbid(options(not.inner(), from, to));
    } else if (regex instanceof Regex.Repeat repeat) {
      repeat(repeat, from, to, way);
    } else if (regex instanceof Regex.Same) {
      same(from, to, way);
    } else {
      regex.wildcards().flatMap(Regex.Wildcard::variable).forEach(this::bound);
      single(regex, from, to, way);
    }
    return Vector.of(way);
  }

  private Seq<Conjunction> sequence(Regex.Sequence sequence, End from, End to) {
    Seq<Sort> sorts =
        Sort.ALL.filter(
            sort ->
                leads(sequence.first(), from.sort, sort)
                    && leads(sequence.second(), sort, to.sort));
    return sorts.flatMap(sort -> through(sort, sequence, from, to));
  }

  private Seq<Conjunction> through(Sort sort, Regex.Sequence sequence, End from, End to) {
    boolean isNew = !stays(sequence.first()) && !stays(sequence.second());
    End middle = isNew ? new End(scope.fresh("via"), sort) : stays(sequence.first()) ? from : to;
    Seq<Conjunction> ways = Vector.of(new Conjunction());
    if (isNew) {
      (sort == Sort.NODE ? ways.head().nodes : ways.head().values).add(middle.term);
    }
    for (Seq<Conjunction> half :
        List.of(options(sequence.first(), from, middle), options(sequence.second(), middle, to))) {
      // A value has no sort to range over, so each option must bind it.
      if (half.size() == 1 || (isNew && sort != Sort.NODE)) {
        ways = ways.flatMap(way -> half.map(way::and));
      } else {
        ways.forEach(way -> way.require(half));
      }
    }
    ways.forEach(way -> checkBound(middle, way));
    return ways;
  }

  /** Only a fact can give a value to a variable. */
  void checkBound(End end, Conjunction way) {
    if (way.values.contains(end.term)
        && way.facts.stream().noneMatch(fact -> fact.arguments().contains(end.term))) {
      throw origin.unsupported("a choice or a repetition that finds a value");
    }
  }

  private void repeat(Regex.Repeat repeat, End from, End to, Conjunction into) {
    Regex step = repeat.inner();
    if (from.sort != Sort.NODE
        || to.sort != Sort.NODE
        || Sort.DATA.exists(sort -> leads(step, Sort.NODE, sort) && leads(step, sort, Sort.NODE))) {
      throw origin.unsupported("a repetition whose steps end in values");
    }
    for (Regex.Wildcard named : step.wildcards().find(any -> any.variable().isDefined())) {
      into.require(
          schema
              .labels(named.kind(), Sort.NODE)
              .reject(label -> label.text().isEmpty())
              .map(label -> fixing(named, label, repeat, from, to)));
      return;
    }
    if (!leads(step, Sort.NODE, Sort.NODE)) {
      same(from, to, into);
      return;
    }
    String name =
        step instanceof Regex.Atom atom && !stays(step) && !schema.isTabled(Label.Kind.EDGE)
            ? schema.relation(atom.label(), Sort.NODE)
            : schema.path(step, () -> steps(step));
    into.paths.add(
        new Fact(name + (repeat.mayBeEmpty() ? "*" : "+"), Vector.of(from.term, to.term)));
  }

  /** A path has no parameters, so there is one for each label that a variable in it can have. */
  private Conjunction fixing(Regex.Wildcard named, Label label, Regex regex, End from, End to) {
    Regex fixed =
        regex.replacing(
            any ->
                !any.variable().equals(named.variable())
                    ? any
                    : admits(any, label)
                        ? new Regex.Atom(label, true)
                        : new Regex.Choice(Vector.empty()));
    Conjunction way = new Conjunction();
    way.tests.add(bound(named.variable().get()) + " = " + Names.quoted(label.text(), '"'));
    way.require(options(fixed, from, to));
    return way;
  }

  private String bound(String name) {
    return scope.label(name).getOrElseThrow(() -> origin.fault("no single edge binds ?" + name));
  }

  private boolean admits(Regex.Wildcard wildcard, Label label) {
    return listed(wildcard).contains(label.text()) != wildcard.isExcluding();
  }

  private Seq<Conjunction> steps(Regex step) {
    Seq<Conjunction> ways = options(step, new End("x", Sort.NODE), new End("y", Sort.NODE));
    ways.forEach(way -> way.nodes.addAll(List.of("x", "y")));
    return ways;
  }

  /** Does it always end where it starts? */
  private boolean stays(Regex regex) {
    return regex
        .parts()
        .forAll(
            part ->
                part instanceof Regex.Atom atom
                    ? Sort.ALL.forAll(sort -> schema.isUnary(atom.label(), sort))
                    : !(part instanceof Regex.Wildcard any) || any.kind() != Label.Kind.EDGE);
  }

  private boolean leads(Regex regex, Sort from, Sort to) {
    return targets(regex, Vector.of(from), false).contains(to);
  }

  /** The sorts that it can lead to from some, or come from. */
  private Seq<Sort> targets(Regex regex, Seq<Sort> from, boolean isBack) {
    if (regex instanceof Regex.Choice choice) {
      return choice.options().flatMap(option -> targets(option, from, isBack)).distinct();
    }
    if (regex instanceof Regex.Inverse inverse) {
      return targets(inverse.inner(), from, !isBack);
    }
    if (regex instanceof Regex.Sequence both) {
      Seq<Sort> middle = targets(isBack ? both.second() : both.first(), from, isBack);
      return targets(isBack ? both.first() : both.second(), middle, isBack);
    }
    if (regex instanceof Regex.Repeat repeat) {
      Seq<Sort> reached = repeat.mayBeEmpty() ? from : Vector.empty();
      for (int size = -1; size < reached.size(); ) {
        size = reached.size();
        reached =
            reached.appendAll(targets(repeat.inner(), from.appendAll(reached), isBack)).distinct();
      }
      return reached;
    }
    if (!regex.isSingle()) {
      return regex instanceof Regex.Same ? from : Sort.ALL;
    }
    Seq<Sort> ends = Sort.ALL.filter(sort -> exists(regex, sort));
    return isBack
        ? Vector.ofAll(Option.when(ends.exists(from::contains), Sort.NODE))
        : ends.filter(any -> from.contains(Sort.NODE));
  }

  private boolean exists(Regex single, Sort sort) {
    if (single instanceof Regex.Atom atom) {
      return schema.has(atom.label(), sort);
    }
    Regex.Wildcard wildcard = (Regex.Wildcard) single;
    return schema
        .labels(wildcard.kind(), sort)
        .exists(label -> schema.isTabled(wildcard.kind()) || admits(wildcard, label));
  }
}
