package dev.poim.structures.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.primitives.Bytes;
import dev.poim.structures.internal.files.Compression;
import dev.poim.structures.internal.files.OutputFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CompressionTest {
  /** The text "a b\n", as the command-line tool of that name packs it. */
  private static byte[] member(Compression kind) {
    return HexFormat.of()
        .parseHex(
            switch (kind) {
              case GZIP -> "1f8b08000000000000034b5448e20200a1e98d2d04000000";
              case BZIP2 ->
                  "425a68393141592653590ae4ecc400000151000010400030002000219a68334d173c5dc914e142402b93b310";
              case XZ ->
                  "fd377a585a000004e6d6b446020021010c0000008f98419c0100036120620a00fef8de8d90fd9b8000011c046f2c9cc11fb6f37d010000000004595a";
            });
  }

  private static String read(byte[]... parts) {
    return Source.of("in", new ByteArrayInputStream(Bytes.concat(parts))).read();
  }

  @ParameterizedTest
  @EnumSource
  void everyMemberIsReadAndPaddingIsSkipped(Compression kind) {
    assertThat(read(member(kind), member(kind), member(kind), new byte[512]))
        .isEqualTo("a b\n".repeat(3));
  }

  @ParameterizedTest
  @EnumSource
  void aLaterMemberThatIsCutAnywhereIsAnError(Compression kind) {
    byte[] whole = member(kind);
    for (int length = 1; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> read(whole, cut))
          .hasMessage("in: the %s data is damaged or cut short", kind);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aDamagedByteInALaterMemberIsAnErrorOrChangesNothing(Compression kind) {
    for (int at = 0; at < member(kind).length; at++) {
      byte[] damaged = member(kind);
      damaged[at] ^= 0x55;
      try {
        assertThat(read(member(kind), damaged)).isEqualTo("a b\na b\n");
      } catch (InputException refused) {
        assertThat(refused).hasMessage("in: the %s data is damaged or cut short", kind);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"g.nt.gz, GZIP", "g.nt.BZ2, BZIP2", "g.nt.xz, XZ"})
  void anOutputIsPackedAsItsNameSays(String name, Compression kind, @TempDir Path folder)
      throws IOException {
    Path file = folder.resolve(name);
    String text = "café\n".repeat(30_000);
    new OutputFile(file).write(out -> out.write(text));
    assertThat(Compression.ofStart(Files.readAllBytes(file))).containsExactly(kind);
    assertThat(Source.of(file).read().equals(text)).isTrue();
    assertThat(Source.of(file).extension()).isEqualTo("nt");
  }

  @Test
  void zerosBetweenMembersArePaddingOnlyInXz() {
    byte[] xz = member(Compression.XZ);
    byte[] gzip = member(Compression.GZIP);
    assertThat(read(xz, new byte[8], xz)).isEqualTo("a b\na b\n");
    assertThatThrownBy(() -> read(gzip, new byte[8], gzip)).hasMessageContaining("damaged");
  }

  @Test
  void aTextMayStartLikeBzip2() {
    assertThat(read("BZh1,b\n".getBytes(UTF_8))).isEqualTo("BZh1,b\n");
  }

  @Test
  void otherArchivesAreNamed() {
    assertThatThrownBy(() -> read("g.nt".getBytes(UTF_8), new byte[253], "ustar\0".getBytes(UTF_8)))
        .hasMessageContaining("this is a tar archive");
    assertThatThrownBy(() -> read(HexFormat.of().parseHex("28b52ffd00")))
        .hasMessageContaining("this is a zstd archive");
  }
}
