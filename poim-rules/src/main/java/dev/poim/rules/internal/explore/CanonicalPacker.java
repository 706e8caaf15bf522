package dev.poim.rules.internal.explore;

import dev.poim.category.inplace.Packer;
import dev.poim.category.inplace.Workspace;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * The packer of a category that has none: it keeps each canonical form whole, and its number is the
 * bytes. It is for one thread.
 */
final class CanonicalPacker<O, M> implements Packer<O, M> {
  private final Workspace<O, M> workspace;
  private final UnaryOperator<O> canonical;
  private final Map<O, Integer> numbers = new HashMap<>();
  private final List<O> forms = new ArrayList<>();
  private final byte[] packed = new byte[Integer.BYTES];
  private final ByteBuffer number = ByteBuffer.wrap(packed);

  CanonicalPacker(Workspace<O, M> workspace, UnaryOperator<O> canonical) {
    this.workspace = workspace;
    this.canonical = canonical;
  }

  @Override
  public boolean pack() {
    O form = canonical.apply(workspace.current());
    Integer known = numbers.putIfAbsent(form, forms.size());
    number.putInt(0, known != null ? known : forms.size());
    if (known == null) {
      forms.add(form);
    }
    return true;
  }

  @Override
  public byte[] bytes() {
    return packed;
  }

  @Override
  public int length() {
    return Integer.BYTES;
  }

  @Override
  public long hash() {
    return number.getInt(0);
  }

  @Override
  public void load(byte[] bytes, int from, int length) {
    workspace.replace(unpack(bytes, from, length));
  }

  @Override
  public O unpack(byte[] bytes, int from, int length) {
    return forms.get(ByteBuffer.wrap(bytes).getInt(from));
  }

  @Override
  public boolean widen() {
    return false;
  }

  @Override
  public void repack(byte[] bytes, int from, int length) {
    System.arraycopy(bytes, from, packed, 0, length);
  }

  @Override
  public Packer<O, M> fork(Workspace<O, M> other) {
    throw new UnsupportedOperationException("the numbers would depend on the threads");
  }
}
