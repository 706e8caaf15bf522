package dev.poim.systems;

import static org.assertj.core.api.Assertions.assertThat;

/** A model that most tests share. */
final class Systems {
  static final String MODEL =
      "model m { sort N  sort E(src: N, tgt: N)  relation e(N, N)  relation a(N)  relation b(N)  partial w(N): int  partial f(N): float  partial s(N): string  relation v(N, value)  partial p(N): N }\n";

  private Systems() {}

  static RewritingSystem parse(String text) {
    return RewritingSystem.parse(MODEL + text);
  }

  static void assertLike(RewritingSystem system, Graph actual, String expected) {
    assertThat(actual.isIsomorphicTo(system.parseGraph(expected)))
        .as("%s is not like %s", actual, expected)
        .isTrue();
  }
}
