package dev.poim.structures.internal.files;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Says in a user's words what the JDK's XML parser found. */
public final class XmlFaults {
  private static final ImmutableMap<String, String> WORDS =
      ImmutableMap.<String, String>builder()
          .put(
              "must start and end within the same entity|Premature end of file",
              "the XML is cut short")
          .put(
              "PrefixUnbound\\?(?:[^&]*&[^&]*&)?([^&]+)(?:&[^&]*)?$",
              "the prefix $1 has no xmlns:$1 declaration")
          .put("Attribute(?:NS)?NotUnique\\?([^&]+)&([^&]+)", "<$1> has the attribute $2 twice")
          .put("REC-xml-names", "a namespace is declared or used wrongly")
          .put("type \"(.*?)\" must (?:be terminated|end with)", "<$1> is not closed")
          .put("type \"(.*?)\" must be followed by", "the tag <$1> is malformed")
          .put("entity \"(.*?)\" was referenced", "the entity &$1; is not declared")
          .put(
              "entity name must immediately follow|must end with the ';'",
              "a lone & must be written &amp;")
          .put(
              "must not contain the '<'|must consist of well-formed",
              "a lone < must be written &lt;")
          .put("invalid XML character \\(Unicode: 0x(\\w+)", "XML cannot hold the character 0x$1")
          .put("Character reference \"(.*?)\"", "XML cannot hold the character $1;")
          .put(
              "not allowed in prolog|preceding the root element",
              "there is text before the first XML element")
          .put(
              "trailing section|following the root element",
              "there is text after the last XML element")
          .put(
              "processing instruction target matching",
              "nothing may come before <?xml, not even a space")
          .put("JAXP0001000[1347]", "its entities expand to too much text")
          .put("JAXP\\d", "it is beyond a limit of the XML parser")
          .buildOrThrow();

  private XmlFaults() {}

  public static String inPlainWords(@Nullable String message) {
    for (Map.Entry<String, String> words : WORDS.entrySet()) {
      Matcher found =
          Pattern.compile("(?s).*?(?:" + words.getKey() + ").*").matcher(String.valueOf(message));
      if (found.matches()) {
        return found.replaceFirst(words.getValue());
      }
    }
    return "the XML is malformed here";
  }
}
