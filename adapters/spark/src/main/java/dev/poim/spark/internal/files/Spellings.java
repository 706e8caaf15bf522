package dev.poim.spark.internal.files;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import dev.poim.spark.Spelling;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Local;
import dev.poim.structures.models.Symbol;
import dev.poim.structures.models.Value;
import dev.poim.triples.Blank;
import dev.poim.triples.Iri;
import dev.poim.triples.Literal;
import dev.poim.triples.Term;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The spellings of the models that come with POIM. */
public final class Spellings {
  public static final String BLANK = "_:";

  private static final Pattern ESCAPE = Pattern.compile("\\\\(u....|.)");
  private static final CharMatcher ODD_IN_IRI =
      CharMatcher.inRange('\0', ' ').or(CharMatcher.anyOf("<>\"{}|^`\\")).precomputed();

  private Spellings() {}

  public enum Terms implements Spelling<Term> {
    INSTANCE;

    @Override
    public String spell(Term term) {
      if (term instanceof Blank blank) {
        return BLANK + blank.label().replace("-", "--").replace("#", "-n");
      }
      if (term instanceof Iri iri && ODD_IN_IRI.matchesAnyOf(iri.value())) {
        return iri.value()
            .chars()
            .mapToObj(
                c ->
                    ODD_IN_IRI.matches((char) c)
                        ? "\\u%04X".formatted(c)
                        : String.valueOf((char) c))
            .collect(joining("", "<", ">"));
      }
      if (term instanceof Literal literal && !literal.isString() && literal.language().isEmpty()) {
        return Literal.of(literal.lexicalForm()) + "^^" + spell(new Iri(literal.datatype()));
      }
      return term.toString();
    }

    @Override
    public Term read(String text) {
      if (text.startsWith(BLANK)) {
        return Blank.labelled(text.substring(BLANK.length()));
      }
      if (text.startsWith("<")) {
        return new Iri(unescape(text.substring(1, text.length() - 1)));
      }
      int end = text.lastIndexOf('"');
      checkArgument(end > 0, "%s is no term of N-Triples", text);
      String form = unescape(text.substring(1, end));
      return end == text.length() - 1
          ? Literal.of(form)
          : text.charAt(end + 1) == '@'
              ? Literal.tagged(form, text.substring(end + 2))
              : Literal.typed(form, ((Iri) read(text.substring(end + 3))).value());
    }

    private static String unescape(String text) {
      return text.indexOf('\\') < 0
          ? text
          : ESCAPE
              .matcher(text)
              .replaceAll(
                  escape ->
                      Matcher.quoteReplacement(
                          escape.group(1).length() > 1
                              ? Character.toString(
                                  Integer.parseInt(escape.group(1).substring(1), 16))
                              : escape
                                  .group(1)
                                  .replace('n', '\n')
                                  .replace('r', '\r')
                                  .replace('t', '\t')));
    }
  }

  public enum Elements implements Spelling<Element> {
    INSTANCE;

    @Override
    public String spell(Element element) {
      return element instanceof Symbol symbol
          ? ":" + symbol.name()
          : (element.isConstant() ? "" : BLANK) + element;
    }

    @Override
    public Element read(String text) {
      return text.startsWith(BLANK)
          ? Local.named(text.substring(BLANK.length()))
          : text.startsWith(":") ? new Symbol(text.substring(1)) : Value.parse(text);
    }
  }
}
