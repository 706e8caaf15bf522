package dev.poim.properties.internal;

import dev.poim.properties.PropertyGraphs;
import dev.poim.structures.Signature;
import dev.poim.structures.models.DataModel;

/** One of the {@link PropertyGraphs}, as a model that a system or a file of facts can name. */
public abstract class ProvidedModel implements DataModel {
  private final Signature signature;

  private ProvidedModel(PropertyGraphs kind) {
    this.signature = kind.category().signature();
  }

  @Override
  public final Signature signature() {
    return signature;
  }

  public static final class Multigraphs extends ProvidedModel {
    public Multigraphs() {
      super(PropertyGraphs.MULTIGRAPHS);
    }
  }

  public static final class SetValued extends ProvidedModel {
    public SetValued() {
      super(PropertyGraphs.SET_VALUED);
    }
  }

  public static final class SingleValued extends ProvidedModel {
    public SingleValued() {
      super(PropertyGraphs.SINGLE_VALUED);
    }
  }
}
