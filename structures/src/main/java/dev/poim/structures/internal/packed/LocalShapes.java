package dev.poim.structures.internal.packed;

import dev.poim.structures.internal.working.Elements;
import dev.poim.structures.internal.working.WorkingGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Splits the rows of one working graph into facts, and joins them again. A fact is the id of its
 * shape, then the elements in its holes.
 */
final class LocalShapes<A> {
  private static final byte CONSTANT = 1;
  private static final byte MOVABLE = 2;

  /** The length of a fact. */
  final int stride;

  private final Shapes<A> shared;
  private final WorkingGraph<A> graph;
  private final Elements<A> elements;

  /** A template is a relation, then a row with the complement of its number in each hole. */
  private final FactSet templates;

  private final int[] template;
  private int[] idOfTemplate = new int[16];

  /** By the id of a shape: its template plus one, and what the inner loops need of it. */
  private int[] templateOfId = new int[16];

  int[] widths = new int[16];
  long[] hashes = new long[16];
  private byte[] roles = new byte[0];
  private boolean[] isPinned = new boolean[0];
  private int[][] symmetries = new int[0][];
  private int[][] images = new int[0][];
  private long[][] imageHashes = new long[0][];

  LocalShapes(Shapes<A> shared, WorkingGraph<A> graph) {
    this.shared = shared;
    this.graph = graph;
    this.elements = graph.elements;
    int widest = 2;
    for (int relation = 0; relation < graph.tables.length; relation++) {
      widest = Math.max(widest, graph.tables[relation].arity);
    }
    this.stride = 1 + widest;
    this.templates = new FactSet(stride);
    this.template = new int[stride];
  }

  /** From now on, these elements of the start count as constants. */
  void pin(boolean[] pinned, int[][] permutations) {
    isPinned = pinned;
    symmetries = permutations;
    images = new int[0][];
    imageHashes = new long[0][];
    Arrays.fill(roles, (byte) 0);
  }

  /** Above every element. */
  int elements() {
    return elements.count();
  }

  int symmetries() {
    return symmetries.length;
  }

  /** The image of a shape whose {@link #mirroredHashes} have been asked for. */
  int mirrored(int id, int symmetry) {
    return images[id][symmetry];
  }

  /** The hashes of a shape's images under the symmetries. */
  long[] mirroredHashes(int id) {
    if (id >= images.length || images[id] == null) {
      mirror(id);
    }
    return imageHashes[id];
  }

  private void mirror(int id) {
    if (id >= images.length) {
      images = Arrays.copyOf(images, 2 * id + 16);
      imageHashes = Arrays.copyOf(imageHashes, images.length);
    }
    images[id] = new int[symmetries.length];
    imageHashes[id] = new long[symmetries.length];
    for (int index = 0; index < symmetries.length; index++) {
      System.arraycopy(templates.cells, (templateOfId[id] - 1) * stride, template, 0, stride);
      int arity = graph.tables[template[0]].arity;
      for (int column = 1; column <= arity; column++) {
        int cell = template[column];
        template[column] = cell >= 0 && cell < isPinned.length ? symmetries[index][cell] : cell;
      }
      int image = idOfTemplate(arity);
      images[id][index] = image;
      imageHashes[id][index] = hashes[image];
    }
  }

  private boolean isConstant(int element) {
    if (element >= roles.length) {
      roles = Arrays.copyOf(roles, 2 * elements.count());
    }
    if (roles[element] == 0) {
      roles[element] =
          (element < isPinned.length && isPinned[element]) || elements.isFixed(element)
              ? CONSTANT
              : MOVABLE;
    }
    return roles[element] == CONSTANT;
  }

  void split(int relation, int[] row, int from, int[] fact) {
    int arity = graph.tables[relation].arity;
    int width = 0;
    template[0] = relation;
    for (int column = 0; column < arity; column++) {
      int element = row[from + column];
      if (isConstant(element)) {
        template[1 + column] = element;
      } else {
        int hole = 0;
        fact[1 + width] = element;
        while (fact[1 + hole] != element) {
          hole++;
        }
        width = Math.max(width, hole + 1);
        template[1 + column] = ~hole;
      }
    }
    for (int i = 1; i < stride; i++) {
      template[i] = i > arity ? 0 : template[i];
      fact[i] = i > width ? 0 : fact[i];
    }
    fact[0] = idOfTemplate(arity);
  }

  private int idOfTemplate(int arity) {
    int known = templates.find(template, 0);
    return known >= 0 ? idOfTemplate[known] : share(arity);
  }

  private int share(int arity) {
    int[] holes = new int[arity];
    List<@Nullable A> constants = new ArrayList<>(arity);
    for (int column = 0; column < arity; column++) {
      int cell = template[1 + column];
      holes[column] = cell < 0 ? ~cell : -1;
      constants.add(cell < 0 ? null : elements.attribute(cell));
    }
    Shape<A> shape = shared.of(template[0], holes, constants);
    remember(shape);
    return shape.id;
  }

  /** The width of a shape that perhaps only another thread has met. */
  int learn(int id) {
    if (id >= templateOfId.length || templateOfId[id] == 0) {
      Shape<A> shape = shared.get(id);
      Arrays.fill(template, 0);
      template[0] = shape.relation;
      for (int column = 0; column < shape.holes.length; column++) {
        A constant = shape.constants.get(column);
        template[1 + column] = constant == null ? ~shape.holes[column] : elements.of(constant);
      }
      remember(shape);
    }
    return widths[id];
  }

  private void remember(Shape<A> shape) {
    int index = templates.add(template, 0);
    if (index == idOfTemplate.length) {
      idOfTemplate = Arrays.copyOf(idOfTemplate, 2 * index);
    }
    if (shape.id >= widths.length) {
      templateOfId = Arrays.copyOf(templateOfId, 2 * shape.id);
      widths = Arrays.copyOf(widths, 2 * shape.id);
      hashes = Arrays.copyOf(hashes, 2 * shape.id);
    }
    idOfTemplate[index] = shape.id;
    templateOfId[shape.id] = index + 1;
    widths[shape.id] = shape.width;
    hashes[shape.id] = shape.hash;
  }

  /** Writes the row of a fact, and gives its relation. */
  int join(int[] fact, int from, int[] row) {
    int at = (templateOfId[fact[from]] - 1) * stride;
    int[] cells = templates.cells;
    for (int column = 0; column < stride - 1; column++) {
      int cell = cells[at + 1 + column];
      row[column] = cell < 0 ? fact[from + 1 + ~cell] : cell;
    }
    return cells[at];
  }
}
