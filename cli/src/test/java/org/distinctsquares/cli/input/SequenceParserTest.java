package org.distinctsquares.cli.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.distinctsquares.cli.Call;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SequenceParserTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        ">x one\r\nACG\r\nacg\r\n>empty\r\n>x\r\nTTACAC",
        ">x\rACG\racg\r>empty\r>x\rTTACAC\r",
        "\ufeff>x\tone\nACGacg\n\ufeff>empty\n>x\nTTACAC\n",
        "\n; comment\n# comment\n> x one\n\nACG acg \t\n;AA\n>empty\n\n>x é\nTTACAC\n\n\n",
        "@x one\nACGacg\n+\n@IIIII\n@empty\n\n+\n\n@x\nTTA\nCAC\n+x\n+II\n@II",
        "@x\r\nACGacg \r\n+\r\n;#>@+I \r\n\r\n@empty\r\n+\r\n@x\r\nTTACAC\r\n+\r\nIIIIII\r\n",
        "LOCUS       x 6 bp\n"
            + "DEFINITION  d\n"
            + "ORIGIN\n"
            + "        1 acg acg\n"
            + "//\n"
            + "LOCUS       empty\n"
            + "ORIGIN\n"
            + "//\n"
            + "LOCUS       x\n"
            + "ORIGIN\n"
            + " 1 ttacac\n"
            + "//\n",
        "ID   x; SV 1\n"
            + "XX\n"
            + "SQ   Sequence 6 BP;\n"
            + "     acgacg     6\n"
            + "//\n"
            + "ID   empty;\n"
            + "SQ\n"
            + "//\n"
            + "ID   x;\n"
            + "SQ\n"
            + " ttacac 6\n"
            + "//"
      })
  void sequenceFilesAsPeopleSaveThem(String content) {
    assertEquals("x 1|empty 0|x 2", Call.piped(content, "count -").table());
    Samples.checkSameAsFasta(content.getBytes(UTF_8));
  }

  @Test
  void brokenSequenceFilesNameTheLine() throws IOException {
    Call.piped(">a\nAC\nGT>b\nAC\n", "count -").failsWith(1, "line 3", "'>'");
    Call.piped(">a\r\nAC\r\n61 ACGT\r\n", "count -").failsWith(1, "line 3", "'6'");
    Call.piped("@a\nACGT\n+\nIII", "count -").failsWith(1, "line 1", "3 quality");
    Call.piped("@a\nAC\n+\nII\n@b\nAC", "count -").failsWith(1, "line 5", "cut short");
    Call.piped("LOCUS       x\nORIGIN\n 1 acgt\n", "count -").failsWith(1, "GENBANK", "cut short");
    Call.of("count " + Files.writeString(folder.resolve("bare.FASTA"), "ACGT\n"))
        .failsWith(1, "bare.FASTA", "header");
  }
}
