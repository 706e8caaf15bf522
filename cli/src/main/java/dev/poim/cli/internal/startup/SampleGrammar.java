package dev.poim.cli.internal.startup;

import com.google.common.base.Splitter;
import com.google.common.xml.XmlEscapers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A small grammar of GROOVE with the usual features, which only a folder can hold. */
final class SampleGrammar {
  private SampleGrammar() {}

  static Path writeIn(Path parent) throws IOException {
    Path folder = Files.createDirectory(parent.resolve("sample.gps"));
    Files.writeString(folder.resolve("system.properties"), "startGraph=start\ncheckDangling=true");
    graph(folder, "start.gst", "a type:A", "a flag:here", "a let:n=0", "a>b e", "c>b f", "c g");
    graph(folder, "move.gpr", "x del:flag:here", "y cnew:flag:here", "x>y (e.-f)+|g", "x>z not:f");
    graph(folder, "count.gpr", "x type:A", "x let:n=n+1", "x test:n<2", "y new:", "x>y new:e");
    graph(folder, "clear.gpr", "q forallx:", "x>q at", "x del:g", "x>y f", "y>q at", "x>y !=");
    graph(folder, "drop.gpr", "x del:", "x flag:here", "x>y del:f", "x>w e", "w>v e");
    return folder;
  }

  /** An edge is its node, or two with {@code >} between them, and then its label. */
  private static void graph(Path folder, String name, String... edges) throws IOException {
    Set<String> nodes = new LinkedHashSet<>();
    StringBuilder body = new StringBuilder();
    for (String edge : edges) {
      List<String> parts = Splitter.on(' ').splitToList(edge);
      List<String> ends = Splitter.on('>').splitToList(parts.get(0));
      ends.forEach(end -> nodes.add("<node id='" + end + "'/>"));
      body.append(
          "<edge from='%s' to='%s'><attr name='label'><string>%s</string></attr></edge>"
              .formatted(
                  ends.get(0),
                  ends.get(ends.size() - 1),
                  XmlEscapers.xmlContentEscaper().escape(parts.get(1))));
    }
    Files.writeString(
        folder.resolve(name),
        "<?xml version='1.0' encoding='UTF-8'?><gxl><graph>%s%s</graph></gxl>"
            .formatted(String.join("", nodes), body));
  }
}
