package dev.poim.structures.internal.algebra;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.function.Supplier;

/** See {@link Operator#expand}. */
final class Expand extends Operator {
  private final Operator inner;
  private final Supplier<String> text;
  private final int[] read;
  private final int[] made;
  private final Supplier<Expansion> expansion;

  Expand(
      Operator inner,
      Supplier<String> text,
      int[] read,
      int[] made,
      Supplier<Expansion> expansion) {
    super(inner.algebra, inner.certain, inner.possible.plus(made), inner.mentioned.plus(read));
    checkArgument(!inner.possible.meets(VariableSet.of(made)), "an expansion needs new variables");
    this.inner = inner;
    this.text = text;
    this.read = read;
    this.made = made;
    this.expansion = expansion;
  }

  @Override
  boolean accepts(Flow in, Demand demand) {
    return hides(inner, VariableSet.of(read), in, demand)
        && !in.possible.meets(VariableSet.of(made));
  }

  @Override
  Flow pipe(Flow in, Demand demand) {
    Flow rows = inner.joinTo(in, demand.sifted(VariableSet.of(read)));
    Flow.Shape shape =
        rows.shape().plus(VariableSet.NONE, VariableSet.of(made)).keeping(demand.needed());
    return rows.then(
        shape,
        text,
        next -> {
          Expansion own = expansion.get();
          RowBuffer out = new RowBuffer(shape.possible().minus(VariableSet.of(made)), made, next);
          int[] arguments = new int[read.length];
          return block -> {
            out.start(block);
            for (int row = 0; row < block.size; row++) {
              int parent = row;
              for (int i = 0; i < read.length; i++) {
                arguments[i] = block.column(read[i])[row];
              }
              own.expand(
                  arguments,
                  cells -> {
                    out.add(parent, 1);
                    for (int i = 0; i < made.length; i++) {
                      out.set(i, cells[i]);
                    }
                  });
            }
            out.flush();
          };
        });
  }

  @Override
  double estimate(VariableSet given) {
    return inner.rowsFor(given);
  }

  @Override
  public boolean isOrdered() {
    return inner.isOrdered();
  }
}
