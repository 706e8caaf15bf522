package dev.poim.diagrams;

import dev.poim.rules.rewriting.Outcome;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import dev.poim.structures.models.DataModel;
import dev.poim.structures.models.Element;
import dev.poim.systems.RewritingSystem;
import dev.poim.systems.SystemRule;
import dev.poim.systems.SystemRun;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;

/** Pictures of a rewriting system. */
public final class SystemPictures {
  private SystemPictures() {}

  /** One picture for each rule and each pattern. */
  public static Explanation<Element> ofRules(RewritingSystem system) {
    return Explanation.of(
        style -> {
          Seq<SystemRule> rules = Vector.ofAll(system.rules());
          Seq<SystemRule> patterns = Vector.ofAll(system.patterns());
          Seq<Story.View> views =
              rules
                  .map(rule -> view(rule, "Rule", terms(rule), style))
                  .appendAll(
                      patterns.map(pattern -> view(pattern, "Pattern", "changes nothing", style)));
          return new Story(
              "The rules",
              Vector.of(
                  Story.count(rules.size(), "rule", "rules")
                      + (patterns.isEmpty()
                          ? ""
                          : " and " + Story.count(patterns.size(), "pattern", "patterns"))
                      + "."),
              views);
        });
  }

  private static String terms(SystemRule rule) {
    return "under "
        + Story.spell(rule.rewriter().semanticsOf(rule.spanRule()))
        + (rule.priority() == 0 ? "" : ", with priority " + rule.priority());
  }

  private static Story.View view(
      SystemRule rule, String kind, String caption, Style<Element> style) {
    return new RuleStory<>(categoryOf(rule.spanRule().pattern()), style)
        .view(kind + " " + Style.visible(rule.name()), caption, rule.spanRule());
  }

  /**
   * The graph before and after each step of a run, also of the steps that a failure undoes. Every
   * step is drawn, so give the run a small {@link SystemRun#maxSteps}.
   */
  public static Explanation<Element> ofRun(SystemRun run) {
    return Explanation.of(
        style -> {
          Structure<Element> start = run.start().structure();
          List<NamedStep<Structure<Element>, Homomorphism<Element>>> steps = new ArrayList<>();
          Outcome<Structure<Element>> outcome =
              run.generic()
                  .observedBy((rule, step) -> steps.add(new NamedStep<>(rule.name(), step)))
                  .from(start);
          String count = Story.count(outcome.steps(), "step", "steps");
          String ending =
              switch (outcome.ending()) {
                case DONE -> "The run ends after " + count + ".";
                case STOPPED -> "The run would go on after its limit of " + count + ".";
                case FAILED ->
                    "The program fails after %s: %s."
                        .formatted(count, Style.visible(outcome.failures().mkString("; ")));
              };
          return new RunStory<>(categoryOf(start), style.withMatches(Integer.MAX_VALUE), start)
              .tell(Vector.ofAll(steps), Option.some(outcome.last()), ending);
        });
  }

  private static StructureCategory<Element, Structure<Element>> categoryOf(
      Structure<Element> graph) {
    DataModel model = graph::signature;
    return model.category();
  }
}
