package dev.poim.structures.internal.packed;

import com.google.common.base.Suppliers;
import dev.poim.category.inplace.Packer;
import dev.poim.category.inplace.Workspace;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.internal.iso.CanonicalForm;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Rows;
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
  private final Canonizer canonizer;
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

  /** The start's facts that only one of the last two layouts lists. */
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
    this.unpacking = unpackingOf(first, first.start.newRows());
    this.shapes = new LocalShapes<>(first.shapes, graph);
    this.canonizer = new Canonizer(shapes);
    this.encoder = canonizer.encoder;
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

  private static <A> Supplier<Unpacking<A>> unpackingOf(Layout<A> layout, Rows[] listed) {
    return Suppliers.memoize(() -> new Unpacking<>(layout, listed));
  }

  private StructurePacker<A, S> startingWith(Layout<A> chosen) {
    loaded = adopt(chosen);
    canonizer.settle(loaded);
    return this;
  }

  /** Gives what the start lists under a layout. */
  private FactSet adopt(Layout<A> chosen) {
    layout = chosen;
    shapes.pin(chosen.isPinned, chosen.symmetries);
    Arrays.fill(verdicts, (byte) 0);
    FactSet facts = new FactSet(shapes.stride);
    Rows[] rows = chosen.start.newRows();
    for (int at = 0; at < plain.size() * plain.stride; at += plain.stride) {
      if (chosen.lists(plain.cells, at)) {
        int relation = shapes.join(plain.cells, at, row);
        shapes.split(relation, row, 0, fact);
        facts.add(fact, 0);
        rows[relation].add(Mapping.map(row, graph.elements::idOf));
      }
    }
    unpacking = unpackingOf(chosen, rows);
    return facts;
  }

  @Override
  public boolean pack() {
    graph.forEachChange(toggler);
    boolean fits = !layout.isWatchful() || isAllowed();
    if (fits) {
      canonizer.encode(loaded);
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
    canonizer.settle(loaded);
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
    Layout<A> narrower = layout;
    Layout<A> wider = narrower.without(layout.shapes.get(offender), plain, shapes);
    FactSet before = adopt(narrower);
    FactSet after = adopt(wider);
    if (wider.isLike(narrower)) {
      return false;
    }
    freed = after;
    resplit(before, freed);
    loaded = converted(loaded);
    canonizer.settle(loaded);
    return true;
  }

  @Override
  public void repack(byte[] bytes, int from, int length) {
    FactSet facts = converted(decode(bytes, from, length));
    canonizer.settle(facts);
    canonizer.encode(facts);
    canonizer.settle(loaded);
  }

  /** A state as the layout before listed it, as this one does. */
  private FactSet converted(FactSet old) {
    FactSet facts = new FactSet(shapes.stride);
    resplit(freed, facts);
    resplit(old, facts);
    return facts.compacted();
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
