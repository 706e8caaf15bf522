package dev.poim.systems;

import dev.poim.category.ObstructedException;
import dev.poim.rules.rewriting.Rewriter;
import dev.poim.rules.rewriting.SpanRule;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.models.Element;
import dev.poim.systems.internal.meaning.DefinedRule;
import java.util.List;

/** A rule or a pattern of a system. It is immutable. */
public final class SystemRule {
  final DefinedRule defined;

  SystemRule(DefinedRule defined) {
    this.defined = defined;
  }

  /** Its name in the text. */
  public String name() {
    return defined.text().name().text();
  }

  /** Zero, unless its heading gives another. */
  public long priority() {
    return defined.text().priority();
  }

  /** The generic rule, with its name and its semantics. */
  public SpanRule<Structure<Element>, Homomorphism<Element>> spanRule() {
    return defined.rule();
  }

  /** The generic rewriter of its model. */
  public Rewriter<Structure<Element>, Homomorphism<Element>> rewriter() {
    return Rewriter.in(defined.vocabulary().category, defined.rule().semantics().get());
  }

  /**
   * The matches of its pattern that satisfy its conditions. A step at one may still be obstructed.
   */
  public List<Match> matches(Graph graph) {
    return rewriter().matches(spanRule(), graph.structure()).toSeq().map(this::match).asJava();
  }

  /** A generic match of its pattern, with the names of its variables. */
  public Match match(Homomorphism<Element> morphism) {
    return new Match(defined.scope().names(), morphism);
  }

  /** How many {@link #matches} there are. They are not listed. */
  public long count(Graph graph) {
    return rewriter().matches(spanRule(), graph.structure()).count();
  }

  /**
   * The graph after one step at a match.
   *
   * @throws ObstructedException if there is no such step
   */
  public Graph apply(Match match) {
    return new Graph(
        rewriter()
            .step(spanRule(), match.morphism())
            .getOrElseThrow(ObstructedException::new)
            .result());
  }

  @Override
  public String toString() {
    return name();
  }
}
