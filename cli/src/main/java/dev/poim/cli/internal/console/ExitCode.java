package dev.poim.cli.internal.console;

/** The exit codes that scripts depend on. */
public final class ExitCode {
  public static final int DONE = 0;
  public static final int NO = 1;
  public static final int BAD_INPUT = 2;
  public static final int LIMIT = 3;

  /** A fault of ours: EX_SOFTWARE in sysexits.h. */
  static final int DEFECT = 70;

  private ExitCode() {}
}
