package dev.poim.systems.internal.syntax;

import dev.poim.category.InnerRule;
import dev.poim.category.MatchMode;
import dev.poim.structures.PathTest;
import dev.poim.structures.internal.text.Comparisons;
import dev.poim.structures.internal.text.Place;
import dev.poim.structures.internal.text.Scanner;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads the bodies of rules: blocks, conditions and expressions. */
final class RuleParser {
  private static final String[] PARTS = {
    "match",
    "where",
    "unless",
    "provided",
    "injective",
    "edgeInjective",
    "delete",
    "create",
    "merge",
    "clone",
    "each",
    "one"
  };
  private static final Set<String> AGGREGATES = Set.of("sum", "product", "min", "max");

  private final Cursor cursor;
  private final Scanner scanner;

  RuleParser(Cursor cursor) {
    this.cursor = cursor;
    this.scanner = cursor.scanner;
  }

  Body bracedBody() {
    return cursor.braced(this::body, "a part of a rule, such as match, delete or create,", PARTS);
  }

  Body body() {
    Block match = new Block(cursor.place(), Vector.empty(), Vector.empty());
    if (scanner.acceptKeyword("match")) {
      match = block();
    }
    Seq<Atom> deleted = Vector.empty();
    Seq<Atom> created = Vector.empty();
    Seq<Seq<Name>> merges = Vector.empty();
    Seq<Seq<Name>> clones = Vector.empty();
    Seq<Body.Inner> inner = Vector.empty();
    while (true) {
      match = withGuards(match);
      if (scanner.acceptKeyword("delete")) {
        deleted = deleted.appendAll(cursor.braced(this::atoms, "a fact"));
      } else if (scanner.acceptKeyword("create")) {
        created = created.appendAll(cursor.braced(this::atoms, "a fact"));
      } else if (scanner.acceptKeyword("merge")) {
        Name first = variable();
        scanner.expect(",");
        merges = merges.append(Commas.separated(scanner, this::variable).prepend(first));
      } else if (scanner.acceptKeyword("clone")) {
        Name original = variable();
        if (!scanner.acceptWord("as")) {
          throw scanner.unexpected("'as' and a name for the copy");
        }
        clones =
            clones.appendAll(
                Commas.separated(scanner, this::variable).map(copy -> Vector.of(original, copy)));
      } else if (scanner.acceptKeyword("each")) {
        inner = inner.append(new Body.Inner(InnerRule.Quantifier.EACH, bracedBody()));
      } else if (scanner.acceptKeyword("one")) {
        inner = inner.append(new Body.Inner(InnerRule.Quantifier.ONE, bracedBody()));
      } else if (!scanner.accept(";")) {
        return new Body(match, deleted, created, merges, clones, inner);
      }
    }
  }

  private Name variable() {
    scanner.accept("?");
    return cursor.name("a variable");
  }

  Block block() {
    Place place = cursor.place();
    return cursor.braced(
        () -> {
          Block block = new Block(place, Vector.empty(), Vector.empty());
          for (int seen = -1; seen != scanner.place(); ) {
            seen = scanner.place();
            block = withGuards(new Block(place, block.atoms().appendAll(atoms()), block.guards()));
          }
          return block;
        },
        "a fact, a condition",
        "where",
        "unless",
        "provided",
        "injective",
        "edgeInjective");
  }

  /** Blocks that {@code or} joins. */
  Seq<Block> options() {
    Seq<Block> options = Vector.of(block());
    while (scanner.acceptKeyword("or")) {
      options = options.append(block());
    }
    return options;
  }

  private Block withGuards(Block block) {
    while (true) {
      if (!atFactNamed("where") && scanner.acceptWord("where")) {
        block =
            Commas.separated(scanner, this::term)
                .foldLeft(block, (guarded, test) -> guarded.and(new Block.Where(test)));
      } else if (scanner.acceptKeyword("unless")) {
        block = block.and(new Block.Exists(false, options()));
      } else if (scanner.acceptKeyword("provided")) {
        block = block.and(new Block.Exists(true, options()));
      } else if (scanner.acceptKeyword("injective")) {
        block = block.and(new Block.Mode(MatchMode.INJECTIVE));
      } else if (scanner.acceptKeyword("edgeInjective")) {
        block = block.and(new Block.Mode(MatchMode.EDGE_INJECTIVE));
      } else {
        return block;
      }
    }
  }

  /**
   * {@code where(x, y)} is a fact, as in the plain syntax, but {@code where (x + y) > 0} is a
   * condition.
   */
  private boolean atFactNamed(String word) {
    int start = scanner.place();
    boolean isFact = scanner.acceptWord(word) && scanner.accept("(");
    while (isFact
        && (scanner.atConstant()
            ? !scanner.isAt("-")
            : scanner.peekWord() != null || scanner.isAt("`") || scanner.isAt("?"))) {
      scanner.element();
      if (!scanner.accept(",")) {
        break;
      }
    }
    isFact =
        isFact
            && scanner.accept(")")
            && !Vector.of("+", "-", "*", "/", "%")
                .appendAll(Comparisons.OPERATORS)
                .exists(scanner::isAt);
    scanner.reset(start);
    return isFact;
  }

  private Seq<Atom> atoms() {
    List<Atom> atoms = new ArrayList<>();
    while (atPath()
        || (scanner.atFact() && (!"where".equals(scanner.peekWord()) || atFactNamed("where")))) {
      atoms.add(atom());
      Commas.skipSeparators(scanner);
    }
    return Vector.ofAll(atoms);
  }

  private Atom atom() {
    Name relation = cursor.name("a fact");
    PathTest.Length length =
        scanner.accept("+")
            ? PathTest.Length.SOME
            : scanner.accept("*") ? PathTest.Length.ANY : PathTest.Length.ONE;
    return new Atom(relation, length, arguments());
  }

  private Seq<Term> arguments() {
    return cursor.nested(() -> Commas.inBrackets(scanner, this::term));
  }

  /** The comma tells {@code e+(x, y)} from {@code e + (x)}. */
  private boolean atPath() {
    int start = scanner.place();
    boolean isPath = false;
    if (scanner.peekWord() != null
        && scanner.accept(scanner.peekWord())
        && (scanner.accept("+") || scanner.accept("*"))
        && scanner.accept("(")
        && (scanner.atConstant()
            ? !scanner.isAt("-")
            : scanner.peekWord() != null || scanner.isAt("`") || scanner.isAt("?"))) {
      scanner.element();
      isPath = scanner.isAt(",");
    }
    scanner.reset(start);
    return isPath;
  }

  Term term() {
    return cursor.chain(
        () -> cursor.chain(this::negation, () -> cursor.connective("and", "&")),
        () -> cursor.connective("or", "|"));
  }

  private Term negation() {
    Place place = cursor.place();
    if (scanner.accept("!") || acceptNot()) {
      return new Term.Call(new Name("not", place), Vector.of(cursor.nested(this::negation)));
    }
    Term left = sum();
    Place at = cursor.place();
    return Comparisons.OPERATORS
        .prepend("==")
        .find(scanner::accept)
        .<Term>map(
            operator ->
                new Term.Call(
                    new Name(operator.equals("==") ? "=" : operator, at), Vector.of(left, sum())))
        .getOrElse(left);
  }

  /** A variable may be called {@code not}. */
  private boolean acceptNot() {
    int start = scanner.place();
    boolean found =
        scanner.acceptWord("not")
            && !Vector.of(",", ")", "}").appendAll(Comparisons.OPERATORS).exists(scanner::isAt);
    if (!found) {
      scanner.reset(start);
    }
    return found;
  }

  Term sum() {
    return cursor.chain(
        () -> cursor.chain(this::operand, () -> Vector.of("*", "/", "%").find(scanner::accept)),
        () -> Vector.of("+", "-").find(scanner::accept));
  }

  private Term operand() {
    Place place = cursor.place();
    int start = scanner.place();
    if (scanner.accept("-")) {
      if (scanner.place() > start + 1 || !scanner.atConstant() || scanner.isAt("-")) {
        return new Term.Call(new Name("-", place), Vector.of(cursor.nested(this::operand)));
      }
      scanner.reset(start);
    }
    if (scanner.accept("(")) {
      Term inner = cursor.nested(this::term);
      scanner.expect(")");
      return inner;
    }
    if (scanner.accept("@")) {
      Name function = cursor.name("a name after '@'");
      return new Term.Skolem(
          function, scanner.isAt("(") && !scanner.accept("()") ? arguments() : Vector.empty());
    }
    if (scanner.atConstant()) {
      return new Term.Literal(scanner.element(), place);
    }
    if (atPath()) {
      return new Term.Path(atom());
    }
    boolean isVariable = scanner.accept("?") || scanner.isAt("`");
    Name name = cursor.name("a name or a value");
    if (!isVariable && name.text().equals("count") && scanner.isAt("{")) {
      return new Term.Aggregate(name, Option.none(), block());
    }
    if (isVariable || !scanner.isAt("(")) {
      return new Term.Variable(name);
    }
    Seq<Term> arguments = arguments();
    return AGGREGATES.contains(name.text()) && arguments.size() == 1 && scanner.isAt("{")
        ? new Term.Aggregate(name, arguments.headOption(), block())
        : new Term.Call(name, arguments);
  }
}
