package org.distinctsquares.cli.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.distinctsquares.cli.Call;
import org.junit.jupiter.api.Test;

class ByteHintsTest {
  @Test
  void plainFilesAreExactBytesWithOneNote() {
    assertEquals("2", Call.piped(new byte[] {0, 0, -1, -1}, "count -").table());
    assertEquals("2", Call.piped("# Title\n\n> quote\n\nHello\n", "count -").table());
    Call.piped("> hello\nthanks\nBob\n", "count -").failsWith(0, "--format fasta");
    Call.piped("\0".repeat(257) + "ustar", "count -").failsWith(0, "tar archive");
    assertEquals("1", Call.of("count --string=-h-h").table());
    assertEquals("1", Call.piped("> as you said\nsee you\n", "count -").table());
    Call.piped("0123456789 a\r\nb\r\né", "count -").failsWith(0, "CRLF", "--format text");
    Call.piped("0123456789 é", "count -").failsWith(0, "UTF-8", "--format text");
    assertEquals(
        "",
        Call.piped("é\r\n", "count --format bytes -").err()
            + Call.piped("plain\n", "count -").err());
  }

  @Test
  void utf16WithNoMarkGetsANote() {
    Call.piped("a\0b\0c\0", "count -").failsWith(0, "UTF-16", "--format text");
  }

  @Test
  void aFormatIsOfferedOnlyIfItCanReadTheInput() {
    Call.piped(">read\n40 40 38\n", "count -").failsWith(0, "mend line 2: '4' does not belong");
    Call.piped("@echo off\ncls\n", "count -").failsWith(0, "mend line 1");
    assertEquals("", Call.piped("\0\1\r\né", "count -").err());
    assertEquals("", Call.piped(new byte[] {(byte) 0xc3, (byte) 0xa9, -1}, "count -").err());
    byte[] latin1 = "éé\r\n".getBytes(ISO_8859_1);
    Call.piped(latin1, "count -").failsWith(0, "CRLF", "--format text --encoding latin1");
    assertEquals("1", Call.piped(latin1, "count --format text --encoding latin1 -").table());
  }
}
