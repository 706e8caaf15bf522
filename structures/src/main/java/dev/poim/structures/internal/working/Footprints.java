package dev.poim.structures.internal.working;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import dev.poim.structures.Relation;
import dev.poim.structures.Signature;
import dev.poim.structures.internal.chase.Footprint;
import dev.poim.structures.internal.chase.Shape;
import dev.poim.structures.internal.rewrite.Script;
import dev.poim.structures.internal.store.Mapping;
import io.vavr.collection.Seq;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the footprint off a compiled rule. */
final class Footprints<A> {
  /** In place of a register: an element that the rule makes, and a value that it computes. */
  private static final int MADE = -1;

  private static final int COMPUTED = -2;

  private final ChaseGraph<A> graph;
  private final PatternCompiler<A> compiler;
  private final Script<A> script;
  private final Conclusion<A> root;
  private final Seq<Relation> relations;
  private final int[] initial;

  /** For each slot of the script, the register that fills it. */
  private final int[] registers;

  Footprints(Conclusion.Shared<A> shared, Conclusion<A> root) {
    this.graph = shared.graph;
    this.compiler = shared.compiler;
    this.script = shared.clause.script();
    this.root = root;
    this.relations = graph.working.signature.relations();
    this.initial = compiler.newRegisters();
    this.registers = IntStream.range(0, script.slots.size()).map(this::registerOf).toArray();
    root.levels()
        .forEach(
            level -> {
              for (int at = 0; at < level.effect.matched.length; at += 2) {
                registers[level.effect.matched[at]] =
                    level.frame.slots[level.effect.matched[at + 1]];
              }
            });
  }

  private int registerOf(int slot) {
    int constant = constantOf(slot);
    return script.slots.get(slot).role() == Script.Role.NEW
        ? MADE
        : IntStream.range(0, initial.length)
            .filter(register -> initial[register] == constant && compiler.isConstant(register))
            .findFirst()
            .orElse(COMPUTED);
  }

  private int constantOf(int slot) {
    return script.slots.get(slot).role() == Script.Role.CONSTANT
        ? graph.working.elements.of(script.slots.get(slot).name())
        : Shape.ANY;
  }

  /** The registers of a created fact; below zero where the match gives none. */
  int[] registersOf(Frame.Atom created) {
    return Mapping.map(created.slots, slot -> registers[slot]);
  }

  Footprint of(String name) {
    List<Frame> others =
        compiler.frames.stream()
            .filter(frame -> frame != root.frame && !repeatsConclusion(frame))
            .toList();
    List<Shape> created =
        created()
            .map(
                atom ->
                    new Shape(
                        atom.relation,
                        IntArrayList.wrap(Mapping.map(atom.slots, this::constantOf))))
            .toList();
    List<Shape> matched = shapes(Stream.of(root.frame));
    List<Shape> consulted = shapes(others.stream());
    return new Footprint(
        name,
        matched,
        consulted,
        shapes(others.stream().filter(frame -> frame.sign != Frame.Sign.ALLOWS)),
        Stream.concat(matched.stream(), consulted.stream())
            .filter(shape -> graph.isOrdered(shape.relation()))
            .toList(),
        compared().stream().flatMap(this::sortsOf).collect(Collectors.toSet()),
        created,
        merged(created),
        root.levels().anyMatch(level -> level.effect.made.length > 0));
  }

  /**
   * The groups of registers that it tells apart. A test of one value tells nothing apart, and
   * {@code where x != y merge x, y} does no harm.
   */
  List<int[]> compared() {
    int[] merges = Mapping.map(root.effect.merges, slot -> registers[slot]);
    boolean onlyMergesTwo =
        root.effect.created.length == 0 && root.inner.isEmpty() && merges.length == 2;
    return compiler.compared.stream()
        .filter(
            group ->
                group.length > 1
                    || !sortsOf(group).allMatch(graph.working.signature.valueSorts()::contains))
        .filter(
            group ->
                !(onlyMergesTwo
                    && group.length == 2
                    && Arrays.stream(group).allMatch(one -> Ints.contains(merges, one))))
        .toList();
  }

  private Stream<String> sortsOf(int[] group) {
    return compiler.frames.stream()
        .flatMap(frame -> frame.atoms.stream())
        .flatMap(
            atom ->
                IntStream.range(0, atom.slots.length)
                    .filter(column -> Ints.contains(group, atom.slots[column]))
                    .mapToObj(relations.get(atom.relation).columns()::get));
  }

  private Stream<Frame.Atom> created() {
    return root.levels().flatMap(level -> Arrays.stream(level.effect.created));
  }

  private List<Shape> shapes(Stream<Frame> frames) {
    return frames
        .flatMap(frame -> frame.atoms.stream())
        .map(
            atom ->
                new Shape(
                    atom.relation,
                    IntArrayList.wrap(
                        Mapping.map(
                            atom.slots,
                            register ->
                                compiler.isConstant(register) ? initial[register] : Shape.ANY))))
        .toList();
  }

  /** Is it "unless what I create is there", which a chase asks anyway? */
  private boolean repeatsConclusion(Frame frame) {
    return frame.outer == root.frame
        && frame.sign == Frame.Sign.FORBIDS
        && frame.checks.isEmpty()
        && root.inner.isEmpty()
        && root.effect.merges.length == 0
        && frame.own.cardinality() == root.effect.made.length / 2
        && outline(
                frame.atoms.stream(),
                atom ->
                    Mapping.map(atom.slots, register -> frame.own.get(register) ? MADE : register))
            .equals(outline(created(), this::registersOf));
  }

  private Set<Shape> outline(Stream<Frame.Atom> atoms, Function<Frame.Atom, int[]> cells) {
    Set<Shape> all = new HashSet<>();
    atoms.forEach(atom -> all.add(new Shape(atom.relation, IntArrayList.wrap(cells.apply(atom)))));
    // A pattern leaves out the sorts that its other facts imply.
    Set<Shape> rest = new HashSet<>(all);
    rest.removeIf(
        shape ->
            relations.get(shape.relation()).isSort()
                && shape.cells().equals(IntArrayList.of(MADE)));
    return rest.isEmpty() ? all : rest;
  }

  private Set<String> merged(List<Shape> shapes) {
    Signature signature = graph.working.signature;
    Set<String> sorts = new HashSet<>();
    BitSet slots =
        Frame.setOf(
            root.levels().flatMapToInt(level -> Arrays.stream(level.effect.merges)).toArray());
    for (Script.Part<A> part : script.parts) {
      for (Script.Atom atom : Iterables.concat(part.kept, part.created)) {
        relations
            .get(atom.relation())
            .columns()
            .zipWithIndex()
            .filter(column -> slots.get(atom.slots().getInt(column._2)))
            .forEach(column -> sorts.add(column._1));
      }
    }
    created()
        .filter(
            atom ->
                !graph.isOrdered(atom.relation)
                    && Arrays.stream(atom.slots, 0, atom.keyLength)
                        .noneMatch(slot -> registers[slot] == MADE))
        .forEach(
            atom ->
                relations
                    .get(atom.relation)
                    .columns()
                    .drop(atom.keyLength)
                    .removeAll(signature.valueSorts())
                    .forEach(sorts::add));
    if (shapes.stream().anyMatch(graph.equality.shape::meets)) {
      relations.get(graph.equality.shape.relation()).columns().forEach(sorts::add);
    }
    return Footprint.underFunctions(sorts, signature);
  }
}
