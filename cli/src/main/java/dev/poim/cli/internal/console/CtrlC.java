package dev.poim.cli.internal.console;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.concurrent.atomic.AtomicReference;

/**
 * Catches SIGINT. A shutdown hook would not do: the JVM then ignores a second Ctrl-C, and removes
 * the draft of an output file. {@code sun.misc.Signal} is called by reflection, since the
 * compiler's warning about it cannot be suppressed.
 */
public final class CtrlC {
  private CtrlC() {}

  /** Runs a handler at the first Ctrl-C, and gives what lets Ctrl-C end the process again. */
  public static Runnable trap(Runnable handler) {
    AtomicReference<Runnable> release = new AtomicReference<>(() -> {});
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handlers = Class.forName("sun.misc.SignalHandler");
      Object interrupt = signal.getConstructor(String.class).newInstance("INT");
      Method install = signal.getMethod("handle", signal, handlers);
      Runnable once =
          () -> {
            release.getAndSet(() -> {}).run();
            handler.run();
          };
      Object own =
          Proxy.newProxyInstance(
              CtrlC.class.getClassLoader(),
              new Class<?>[] {handlers},
              (proxy, method, arguments) -> {
                once.run();
                return null;
              });
      Object earlier = install.invoke(null, interrupt, own);
      release.set(() -> restore(install, interrupt, earlier));
    } catch (ReflectiveOperationException unsupported) {
      // Ctrl-C then ends the process, as it does any other command.
    }
    return () -> release.getAndSet(() -> {}).run();
  }

  private static void restore(Method install, Object signal, Object handler) {
    try {
      install.invoke(null, signal, handler);
    } catch (ReflectiveOperationException failed) {
      throw new LinkageError("a handler that was replaced cannot be put back", failed);
    }
  }
}
