package dev.poim.systems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poim.structures.io.InputException;
import dev.poim.structures.models.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      match { E(k, x, y) a(x) } delete { N(x) }                                   | E(k, p, q) a(p)              | N(q)
      match { E(k) } create { e(tgt(k), src(k)) }                                 | E(k, p, q)                   | E(k, p, q) e(q, p)
      match { src(k, x) } create { a(x) }                                         | E(k, p, q)                   | E(k, p, q) a(p)
      match { w(x, n) } create { f(x, n) s(x, "n=" + n) }                         | w(p, 2)                      | w(p, 2) f(p, 2.0) s(p, "n=2")
      match { a(x) e+(x, y) } unless { e(y, z) } create { b(y) }                  | a(p) e(p, q) e(q, r) e(t, u) | a(p) e(p, q) e(q, r) e(t, u) b(r)
      match { a(x) } create { w(x, count { e*(x, y) }) }                          | a(p) e(p, q) e(q, r) e(t, p) | a(p) e(p, q) e(q, r) e(t, p) w(p, 3)
      match { N(x) } where E+(x, x) delete { } create { w(x, 1) } unless { a(x) } | E(k, p, q) E(l, q, p) a(q)   | E(k, p, q) E(l, q, p) a(q) w(p, 1)
      match { a(x) } create { w(x, sum(n) { e(x, y) w(y, n) }) }                  | a(p) e(p, q) e(p, r) w(q, 2) w(r, 2) | a(p) e(p, q) e(p, r) w(q, 2) w(r, 2) w(p, 4)
      match { w(x, n) } where n != 0, 6 / n = 3 create { a(x) }                   | w(p, 0) w(q, 2)              | w(p, 0) w(q, 2) a(q)
      match { N(x) } provided { w(x, 1) } or { w(x, 2) } create { a(x) }          | w(p, 0) w(q, 2)              | w(p, 0) w(q, 2) a(q)
      match { a(x) b(y) } merge x, y                                              | a(p) b(q) e(p, q)            | a(p) b(p) e(p, p)
      match { a(x) e(x, y) } clone x as z                                         | a(p) e(p, q) E(k, q, p)      | a(p) e(p, q) E(k, q, p) a(c) e(c, q) E(l, q, c)
      match { a(x) } delete { a(x) } clone x as z create { b(z) }                 | a(p) e(p, q)                 | e(p, q) e(c, q) b(c)
      match { w(x, n) } clone x as z delete { w(z, n) } create { w(z, n + 1) }    | w(p, 1)                      | w(p, 1) w(c, 2)
      match { E(k) } clone k as l                                                 | E(k, p, q)                   | E(k, p, q) E(l, p, q)
      match { a(x) b(y) } clone x as z merge z, y                                 | a(p) b(q) e(p, r)            | a(p) e(p, r) a(q) b(q) e(q, r)
      match { a(x) } clone x as z each { match { E(k, x, y) } create { e(z, y) } } | a(p) E(k, p, q)             | a(p) E(k, p, q) a(c) E(l, c, q) e(c, q)
      each { match { a(x) } clone x as z }                                        | a(p) a(q) e(p, q)            | a(p) a(q) a(c) a(d) e(p, q) e(p, d) e(c, q) e(c, d)
      match { a(x) } each { match { e(x, y) } merge x, y }                        | a(p) e(p, q) e(p, r) b(r)    | a(p) b(p) e(p, p)
      create { a(h) } each { match { b(y) } create { e(h, y) } }                  | b(p) b(q)                    | b(p) b(q) a(h) e(h, p) e(h, q)
      match { a(x) } delete { N(x) } each { match { e(x, y) } create { b(y) } }   | a(p) e(p, q) e(p, r)         | b(q) b(r)
      match { a(x) } each { match { b(x) } delete { N(x) } }                      | a(p) b(p)                    | ''
      each { match { e(x, y) w(x, n) w(y, m) } delete { w(x, n) } create { w(x, m) } } | e(p, q) e(q, p) w(p, 1) w(q, 2) | e(p, q) e(q, p) w(p, 2) w(q, 1)
      each { match { e(x, y) a(x) a(y) } delete { a(x) } create { a(y) } }        | e(p, q) e(q, r) a(p) a(q) a(r) | e(p, q) e(q, r) a(q) a(r)
      match { w(x, n) } delete { w(x, n) } one { match { a(x) } create { w(x, n * 2) } } | w(p, 3) a(p)          | w(p, 6) a(p)
      """)
  void oneStepGivesTheExpectedGraph(String body, String before, String after) {
    var system = Systems.parse("rule r { " + body + " }");
    Graph start = system.parseGraph(before);
    var rule = system.rule("r");
    Systems.assertLike(system, rule.apply(rule.matches(start).get(0)), after);
    Systems.assertLike(system, system.running().program("r").from(start).result(), after);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      1 + 2 * 3 ; 7
      (1 + 2) * -3 ; -9
      7 / 2 ; 3
      7 / 2.0 ; 3.5
      7 -2 - 1 ; 4
      -9223372036854775808 ; -9223372036854775808
      min(3, 1, 2) + max(1, 2) + abs(-4) ; 7
      pow(2, 10) + round(0.5) ; 1025
      "a" + 1 + upper("b") ; "a1B"
      substring("hello", 1, 3) + length("é") ; "el1"
      if(1 < 2 and not ("a" = "b"), "yes", "no") ; "yes"
      date("2020-01-01") < date("2021-01-01") ; true
      """)
  void anExpressionHasItsValue(String expression, String value) {
    var system =
        Systems.parse(
            "graph start { N(p) } rule r { match { N(x) } create { v(x, "
                + expression
                + ") } } program main { r }");
    assertThat(system.run().facts("v").get(0).get(1)).isEqualTo(Value.parse(value));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      9223372036854775807 + n ; overflow in 9223372036854775807 + 1
      abs(-9223372036854775807 - n) ; overflow
      1e308 * 10 * n ; overflow
      1 / (n - 1) ; division by zero in 1 / 0
      1.0 % (n - 1) ; division by zero
      int("x" + n) ; no result
      """)
  void anExpressionWithNoValueIsAnErrorAtItsPlace(String expression, String message) {
    var system =
        Systems.parse(
            "graph start { w(p, 1) } rule r { match { w(x, n) } create { v(x, "
                + expression
                + ") } }");
    assertThatThrownBy(system::run)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("line 2", message);
  }

  @ParameterizedTest
  @CsvSource({"dpo, false", "mpoc_po, false", "sqpo, true", "spo, true"})
  void theSemanticsDecidesWhatDanglesInANestedRule(String semantics, boolean applies) {
    var system =
        Systems.parse(
            "graph start { a(p) e(p, q) e(r, p) } program main { r } rule r semantics "
                + semantics
                + " { match { a(x) } delete { N(x) } each { match { e(x, y) } } }");
    assertThat(system.running().outcome().result().isDefined()).isEqualTo(applies);
  }

  @Test
  void twoChoicesCannotSpendOneElement() {
    var system =
        Systems.parse(
            "rule r { each { match { E(k, x, y) } one { match { a(t) } delete { N(t) } } } } program main { r }");
    assertThat(
            system
                .running()
                .from(system.parseGraph("E(k, p, p) E(l, p, p) a(t)"))
                .outcome()
                .failures()
                .toString())
        .contains("identification");
    assertThat(
            system
                .running()
                .from(system.parseGraph("E(k, p, p) E(l, p, p) a(t) a(u)"))
                .result()
                .facts("a"))
        .isEmpty();
  }

  @Test
  void aNamedPathRepeatsAnyPattern() {
    var system =
        Systems.parse(
            "path link(x, y) { e(x, y) unless { b(y) } } or { E(k, y, x) } pattern far { match { a(x) link+(x, y) } }");
    assertThat(
            system
                .rule("far")
                .matches(system.parseGraph("a(p) e(p, q) E(k, r, q) e(r, t) b(t)"))
                .stream()
                .map(match -> match.getString("y")))
        .containsExactlyInAnyOrder("q", "r");
  }

  @Test
  void anEdgeOfASymmetricGraphComesAndGoesWithItsInverse() {
    var system =
        RewritingSystem.parse(
            """
        model symmetric { sort V  sort E(src: V, tgt: V)  function inv(E): E  equation inv(inv(e)) = e  equation src(inv(e)) = tgt(e) }
        graph start { V(a) V(b) }
        rule join { match { V(x) V(y) injective } create { E(e, x, y) } }
        rule double { match { E(e) } clone e as f }
        rule cut { match { E(e) } delete { E(e) } }
        program main { join; double; double; cut }
        """);
    assertThat(system.run().facts("E")).hasSize(4);
  }

  @Test
  void anElementIsDeletedAndClonedWithItsSubsorts() {
    var system =
        RewritingSystem.parse(
            """
        model zoo { sort Person  sort Animal(name: string)  sort Dog(owner: Person) extends Animal }
        graph start { Dog(rex, "Rex", ann) }
        rule remove { match { Animal(a) } delete { Animal(a) } }
        rule copy { match { Animal(a) } clone a as b }
        """);
    assertThat(system.running().program("remove").result())
        .isEqualTo(system.parseGraph("Person(ann)"));
    assertThat(system.running().program("copy").result().facts("Dog")).hasSize(2);
  }

  @Test
  void aRelationMayBeNamedLikeAKeyword() {
    var system =
        RewritingSystem.parse(
            """
        model m { sort N  relation each(N)  relation count(N)  relation where(N, N)  relation rule(N)  relation merge(N) }
        each(p) where(p, q) rule(q)
        match { each(one) where(one, as) } unless { count(one) } create { count(one) merge(as) }
        """);
    assertThat(system.run().size()).isEqualTo(7);
  }
}
