package dev.poim.rules.internal.explore;

import static com.google.common.base.Preconditions.checkArgument;

import dev.poim.category.CanonicalForms;
import dev.poim.category.Category;
import dev.poim.rules.exploration.Formula;
import dev.poim.rules.exploration.SearchProgress;
import dev.poim.rules.internal.run.Statement;
import dev.poim.rules.rewriting.Rewriter;
import io.vavr.collection.LinkedHashMap;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** What an explorer was told. Only a copy that is not yet shared is changed. */
public final class Settings<O, M> {
  final Rewriter<O, M> rewriter;
  final Statement<O, M> statement;
  public LinkedHashMap<String, Formula<O, M>> checks = LinkedHashMap.empty();
  public int maxStates = Integer.MAX_VALUE;
  public int maxDepth = Integer.MAX_VALUE;
  public Duration timeLimit = ChronoUnit.CENTURIES.getDuration();
  public int threads =
      Math.max(1, Integer.getInteger("poim.threads", Runtime.getRuntime().availableProcessors()));
  public Consumer<SearchProgress> progress = ignored -> {};
  public boolean isExhaustive;
  public boolean keepsNames;
  public boolean stopsAtInterrupt;

  public Settings(Rewriter<O, M> rewriter, Statement<O, M> statement) {
    this.rewriter = rewriter;
    this.statement = statement;
  }

  public Settings<O, M> copy() {
    Settings<O, M> copy = new Settings<>(rewriter, statement);
    copy.checks = checks;
    copy.maxStates = maxStates;
    copy.maxDepth = maxDepth;
    copy.timeLimit = timeLimit;
    copy.threads = threads;
    copy.progress = progress;
    copy.isExhaustive = isExhaustive;
    copy.keepsNames = keepsNames;
    copy.stopsAtInterrupt = stopsAtInterrupt;
    return copy;
  }

  /** The definition of "the same state": these are equal. */
  UnaryOperator<O> canonicalForms(O start) {
    Category<O, M> category =
        keepsNames ? rewriter.category().alsoFixing(start) : rewriter.category();
    checkArgument(category instanceof CanonicalForms, "keeping names needs canonical forms");
    CanonicalForms<O, M> forms = (CanonicalForms<O, M>) category;
    return object -> forms.target(forms.canonicalForm(object).forward());
  }
}
