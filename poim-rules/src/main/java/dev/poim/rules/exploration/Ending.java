package dev.poim.rules.exploration;

/** Why a search ended. */
public enum Ending {
  /** It has seen every state. */
  COMPLETE,
  /** Every check was decided, in a space that is not small. */
  DECIDED,
  /** It has kept as many states as allowed. */
  STATES,
  /** It has left out the states beyond the greatest depth. */
  DEPTH,
  /** Its time was up, or it was told to stop at an interrupt. */
  TIME,
  /** More states would not fit in the heap. */
  MEMORY
}
