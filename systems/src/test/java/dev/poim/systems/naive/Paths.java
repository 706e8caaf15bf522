package dev.poim.systems.naive;

import dev.poim.category.inplace.InPlaceRewriting;
import dev.poim.category.inplace.Recipe;
import dev.poim.category.inplace.Steps;
import dev.poim.category.inplace.Workspace;
import dev.poim.rules.rewriting.Rewriter;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import dev.poim.structures.internal.working.StructureWorkspace;
import dev.poim.structures.models.Element;
import dev.poim.systems.RewritingSystem;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.IdentityHashMap;
import java.util.concurrent.Callable;

/** Counts the ways in which the engine takes its steps, by standing between it and its category. */
final class Paths {
  /** By the compiled rules, with those that they left to the definition. */
  int compiled;

  int leftToDefinition;

  /** By the definition, with no compiled rule involved. */
  int defined;

  /** The compiled ones, while some rule kept its matches. */
  int withKeptMatches;

  private final IdentityHashMap<Object, Object> originals = new IdentityHashMap<>();

  int inPlace() {
    return compiled - leftToDefinition;
  }

  @SuppressWarnings("unchecked")
  Rewriter<Structure<Element>, Homomorphism<Element>> rewriter(RewritingSystem system) {
    return Rewriter.in(
        (InPlaceRewriting<Structure<Element>, Homomorphism<Element>>)
            spy(
                system.models().get(0).category(),
                StructureCategory.class.getInterfaces(),
                (method, arguments, call) -> {
                  if (method.equals("packer")) {
                    arguments[0] = originals.get(arguments[0]);
                  }
                  return method.equals("workspace")
                      ? workspace((StructureWorkspace<?, ?>) call.call())
                      : call.call();
                }),
        Semantics.DPO);
  }

  private Object workspace(StructureWorkspace<?, ?> real) {
    return spy(
        real,
        new Class<?>[] {Workspace.class},
        (method, arguments, call) -> {
          defined += method.equals("replace") ? 1 : 0;
          if (!method.equals("compile")) {
            return call.call();
          }
          arguments[0] = counting((Recipe<?, ?>) arguments[0]);
          return ((Option<?>) call.call()).map(steps -> steps(steps, real));
        });
  }

  @SuppressWarnings("unchecked")
  private <O, M> Recipe<O, M> counting(Recipe<O, M> recipe) {
    Object definition =
        spy(
            recipe.definition(),
            new Class<?>[] {Recipe.Definition.class},
            (method, arguments, call) ->
                ((Either<?, ?>) call.call()).peek(result -> leftToDefinition++));
    return new Recipe<>(
        recipe.rule(),
        recipe.condition(),
        recipe.deleting(),
        recipe.rate(),
        (Recipe.Definition<O, M>) definition,
        recipe.observer());
  }

  private Object steps(Object real, StructureWorkspace<?, ?> workspace) {
    Runnable count =
        () -> {
          compiled++;
          withKeptMatches += workspace.graph().keepsMatches() ? 1 : 0;
        };
    return spy(
        real,
        new Class<?>[] {Steps.class},
        (method, arguments, call) -> {
          if (method.equals("forEach")) {
            Runnable visitor = (Runnable) arguments[0];
            arguments[0] =
                (Runnable)
                    () -> {
                      count.run();
                      visitor.run();
                    };
          }
          Object result = call.call();
          if (method.matches("take.*|try.*") && result.equals(true)) {
            count.run();
          }
          return result;
        });
  }

  /** Sees a call before it is made, and may change its arguments. */
  private interface Interceptor {
    Object apply(String method, Object[] arguments, Callable<Object> call) throws Exception;
  }

  private Object spy(Object real, Class<?>[] types, Interceptor interceptor) {
    Object proxy =
        Proxy.newProxyInstance(
            real.getClass().getClassLoader(),
            types,
            (self, method, arguments) -> {
              try {
                return interceptor.apply(
                    method.getName(), arguments, () -> method.invoke(real, arguments));
              } catch (InvocationTargetException thrown) {
                throw thrown.getCause();
              }
            });
    originals.put(proxy, real);
    return proxy;
  }

  @Override
  public String toString() {
    return "%d in place (%d with kept matches), %d left to the definition, %d by the definition alone"
        .formatted(inPlace(), withKeptMatches, leftToDefinition, defined);
  }
}
