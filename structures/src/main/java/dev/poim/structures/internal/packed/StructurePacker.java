package dev.poim.structures.internal.packed;

import com.google.common.base.Suppliers;
import dev.poim.category.inplace.Packer;
import dev.poim.category.inplace.Workspace;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.internal.iso.CanonicalForm;
import dev.poim.structures.internal.working.Host;
import dev.poim.structures.internal.working.StructureWorkspace;
import dev.poim.structures.internal.working.Tuples;
import dev.poim.structures.internal.working.WorkingGraph;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * Packs the states of one working graph. It keeps the facts of the state that was loaded, and reads
 * from the undo log how a successor differs, so what is pinned costs nothing.
 */
public final class StructurePacker<A, S extends Structure<A>>
    implements Packer<S, Homomorphism<A>> {
  private static final byte ALLOWED = 1;
  private static final byte FORBIDDEN = 2;

  private final Host<A, S> host;
  private final WorkingGraph<A> graph;
  private final LocalShapes<A> shapes;
  private final Sketch sketch;
  private final Labeller labeller;
  private final Encoder encoder;
  private final WorkingGraph.ChangeVisitor toggler = this::toggle;
  private final int[] fact;
  private final int[] row;
  private final int kind;

  /** The facts of the start that have a movable element, with nothing pinned. */
  private final FactSet plain;

  private Layout<A> layout;
  private Supplier<Unpacking<A>> unpacking;
  private FactSet loaded;
  private FactSet spare;

  /** The start's facts that the last widening gave a hole. */
  private FactSet freed;

  /** The element of each label. */
  private int[] pool = new int[0];

  private byte[] verdicts = new byte[0];
  private boolean[] isAdded = new boolean[0];
  private int offender = -1;

  private StructurePacker(
      Host<A, S> host, Workspace<S, Homomorphism<A>> workspace, Layout<A> first) {
    this.host = host;
    this.graph = graphOf(workspace);
    this.layout = first;
    this.unpacking = unpackingOf(first);
    this.shapes = new LocalShapes<>(first.shapes, graph);
    this.sketch = new Sketch(shapes.stride);
    this.labeller = new Labeller(sketch);
    this.encoder = new Encoder(sketch);
    this.fact = new int[shapes.stride];
    this.row = new int[shapes.stride];
    this.kind = CanonicalForm.movableKind(first.start.dictionary(), first.fixed);
    this.plain = new FactSet(shapes.stride);
    this.loaded = new FactSet(shapes.stride);
    this.spare = new FactSet(shapes.stride);
    this.freed = new FactSet(shapes.stride);
    for (int relation = 0; relation < graph.tables.length; relation++) {
      Tuples table = graph.tables[relation];
      for (int index = 0; index < table.size(); index++) {
        shapes.split(relation, table.cells, table.row(index), fact);
        if (shapes.widths[fact[0]] > 0) {
          plain.add(fact, 0);
        }
      }
    }
  }

  public static <A, S extends Structure<A>> Packer<S, Homomorphism<A>> of(
      Host<A, S> host, Workspace<S, Homomorphism<A>> workspace, boolean keepsNames) {
    Layout<A> plain = Layout.plain(host.store(workspace.current()), host.fixed());
    StructurePacker<A, S> packer = new StructurePacker<>(host, workspace, plain);
    return packer.startingWith(
        keepsNames ? plain.keepingNames() : plain.hopeful(packer.plain, packer.shapes));
  }

  @Override
  public Packer<S, Homomorphism<A>> fork(Workspace<S, Homomorphism<A>> workspace) {
    return new StructurePacker<>(host, workspace, layout).startingWith(layout);
  }

  @SuppressWarnings("unchecked") // A workspace of this category has its attributes.
  private static <A, S extends Structure<A>> WorkingGraph<A> graphOf(
      Workspace<S, Homomorphism<A>> workspace) {
    return ((StructureWorkspace<A, S>) workspace).graph();
  }

  private static <A> Supplier<Unpacking<A>> unpackingOf(Layout<A> layout) {
    return Suppliers.memoize(() -> new Unpacking<>(layout));
  }

  private StructurePacker<A, S> startingWith(Layout<A> chosen) {
    adopt(chosen);
    loaded = withHoles();
    loaded.settle();
    return this;
  }

  private void adopt(Layout<A> chosen) {
    layout = chosen;
    unpacking = unpackingOf(chosen);
    shapes.pin(chosen.isPinned);
    Arrays.fill(verdicts, (byte) 0);
  }

  /** The facts of the start that have a hole under the layout. */
  private FactSet withHoles() {
    FactSet facts = new FactSet(shapes.stride);
    for (int index = 0; index < plain.size(); index++) {
      shapes.split(shapes.join(plain.cells, index * plain.stride, row), row, 0, fact);
      if (shapes.widths[fact[0]] > 0) {
        facts.add(fact, 0);
      }
    }
    return facts;
  }

  @Override
  public boolean pack() {
    graph.forEachChange(toggler);
    boolean fits = !layout.isWatchful() || isAllowed();
    if (fits) {
      encode(loaded);
    }
    loaded.revert();
    return fits;
  }

  private void toggle(int relation, int[] values, int offset) {
    shapes.split(relation, values, offset, fact);
    loaded.toggle(fact, 0);
  }

  private boolean isAllowed() {
    for (int nth = 0; nth < loaded.toggles(); nth++) {
      int index = loaded.toggled(nth);
      int shape = loaded.cells[index * loaded.stride];
      if (shape >= verdicts.length) {
        verdicts = Arrays.copyOf(verdicts, 2 * shape + 16);
      }
      if (verdicts[shape] == 0) {
        verdicts[shape] = layout.allows(layout.shapes.get(shape)) ? ALLOWED : FORBIDDEN;
      }
      if (verdicts[shape] == FORBIDDEN && loaded.isChanged(index)) {
        offender = shape;
        return false;
      }
    }
    return true;
  }

  private void encode(FactSet facts) {
    sketch.read(facts, shapes, graph.elements.count());
    encoder.write(labeller.label());
  }

  @Override
  public byte[] bytes() {
    return encoder.bytes;
  }

  @Override
  public int length() {
    return encoder.length;
  }

  @Override
  public long hash() {
    return encoder.hash;
  }

  @Override
  public void load(byte[] bytes, int from, int length) {
    FactSet next = decode(bytes, from, length);
    if (isAdded.length < loaded.size() + next.size()) {
      isAdded = new boolean[2 * (loaded.size() + next.size())];
    }
    // What goes is removed first, since a function has one result at a time.
    removeUnshared(loaded, next, 0);
    removeUnshared(next, loaded, loaded.size());
    addMarked(loaded, 0);
    addMarked(next, loaded.size());
    spare = loaded;
    loaded = next;
    loaded.settle();
  }

  /**
   * A fact that only one state lists is removed if the graph has it, and else marked to be added.
   */
  private void removeUnshared(FactSet own, FactSet other, int firstMark) {
    for (int index = 0; index < own.size(); index++) {
      boolean isMissing = other.find(own.cells, index * own.stride) < 0;
      if (isMissing) {
        int relation = shapes.join(own.cells, index * own.stride, row);
        Tuples table = graph.tables[relation];
        int found = table.find(row);
        if (found != Tuples.NONE
            && Arrays.equals(row, 0, table.arity, table.cells, found, found + table.arity)) {
          graph.remove(relation, found);
          isMissing = false;
        }
      }
      isAdded[firstMark + index] = isMissing;
    }
  }

  private void addMarked(FactSet facts, int firstMark) {
    for (int index = 0; index < facts.size(); index++) {
      if (isAdded[firstMark + index]) {
        graph.add(shapes.join(facts.cells, index * facts.stride, row), row, 0);
      }
    }
  }

  private FactSet decode(byte[] bytes, int from, int length) {
    spare.clear();
    for (Decoder decoder = new Decoder(bytes, from, length); decoder.hasFact(); ) {
      fact[0] = decoder.shape();
      int width = shapes.learn(fact[0]);
      for (int hole = 0; hole < fact.length - 1; hole++) {
        fact[1 + hole] = hole < width ? elementOf(decoder.label(hole)) : 0;
      }
      spare.add(fact, 0);
    }
    return spare;
  }

  private int elementOf(int label) {
    if (label >= pool.length) {
      int known = pool.length;
      pool = Arrays.copyOf(pool, label + 1 + known / 2);
      for (int next = known; next < pool.length; next++) {
        pool[next] = graph.elements.make(kind);
      }
    }
    return pool[label];
  }

  @Override
  public S unpack(byte[] bytes, int from, int length) {
    Supplier<Unpacking<A>> own = unpacking;
    return host.object(() -> own.get().canonical(new Decoder(bytes, from, length)));
  }

  @Override
  public boolean widen() {
    Layout<A> wider = layout.without(layout.shapes.get(offender), plain, shapes);
    boolean isSame = Arrays.equals(wider.isPinned, layout.isPinned);
    FactSet before = isSame ? freed : withHoles();
    adopt(wider);
    if (!isSame) {
      freed = withHoles();
      resplit(before, freed);
      FactSet converted = converted(loaded);
      loaded = new FactSet(shapes.stride);
      for (int index = 0; index < converted.size(); index++) {
        if (converted.has(index)) {
          loaded.add(converted.cells, index * converted.stride);
        }
      }
      loaded.settle();
    }
    return !isSame;
  }

  @Override
  public void repack(byte[] bytes, int from, int length) {
    encode(converted(decode(bytes, from, length)));
  }

  /** A state as the layout before listed it, as this one does. */
  private FactSet converted(FactSet old) {
    FactSet facts = new FactSet(shapes.stride);
    resplit(freed, facts);
    resplit(old, facts);
    return facts;
  }

  /** Toggles each fact of one set in another, with the holes that it has now. */
  private void resplit(FactSet source, FactSet target) {
    for (int index = 0; index < source.size(); index++) {
      if (source.has(index)) {
        shapes.split(shapes.join(source.cells, index * source.stride, row), row, 0, fact);
        target.toggle(fact, 0);
      }
    }
  }
}
