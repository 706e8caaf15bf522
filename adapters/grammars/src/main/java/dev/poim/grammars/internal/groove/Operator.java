package dev.poim.grammars.internal.groove;

import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * One of GROOVE's operators, and how the language of systems says it.
 *
 * @param owner the type that declares it
 */
record Operator(
    Sort owner, String name, Seq<Sort> takes, Sort gives, Function<Seq<Term>, Term> text) {
  /** These range over the matches of a quantifier. */
  static final Set<String> FOLDS = Set.of("sum", "prod", "bigmax", "bigmin", "bigand", "bigor");

  private static final Term ZERO = Term.plain("0");
  private static final Term NO_TEXT = Term.plain("\"\"");

  /** GROOVE takes reals for equal when they differ by this share of their size. */
  private static final Term TOLERANCE = Term.plain("1.0E-7");

  private static final Seq<Operator> ALL = table();

  static Seq<Operator> named(String name) {
    return ALL.filter(operator -> operator.name.equals(name));
  }

  /** Can its result leave the range of its arguments' 32 bits? */
  boolean mayOverflow() {
    return owner == Sort.INT
        && Set.of("add", "sub", "mul", "neg", "abs", "sum", "prod").contains(name);
  }

  private static Seq<Operator> table() {
    List<Operator> all = new ArrayList<>();
    for (Sort sort : Sort.DATA) {
      comparisons(all, sort);
      all.add(of(sort, "ite", "bxx", sort, x -> Term.call("if", x.get(0), x.get(1), x.get(2))));
    }
    for (Sort sort : List.of(Sort.INT, Sort.REAL)) {
      Map.of("add", "+", "sub", "-", "mul", "*", "div", "/")
          .forEach((name, symbol) -> all.add(infix(sort, name, sort, symbol)));
      all.add(
          of(sort, "neg", "x", sort, x -> new Term("-" + x.head().operand(), Term.Shape.INFIX)));
      all.add(function(sort, "abs", "x", sort, "abs"));
      all.add(function(sort, "min", "xx", sort, "min"));
      all.add(function(sort, "max", "xx", sort, "max"));
      all.add(function(sort, "toString", "x", Sort.STRING, "string"));
      Map.of("sum", "sum", "prod", "product", "bigmax", "max", "bigmin", "min")
          .forEach((name, fold) -> all.add(function(sort, name, "x", sort, fold)));
    }
    all.add(infix(Sort.INT, "mod", Sort.INT, "%"));
    all.add(function(Sort.INT, "toReal", "x", Sort.REAL, "float"));
    all.add(of(Sort.REAL, "toInt", "x", Sort.INT, x -> Term.call("int", clamped(x.head()))));
    all.add(infix(Sort.BOOL, "and", Sort.BOOL, "and"));
    all.add(infix(Sort.BOOL, "or", Sort.BOOL, "or"));
    all.add(of(Sort.BOOL, "not", "x", Sort.BOOL, x -> x.head().negated()));
    all.add(of(Sort.BOOL, "bigand", "x", Sort.BOOL, x -> Term.call("min", bit(x.head()))));
    all.add(of(Sort.BOOL, "bigor", "x", Sort.BOOL, x -> Term.call("max", bit(x.head()))));
    strings(all);
    return Vector.ofAll(all);
  }

  private static Term bit(Term truth) {
    return Term.call("if", truth, Term.plain("1"), ZERO);
  }

  private static Term clamped(Term real) {
    return Term.call(
        "max", Term.call("min", real, Term.plain("2147483647.0")), Term.plain("-2147483648.0"));
  }

  private static void comparisons(List<Operator> all, Sort sort) {
    Map.of("eq", "=", "neq", "!=", "lt", "<", "le", "<=", "gt", ">", "ge", ">=")
        .forEach(
            (name, symbol) -> {
              if (sort == Sort.REAL) {
                all.add(of(sort, name, "xx", Sort.BOOL, x -> roughly(x.head(), symbol, x.last())));
              } else if (sort != Sort.BOOL || name.endsWith("eq")) {
                all.add(infix(sort, name, Sort.BOOL, symbol));
              }
            });
  }

  private static Term roughly(Term left, String symbol, Term right) {
    Term near = Term.call("near", left, right, TOLERANCE);
    return switch (symbol) {
      case "=" -> near;
      case "!=" -> near.negated();
      case "<", ">" -> left.with(symbol, right).with("and", near.negated());
      default -> left.with(symbol, right).with("or", near);
    };
  }

  /** Where a string does not fit, these give a default and no error. */
  private static void strings(List<Operator> all) {
    Sort text = Sort.STRING;
    Term yes = Term.plain("\"true\"");
    Term no = Term.plain("\"false\"");
    all.add(infix(text, "concat", text, "+"));
    all.add(infix(text, "add", text, "+"));
    all.add(function(text, "length", "x", Sort.INT, "length"));
    all.add(function(text, "lookup", "xx", Sort.INT, "indexOf"));
    all.add(function(text, "isReal", "x", Sort.BOOL, "isFloat"));
    all.add(of(text, "isInt", "x", Sort.BOOL, x -> isInt(x.head())));
    all.add(
        of(
            text,
            "isBool",
            "x",
            Sort.BOOL,
            x -> x.head().with("=", yes).with("or", x.head().with("=", no))));
    all.add(of(text, "toBool", "x", Sort.BOOL, x -> x.head().with("=", yes)));
    all.add(of(text, "toInt", "x", Sort.INT, x -> parsed("int", isInt(x.head()), x.head())));
    all.add(
        of(
            text,
            "toReal",
            "x",
            Sort.REAL,
            x -> parsed("float", Term.call("isFloat", x.head()), x.head())));
    all.add(of(text, "substring", "xii", text, x -> part(x.get(0), x.get(1), x.get(2))));
    all.add(
        of(
            text,
            "suffix",
            "xi",
            text,
            x -> part(x.get(0), x.get(1), Term.call("length", x.head()))));
  }

  private static Term isInt(Term text) {
    Term isLong = Term.call("isInt", text);
    Term number = parsed("int", isLong, text);
    return isLong.with("and", Term.call("int32", number).with("=", number));
  }

  private static Term parsed(String type, Term fits, Term text) {
    return Term.call(type, Term.call("if", fits, text, Term.plain("\"0\"")));
  }

  private static Term part(Term text, Term from, Term to) {
    Term fits = from.with(">=", ZERO).with("and", to.with("<=", Term.call("length", text)));
    return Term.call("if", fits, Term.call("substring", text, from, to), NO_TEXT);
  }

  private static Operator infix(Sort owner, String name, Sort gives, String symbol) {
    return of(owner, name, "xx", gives, x -> x.head().with(symbol, x.last()));
  }

  private static Operator function(Sort owner, String name, String takes, Sort gives, String ours) {
    return of(owner, name, takes, gives, x -> Term.call(ours, x.toJavaArray(Term[]::new)));
  }

  /** In {@code takes}, x is the owner, i an integer and b a truth value. */
  private static Operator of(
      Sort owner, String name, String takes, Sort gives, Function<Seq<Term>, Term> text) {
    return new Operator(
        owner,
        name,
        Vector.ofAll(takes.toCharArray())
            .map(c -> c == 'x' ? owner : c == 'i' ? Sort.INT : Sort.BOOL),
        gives,
        text);
  }
}
