package dev.poim.cypher.internal.values;

/** A fault at run time. Whoever knows the clause adds the place. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Failure(String cause) {
    super(cause, null, false, false);
  }
}
