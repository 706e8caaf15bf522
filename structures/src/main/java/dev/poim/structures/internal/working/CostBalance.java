package dev.poim.structures.internal.working;

/**
 * Chooses between searching for a rule's matches each time and keeping them, as one chooses between
 * renting and buying. It changes once the present way has wasted what a change costs, and is slower
 * to change each time that it goes back.
 */
final class CostBalance {
  /** The work of one use that is not worth saving. */
  private static final int ALLOWANCE = 12;

  private double debt;
  private double price;
  private double patience = 1;
  private double spent;
  private double uses;

  /** What a use cost while the matches were searched for; zero while they are. */
  private double searchCost;

  void spend(long work) {
    debt += (double) work;
    spent += (double) work;
  }

  void use() {
    uses++;
    debt = Math.max(0, debt - ALLOWANCE - 2 * searchCost);
  }

  /** Has the present way wasted enough, given the least that listing the matches costs? */
  boolean isDue(long listing) {
    return debt > 4 * ALLOWANCE && debt > patience * Math.max(price, (double) listing);
  }

  boolean isInDebt() {
    return debt > 4 * ALLOWANCE;
  }

  void startKeeping(long work) {
    searchCost = spent / Math.max(1, uses);
    price = (double) work;
    debt = 0;
  }

  void stopKeeping() {
    patience *= 2;
    searchCost = 0;
    debt = 0;
    spent = 0;
    uses = 0;
  }
}
