package dev.poim.sparql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a JSON-LD processor would drop is refused or warned of. */
class JsonLdLossTest {
  private final List<String> warnings = new ArrayList<>();

  private RdfDocument read(String text) {
    return Rdf.reader().withWarnings(warnings::add).read(Source.ofText("a.jsonld", text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"@id\":\"urn:a\",\"urn:p\":1}\n{\"@id\":\"urn:b\",\"urn:p\":2}",
        "{\"@id\":\n\"urn:a\" 1}"
      })
  void aFileIsOneJsonValue(String text) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("line 2", "not one JSON value");
  }

  @Test
  void aValueWithAnIllFormedLanguageTagIsWarnedOf() {
    read("{\"urn:p\":{\"@value\":\"x\",\"@language\":\"en_US\"}}");
    assertThat(String.join("\n", warnings)).contains("'en_US' is no language tag");
  }

  @Test
  void aKeyThatIsNoTermIsWarnedOf() {
    assertThat(read("{\"@id\":\"urn:a\",\"urn:p\":1,\"name\":\"x\"}").graph())
        .isEqualTo(Rdf.parse("<urn:a> <urn:p> 1 ."));
    assertThat(String.join("\n", warnings)).contains("name", "drops");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'name':'Ann'}",
        "[{'name':'Ann'}]",
        "{'@id':'1','name':'Ann'}",
        "{'@timestamp':1}"
      })
  void plainJsonIsRefusedByName(String text) {
    assertThatThrownBy(() -> read(text.replace('\'', '"')))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("plain JSON", "@context");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[[0,1],[1,0]]", "[\"a\"]", "[true]"})
  void bareArraysAreNotAskedForAContext(String text) {
    assertThatThrownBy(() -> Rdf.reader().read(Source.ofText("a.json", text)))
        .hasMessageContainingAll("plain JSON", "edge list")
        .hasMessageNotContaining("context");
  }

  @Test
  void aFactWithNoKeywordIsReadWhereJsonLdIsStated() {
    String text = "{\"http://e/p\":\"x\",\"extra\":1}";
    RdfReader reader = Rdf.reader().withWarnings(warnings::add);
    Source json = Source.ofText("a.json", text);
    assertThatThrownBy(() -> reader.read(json)).hasMessageContaining("plain JSON");
    assertThat(read(text).graph().size()).isOne();
    assertThat(reader.withFormat(RdfFormat.JSON_LD).read(json).graph().size()).isOne();
    assertThat(warnings).hasSize(2).allMatch(warning -> warning.endsWith("defines: extra"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'@context':{'@direction':null},'urn:p':'x'}",
        "{'@context':{'dir':'@direction','note':{'@id':'@annotation'}},'urn:p':'x'}",
        "{'@context':{'j':{'@id':'urn:j','@type':'@json'}},'j':{'@graph':[1],'_:x':1}}",
        "{'j':[{'@direction':'rtl'}],'@context':{'j':{'@id':'urn:j','@type':'@json'}}}",
        "{'urn:p':{'@value':{'@language':'en_US','_:x':{'_:y':[]}},'@type':'@json'}}"
      })
  void whatLosesNothingGetsNoWarning(String text) {
    assertThat(read(text.replace('\'', '"')).graph().size()).isOne();
    assertThat(warnings).isEmpty();
  }

  @Test
  void theTermsOfAContextsOwnFileCount() {
    String context = "{'@context':{'dir':'@direction','j':{'@id':'urn:j','@type':'@json'}}}";
    String text = "{'@context':'urn:c','j':{'_:x':1},\n'urn:p':{'@value':'x','dir':'rtl'}}";
    Rdf.reader()
        .withWarnings(warnings::add)
        .withContext("urn:c", Source.ofText("c.json", context.replace('\'', '"')))
        .read(Source.ofText("a.jsonld", text.replace('\'', '"')));
    assertThat(warnings).containsExactly("a.jsonld: line 2: JSON-LD drops @direction");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'@id':'urn:a','urn:p':{'c]':1},'a':1,'b':2}|no context defines: c], a, b",
        "{'@id':'urn:a','urn:p':1,'_:p':1}|blank node _:p",
        "[{'@id':'urn:a','urn:p':1},'x']|no node",
        "{'urn:p':{'@id':'urn:b','@annotation':{'urn:q':1}}}|@annotation",
        "{'urn:p':{'@value':'x','@direction':'rtl'}}|@direction",
        "{'@context':{'dir':'@direction'},'urn:p':{'@value':'x','dir':'rtl'}}|@direction"
      })
  void eachLossIsNamed(String text, String loss) {
    assertThat(read(text.replace('\'', '"')).graph().size()).isOne();
    assertThat(warnings).singleElement().asString().contains(loss);
  }

  @Test
  void aDirectionInAContextsOwnFileIsWarnedOf() {
    Rdf.reader()
        .withWarnings(warnings::add)
        .withContext("urn:c", Source.ofText("c.json", "{\"@context\":{\"@direction\":\"rtl\"}}"))
        .read(Source.ofText("a.jsonld", "{\"@context\":\"urn:c\",\"urn:p\":\"x\"}"));
    assertThat(warnings).containsExactly("c.json: line 1: JSON-LD drops @direction");
  }
}
