package dev.poim.cypher.internal.syntax;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.CaseFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.misc.Interval;
import org.antlr.v4.runtime.tree.ParseTree;

/** What names, strings and numbers spell. */
final class Lexemes {
  private static final Pattern ESCAPE = Pattern.compile("(?s)\\\\(u\\p{XDigit}{4}|.)");
  private static final Pattern UNICODE = Pattern.compile("\\\\u(\\p{XDigit}{4})");

  private Lexemes() {}

  static String name(ParserRuleContext name) {
    return name(name.getText());
  }

  static String name(String text) {
    return !text.startsWith("`")
        ? text
        : UNICODE
            .matcher(text.substring(1, text.length() - 1).replace("``", "`"))
            .replaceAll(
                escape ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(escape.group(1), 16))));
  }

  static String string(String quoted) {
    String text = quoted.substring(1, quoted.length() - 1);
    return text.indexOf('\\') < 0
        ? text
        : ESCAPE
            .matcher(text)
            .replaceAll(escape -> Matcher.quoteReplacement(unescape(escape.group(1))));
  }

  /** An unknown escape keeps its backslash, which regular expressions rely on. */
  private static String unescape(String escape) {
    if (escape.startsWith("u")) {
      checkArgument(escape.length() == 5, "\\u needs four hexadecimal digits");
      return Character.toString(Integer.parseInt(escape.substring(1), 16));
    }
    int index = "tbnrf'\"\\".indexOf(escape);
    return index < 0 ? "\\" + escape : "\t\b\n\r\f'\"\\".substring(index, index + 1);
  }

  static Object number(String spelt, boolean isFloat) {
    String text = spelt.replace("_", "");
    try {
      if (!isFloat) {
        return Long.decode(text.replace("0o", "0"));
      }
      double number = Double.parseDouble(text);
      checkArgument(Double.isFinite(number), "%s is too large for a float", spelt);
      return number;
    } catch (NumberFormatException bad) {
      throw new IllegalArgumentException(spelt + " is no number that fits in 64 bits", bad);
    }
  }

  /** The text as it was typed, with its spaces. */
  static String source(ParserRuleContext part) {
    return part.getStart()
        .getInputStream()
        .getText(Interval.of(part.getStart().getStartIndex(), part.getStop().getStopIndex()));
  }

  /** A rule of the grammar in words, such as "map projection". */
  static String describe(ParseTree part) {
    return CaseFormat.UPPER_CAMEL
        .to(CaseFormat.LOWER_UNDERSCORE, part.getClass().getSimpleName().replace("Context", ""))
        .replace('_', ' ');
  }
}
