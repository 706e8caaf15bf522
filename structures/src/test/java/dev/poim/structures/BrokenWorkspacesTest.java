package dev.poim.structures;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.reflect.Reflection;
import dev.poim.category.InnerRule;
import dev.poim.category.Isomorphisms;
import dev.poim.category.inplace.InPlaceRewriting;
import dev.poim.category.inplace.Recipe;
import dev.poim.category.inplace.Workspace;
import dev.poim.laws.Law;
import dev.poim.laws.Laws;
import dev.poim.structures.models.DataModel;
import dev.poim.structures.models.Element;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** The law kit catches an engine that is wrong, or does nothing. */
class BrokenWorkspacesTest {
  private static final DataModel GRAPHS =
      () -> Signature.builder("g").sort("N").relation("e", "N", "N").relation("p", "N").build();

  private final StructureCategory<Element, Structure<Element>> category = GRAPHS.category();

  /** It compares results without brute force. */
  private interface Engine
      extends InPlaceRewriting<Structure<Element>, Homomorphism<Element>>,
          Isomorphisms<Structure<Element>, Homomorphism<Element>> {}

  private static Object forward(Object target, Method method, Object[] arguments) throws Throwable {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException thrown) {
      throw thrown.getCause();
    }
  }

  /** The laws of a workspace that compiles other recipes than it is given, or none. */
  @SuppressWarnings("unchecked")
  private void check(
      Function<
              Recipe<Structure<Element>, Homomorphism<Element>>,
              Option<Recipe<Structure<Element>, Homomorphism<Element>>>>
          change) {
    Function<Workspace<Structure<Element>, Homomorphism<Element>>, Object> broken =
        real ->
            Reflection.newProxy(
                Workspace.class,
                (proxy, method, arguments) ->
                    method.getName().equals("compile")
                        ? change
                            .apply((Recipe<Structure<Element>, Homomorphism<Element>>) arguments[0])
                            .flatMap(real::compile)
                        : forward(real, method, arguments));
    InPlaceRewriting<Structure<Element>, Homomorphism<Element>> engine =
        Reflection.newProxy(
            Engine.class,
            (proxy, method, arguments) ->
                method.getName().equals("workspace")
                    ? broken.apply(category.workspace((Structure<Element>) arguments[0]))
                    : forward(category, method, arguments));
    Laws.of(engine, GRAPHS.samples())
        .all()
        .filter(law -> law.name().startsWith("workspace"))
        .forEach(Law::check);
  }

  /** Of some edits, it does only what the outer pictures show. */
  private void assertCaughtWhereItOverlooks(Predicate<Edit<Element, Structure<Element>>> kind) {
    assertThatThrownBy(
            () ->
                check(
                    recipe ->
                        Option.some(
                            recipe.rule().getOrNull()
                                        instanceof Edit<Element, Structure<Element>> edit
                                    && kind.test(edit)
                                ? new Recipe<>(
                                    Either.right(category.edit(edit.pattern(), edit.after())),
                                    recipe.condition(),
                                    recipe.deleting(),
                                    recipe.rate(),
                                    recipe.definition(),
                                    recipe.observer())
                                : recipe)))
        .hasMessageContaining("the model's own rules")
        .hasMessageNotContaining("it threw");
  }

  @Test
  void theRealEngineKeepsThem() {
    check(Option::some);
  }

  @Test
  void anEngineThatCompilesNothingIsCaught() {
    assertThatThrownBy(() -> check(recipe -> Option.none()))
        .hasMessageContaining("it takes steps without the definition");
  }

  @Test
  void anEngineThatOverlooksAMergeIsCaught() {
    assertCaughtWhereItOverlooks(edit -> edit.inner().isEmpty() && !edit.merges().isEmpty());
  }

  @Test
  void anEngineThatOverlooksACloneIsCaught() {
    assertCaughtWhereItOverlooks(edit -> edit.inner().isEmpty() && !edit.clones().isEmpty());
  }

  @Test
  void anEngineThatOverlooksAnEachIsCaught() {
    assertCaughtWhereItOverlooks(
        edit ->
            edit.merges().isEmpty()
                && edit.clones().isEmpty()
                && edit.inner().exists(rule -> rule.quantifier() == InnerRule.Quantifier.EACH));
  }
}
