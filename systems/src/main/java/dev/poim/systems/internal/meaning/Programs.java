package dev.poim.systems.internal.meaning;

import com.google.common.collect.Iterables;
import dev.poim.rules.rewriting.SpanRule;
import dev.poim.rules.rewriting.Strategy;
import dev.poim.structures.Closure;
import dev.poim.structures.CompleteChase;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.models.Element;
import dev.poim.systems.internal.syntax.Command;
import dev.poim.systems.internal.syntax.Declaration;
import dev.poim.systems.internal.syntax.Name;
import io.vavr.collection.Vector;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes strategies of the programs of a system, in one model. */
public final class Programs {
  private static final int DEEPEST = 200;

  private final Definitions definitions;
  private final Vocabulary vocabulary;
  private final boolean isRandom;
  private final Map<String, Strategy<Structure<Element>, Homomorphism<Element>>> known =
      new HashMap<>();
  private final Set<String> open = new HashSet<>();
  private int depth;

  /** Where it is not random, a rule takes the first step that is found. */
  public Programs(Definitions definitions, Vocabulary vocabulary, boolean isRandom) {
    this.definitions = definitions;
    this.vocabulary = vocabulary;
    this.isRandom = isRandom;
  }

  /** One step, by any applicable rule of the highest priority that has one. */
  public Strategy<Structure<Element>, Homomorphism<Element>> anyRule() {
    return Vector.ofAll(definitions.rules.values())
        .filter(rule -> !rule.text().isPattern() && rule.vocabulary() == vocabulary)
        .groupBy(rule -> rule.text().priority())
        .toVector()
        .sortBy(Comparator.<Long>reverseOrder(), level -> level._1)
        .map(level -> Strategy.randomChoice(level._2.map(this::step)))
        .reduceOption(Strategy::orElse)
        .getOrElse(Strategy.randomChoice(List.of()));
  }

  /** A program, or one step of a rule. */
  public Strategy<Structure<Element>, Homomorphism<Element>> named(Name name) {
    Declaration.Program program = definitions.programs.get(name.text());
    if (program == null) {
      return step(rule(name, "rule or program")).at(name.place().toString());
    }
    Strategy<Structure<Element>, Homomorphism<Element>> strategy = known.get(name.text());
    if (strategy == null) {
      if (!open.add(name.text())) {
        throw name.place()
            .fault("the program %s calls itself; use repeat or while".formatted(name));
      }
      if (depth > DEEPEST) {
        throw name.place().fault("programs are nested beyond the limit of " + DEEPEST);
      }
      strategy = of(program.body());
      open.remove(name.text());
      known.put(name.text(), strategy);
    }
    return strategy;
  }

  private Strategy<Structure<Element>, Homomorphism<Element>> step(DefinedRule rule) {
    return isRandom ? Strategy.random(rule.rule()) : Strategy.once(rule.rule());
  }

  private DefinedRule rule(Name name, String kind) {
    DefinedRule rule = definitions.rules.get(name.text());
    if (rule == null) {
      throw name.unknown(
          kind,
          Iterables.concat(
              definitions.rules.keySet(),
              kind.endsWith("program") ? definitions.programs.keySet() : Set.of()));
    }
    if (rule.vocabulary() != vocabulary) {
      throw name.place()
          .fault(
              "%s is a rule of %s, but this runs on a graph of %s"
                  .formatted(
                      name, rule.vocabulary().signature.name(), vocabulary.signature.name()));
    }
    return rule;
  }

  private Strategy<Structure<Element>, Homomorphism<Element>> of(Command command) {
    depth++;
    Strategy<Structure<Element>, Homomorphism<Element>> strategy = translate(command);
    depth--;
    return strategy;
  }

  private Strategy<Structure<Element>, Homomorphism<Element>> translate(Command command) {
    if (command instanceof Command.Invoke invoke) {
      return named(invoke.name());
    }
    if (command instanceof Command.Sequence sequence) {
      return sequence.parts().map(this::of).foldLeft(Strategy.skip(), Strategy::then);
    }
    if (command instanceof Command.Choice choice) {
      return Strategy.randomChoice(choice.options().map(this::of));
    }
    if (command instanceof Command.Try attempt) {
      return of(attempt.body()).orElse(of(attempt.otherwise()));
    }
    if (command instanceof Command.If branch) {
      return Strategy.ifMatches(
          rule(branch.pattern(), "pattern").rule(),
          of(branch.isWanted() ? branch.body() : branch.otherwise()),
          of(branch.isWanted() ? branch.otherwise() : branch.body()));
    }
    if (command instanceof Command.While loop) {
      SpanRule<Structure<Element>, Homomorphism<Element>> pattern =
          rule(loop.pattern(), "pattern").rule();
      return (loop.isWanted()
              ? of(loop.body()).whileMatches(pattern)
              : of(loop.body()).untilMatches(pattern))
          .at(loop.pattern().place().toString());
    }
    if (command instanceof Command.Repeat repeat) {
      return of(repeat.body()).repeat(Long.MAX_VALUE).at(repeat.place().toString());
    }
    if (command instanceof Command.Times times) {
      return of(times.body()).exactly(times.count());
    }
    if (command instanceof Command.All all) {
      SpanRule<Structure<Element>, Homomorphism<Element>> rule = rule(all.rule(), "rule").rule();
      return (isRandom ? Strategy.randomParallel(rule) : Strategy.parallel(rule))
          .at(all.rule().place().toString());
    }
    return saturate((Command.Saturate) command);
  }

  private Strategy<Structure<Element>, Homomorphism<Element>> saturate(Command.Saturate command) {
    CompleteChase<Element, Structure<Element>> chase =
        Chases.of(definitions, vocabulary, command.rules(), name -> rule(name, "rule"));
    Signatures.at(command.place(), chase::warnings)
        .map(command.place()::warning)
        .reject(definitions.warnings::contains)
        .forEach(definitions.warnings::add);
    return Strategy.<Structure<Element>, Homomorphism<Element>>transform(
            "saturate", graph -> chase.result(graph).bimap(Chases::withProof, Closure::result))
        .at(command.place().toString());
  }
}
