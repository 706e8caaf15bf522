package dev.poim.grammars.internal.groove;

import io.vavr.collection.Seq;
import io.vavr.collection.Vector;

/** An expression over the nodes of a rule, with its type. */
sealed interface Formula {
  record Constant(Sort sort, String text) implements Formula {}

  record Variable(Level.Node node) implements Formula {
    @Override
    public Sort sort() {
      return node.sort;
    }
  }

  record Call(Operator operator, Seq<Formula> arguments) implements Formula {
    @Override
    public Sort sort() {
      return operator.gives();
    }
  }

  /** The number of matches of a quantifier. */
  record Count(Level level) implements Formula {
    @Override
    public Sort sort() {
      return Sort.INT;
    }
  }

  /** An operator over the values that an expression has at all the matches of a quantifier. */
  record Fold(Operator operator, Formula argument, Level level) implements Formula {
    @Override
    public Sort sort() {
      return operator.gives();
    }
  }

  Sort sort();

  /** The nodes that it reads, outside its quantifiers. */
  default Seq<Level.Node> nodes() {
    return this instanceof Variable variable
        ? Vector.of(variable.node)
        : this instanceof Call call ? call.arguments.flatMap(Formula::nodes) : Vector.empty();
  }
}
