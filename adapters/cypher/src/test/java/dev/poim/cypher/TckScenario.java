package dev.poim.cypher;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;

/** One scenario of the openCypher TCK, with an outline's example filled in. */
record TckScenario(String name, List<TckScenario.Step> steps) {
  record Step(String text, StringBuilder block, List<List<String>> table) {}

  static List<TckScenario> of(String feature, String text) {
    List<String> parts =
        Splitter.onPattern("(?m)^\\s*Scenario(?: Outline)?:")
            .splitToList(text.replaceAll("(?m)^\\s*[#@].*\\n", ""));
    String background =
        parts.get(0).contains("Background:")
            ? parts.get(0).substring(parts.get(0).indexOf("Background:"))
            : "";
    List<TckScenario> scenarios = new ArrayList<>();
    for (String part : parts.subList(1, parts.size())) {
      List<String> halves = Splitter.on("Examples:").splitToList(part);
      List<List<String>> examples =
          halves.size() == 1
              ? List.of(List.of(), List.of())
              : halves
                  .get(1)
                  .lines()
                  .filter(line -> line.contains("|"))
                  .map(TckScenario::cells)
                  .toList();
      for (List<String> example : examples.subList(1, examples.size())) {
        String body = halves.get(0);
        for (int i = 0; i < example.size(); i++) {
          body = body.replace("<" + examples.get(0).get(i) + ">", example.get(i));
        }
        scenarios.add(
            new TckScenario(
                feature + part.lines().findFirst().orElseThrow() + " " + example,
                steps(background + "\n" + body)));
      }
    }
    return scenarios;
  }

  private static List<Step> steps(String body) {
    List<Step> steps = new ArrayList<>();
    boolean inBlock = false;
    for (String line : body.lines().map(String::strip).toList()) {
      if (line.equals("\"\"\"")) {
        inBlock = !inBlock;
      } else if (inBlock) {
        Iterables.getLast(steps).block().append(line).append('\n');
      } else if (line.startsWith("|")) {
        Iterables.getLast(steps).table().add(cells(line));
      } else if (line.matches("(Given|When|Then|And) .*")) {
        steps.add(new Step(line, new StringBuilder(), new ArrayList<>()));
      }
    }
    return steps;
  }

  private static List<String> cells(String line) {
    List<String> cells = Splitter.on('|').trimResults().splitToList(line);
    return cells.subList(1, cells.size() - 1);
  }
}
