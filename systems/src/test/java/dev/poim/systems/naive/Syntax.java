package dev.poim.systems.naive;

import dev.poim.rules.rewriting.Semantics;
import io.vavr.Tuple2;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;

/**
 * Rules as trees, which print as text. A cell is a name, a {@code :symbol}, a {@code Long} or an
 * expression.
 */
final class Syntax {
  private Syntax() {}

  static boolean isName(Object cell) {
    return cell instanceof String text && !text.startsWith(":");
  }

  record Atom(String relation, Seq<Object> cells) {
    static Atom of(String relation, Object... cells) {
      return new Atom(relation, Vector.of(cells));
    }

    boolean isSort() {
      return Character.isUpperCase(relation.charAt(0));
    }

    /** Those that stand in a column of nodes. */
    Seq<Object> nodes() {
      return switch (relation) {
        case "E" -> cells.tail();
        case "e", "p" -> cells;
        case "c", "g" -> Vector.empty();
        default -> cells.take(1);
      };
    }

    /** With the facts of sorts that it implies. */
    Seq<Atom> expanded() {
      return nodes().map(node -> of("N", node)).append(this);
    }

    @Override
    public String toString() {
      return relation + cells.mkString("(", ", ", ")");
    }
  }

  /** Expressions stay below three, so that many systems are finite. */
  record Successor(Object value) {
    @Override
    public String toString() {
      return "(%s + 1) %% 3".formatted(value);
    }
  }

  record Count(Block block) {
    @Override
    public String toString() {
      return "count { %s } %% 3".formatted(block);
    }
  }

  sealed interface Guard {}

  record Injective() implements Guard {
    @Override
    public String toString() {
      return "injective";
    }
  }

  record Comparison(Object left, String operator, Object right) implements Guard {
    @Override
    public String toString() {
      return "where %s %s %s".formatted(left, operator, right);
    }
  }

  record Exists(boolean isWanted, Block block) implements Guard {
    @Override
    public String toString() {
      return "%s { %s }".formatted(isWanted ? "provided" : "unless", block);
    }
  }

  record Path(boolean isWanted, Object from, Object to) implements Guard {
    @Override
    public String toString() {
      return "where %s e+(%s, %s)".formatted(isWanted ? "" : "not", from, to);
    }
  }

  /**
   * Facts and conditions.
   *
   * @param fences further text, which keeps the block's variables off a graph's padding
   */
  record Block(Seq<Atom> atoms, Seq<Guard> guards, String fences) {
    String conditions() {
      return fences + guards.mkString(" ");
    }

    @Override
    public String toString() {
      return atoms.mkString(" ") + " " + conditions();
    }
  }

  record Inner(boolean isChoice, Body body) {
    boolean holdsChoice() {
      return isChoice || body.inner().exists(Inner::holdsChoice);
    }

    @Override
    public String toString() {
      return " %s { %s }".formatted(isChoice ? "one" : "each", body);
    }
  }

  record Body(
      Block match,
      Seq<Atom> deleted,
      Seq<Atom> created,
      Seq<Tuple2<Object, Object>> merges,
      Seq<Tuple2<Object, Object>> clones,
      Seq<Atom> withheld,
      Seq<Inner> inner) {
    @Override
    public String toString() {
      return "match { %s } %s".formatted(match.atoms().mkString(" "), match.conditions())
          + part(" delete { ", deleted.appendAll(withheld))
          + part(" create { ", created)
          + merges.map(pair -> " merge %s, %s".formatted(pair._1, pair._2)).mkString()
          + clones.map(pair -> " clone %s as %s".formatted(pair._1, pair._2)).mkString()
          + inner.mkString();
    }

    private static String part(String opening, Seq<Atom> atoms) {
      return atoms.isEmpty() ? "" : atoms.mkString(opening, " ", " }");
    }
  }

  /**
   * The one model of these tests, in four variants.
   *
   * @param hasSubsort is there a sort {@code S} below {@code N}?
   * @param describes is {@code v} a description?
   */
  record Model(boolean hasSubsort, boolean describes) {
    @Override
    public String toString() {
      return """
          model m {
            sort N  sort E(src: N, tgt: N)  relation e(N, N)  relation a(N)  relation b(N)
            relation v(N, int)  relation c(int)  partial w(N): int  partial p(N): N  partial g(int): int
            relation top(N)  relation tally(N, int)  relation dead(N)  %s  %s
          }
          """
          .formatted(hasSubsort ? "sort S extends N" : "", describes ? "descriptions v" : "");
    }
  }

  record Rule(String name, Model model, Semantics semantics, Body body) {
    @Override
    public String toString() {
      return "rule %s semantics %s { %s }\n".formatted(name, semantics, body);
    }
  }
}
