package dev.poim.cli.internal.loading;

import dev.poim.cli.internal.console.Console;
import dev.poim.cli.internal.console.UsageException;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import dev.poim.structures.models.DataModel;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The declared models that {@link ServiceLoader} finds, on the class path and among the plug-ins.
 */
public final class InstalledModels {
  private InstalledModels() {}

  public static Seq<DataModel> find(@Nullable Path folder, Console console) {
    try {
      ClassLoader own = InstalledModels.class.getClassLoader();
      ClassLoader loader =
          folder == null ? own : console.closing(new URLClassLoader(jars(folder), own));
      Seq<DataModel> found =
          Vector.ofAll(ServiceLoader.load(DataModel.class, loader))
              .sortBy(model -> model.signature().name());
      if (folder != null && found.forAll(model -> model.getClass().getClassLoader() != loader)) {
        console.warn(
            folder
                + " adds no model; a jar names its own in META-INF/services/"
                + DataModel.class.getName());
      }
      Set<String> names = new HashSet<>();
      for (DataModel twin :
          found.filter(model -> !names.add(model.signature().name().toLowerCase(Locale.ROOT)))) {
        throw new UsageException("two models are named " + twin.signature().name());
      }
      return found;
    } catch (ServiceConfigurationError | LinkageError | IllegalArgumentException broken) {
      throw new UsageException(
          "a plug-in cannot be loaded: "
              + broken.getMessage()
              + (broken.getCause() == null ? "" : " (" + broken.getCause() + ")"));
    }
  }

  private static URL[] jars(Path folder) {
    try (Stream<Path> files =
        Files.isRegularFile(folder) ? Stream.of(folder) : Files.list(folder)) {
      List<URL> jars = new ArrayList<>();
      for (Path jar :
          files
              .filter(file -> Source.extensionOf(file.toString()).equals("jar"))
              .sorted()
              .toList()) {
        try {
          new JarFile(jar.toFile()).close();
        } catch (IOException damaged) {
          throw new InputException(jar.toString(), "this is no readable jar");
        }
        jars.add(jar.toUri().toURL());
      }
      return jars.toArray(URL[]::new);
    } catch (IOException failure) {
      throw InputException.of(folder.toString(), failure);
    }
  }
}
