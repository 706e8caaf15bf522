package dev.poim.cypher.internal.syntax;

import java.util.stream.IntStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ParseTree;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser;

/** Tells a literal from an expression that merely has a constant value, as 2020-01-01 has. */
final class LiteralForm {
  private LiteralForm() {}

  static boolean isLiteral(ParseTree tree) {
    if (!(tree instanceof ParserRuleContext rule)) {
      return true;
    }
    if (rule instanceof Cypher5Parser.NumberLiteralContext) {
      return !rule.getText().matches("-?0\\d.*");
    }
    boolean fits =
        rule.getChildCount() <= 1
            || rule instanceof Cypher5Parser.ListLiteralContext
            || rule instanceof Cypher5Parser.MapContext
            || (rule instanceof Cypher5Parser.Expression3Context && rule.getText().startsWith("-"))
            || (rule instanceof Cypher5Parser.FunctionInvocationContext call
                && call.functionName().getText().equalsIgnoreCase("date"))
            || rule instanceof Cypher5Parser.FunctionNameContext;
    return fits
        && IntStream.range(0, rule.getChildCount())
            .mapToObj(rule::getChild)
            .allMatch(LiteralForm::isLiteral);
  }
}
