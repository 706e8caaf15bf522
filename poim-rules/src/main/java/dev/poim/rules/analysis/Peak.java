package dev.poim.rules.analysis;

import dev.poim.category.Cospan;

/** Two steps from one object: H1 ⇐ G ⇒ H2. */
record Peak<O, M>(Subject<O, M> first, Subject<O, M> second, Cospan<O, M> matches) {
  O start() {
    return matches.apex();
  }

  /** The same two steps, where an arrow from G leads. */
  Peak<O, M> along(Setting<O, M> setting, M f) {
    return new Peak<>(
        first,
        second,
        Cospan.of(
            setting.category(), setting.then(matches.left(), f), setting.then(matches.right(), f)));
  }
}
