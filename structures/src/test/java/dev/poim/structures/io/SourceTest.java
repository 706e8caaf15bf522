package dev.poim.structures.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poim.structures.internal.files.Tables;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTest {
  private static final String TEXT = "<caf\u00e9> \u65e5\u672c \ud83d\ude00\n".repeat(20_000);

  private static Source of(byte[] bytes) {
    return Source.of("in", new ByteArrayInputStream(bytes));
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    var packed = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void unicodeIsRecognisedWithOrWithoutAMarkAndInsideGzip(String charset) throws IOException {
    for (String mark : List.of("", "\ufeff")) {
      byte[] bytes = (mark + TEXT).getBytes(Charset.forName(charset));
      assertThat(of(bytes).read().equals(TEXT)).isTrue();
      assertThat(of(gzip(bytes)).read().equals(TEXT)).isTrue();
    }
  }

  @Test
  void aLegacyCodePageIsNamedOrRefusedWithItsLine() {
    byte[] bytes = ("x\n".repeat(50_000) + "caf\u00e9").getBytes(StandardCharsets.ISO_8859_1);
    assertThatThrownBy(() -> of(bytes).read())
        .hasMessageContaining("in: line 50001: the byte 0xE9")
        .hasMessageContaining("--encoding");
    assertThat(of(bytes).withEncoding(StandardCharsets.ISO_8859_1).read()).endsWith("caf\u00e9");
  }

  @Test
  void anXmlDeclarationNamesTheEncoding() {
    String xml = "<?xml version='1.0' encoding='ISO-8859-1'?><a>\u00e9</a>";
    assertThat(of(xml.getBytes(StandardCharsets.ISO_8859_1)).read()).isEqualTo(xml);
  }

  @Test
  void formulasAreNeutralisedAndNumbersAreNot() {
    assertThat(
            Stream.of("=1+1", "@A1", "-2+3", " =x", "\tx", "-5", "+1.5e3", "a=b")
                .map(Tables::neutralise))
        .containsExactly("'=1+1", "'@A1", "'-2+3", "' =x", "'\tx", "-5", "+1.5e3", "a=b");
  }
}
