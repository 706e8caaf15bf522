package dev.poim.cli;

/** The exit codes that scripts depend on. */
final class ExitCode {
  static final int DONE = 0;
  static final int NO = 1;
  static final int BAD_INPUT = 2;
  static final int LIMIT = 3;

  /** A fault of ours: EX_SOFTWARE in sysexits.h. */
  static final int DEFECT = 70;

  private ExitCode() {}
}
