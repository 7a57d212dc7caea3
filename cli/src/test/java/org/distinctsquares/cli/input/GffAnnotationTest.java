package org.distinctsquares.cli.input;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.distinctsquares.cli.Call;
import org.junit.jupiter.api.Test;

class GffAnnotationTest {
  private static final String ROW = "c\t.\tgene\t1\t6\t.\t+\t.\tID=g;Note=a>b\n";
  private static final String LONG = "##gff-version 3\n" + ROW.repeat(10_000);

  @Test
  void theSequencesAfterTheAnnotationAreRead() {
    for (String before :
        List.of(LONG + "##FASTA\n", ROW + "##FASTA\n", "##gff-version 3\r\n" + ROW)) {
      assertEquals(
          new Call(0, "x\t1\nempty\t0\nx\t2\n", ""), Call.piped(before + Samples.FASTA, "count -"));
    }
    assertEquals("c 1", Call.piped(LONG + "##FASTA\n>c\nAACC", "count --prefix 2 -").table());
    assertEquals("c 2", Call.piped("odd\n##FASTA\n>c\nAACC", "count --format gff3 -").table());
    Call.piped(LONG + "##FASTA\r\n>c\nA1", "count -").failsWith(1, "line 10004");
  }

  @Test
  void withoutSequencesEveryByteIsRead() {
    for (String line : List.of("lz -", "lz --prefix 100 -")) {
      Call call = Call.piped(LONG + "##FASTA\n", line);
      assertEquals(Call.piped(LONG + "##FASTA\n", line + " --format bytes").table(), call.table());
      call.failsWith(0, "GFF file without sequence", "bedtools getfasta");
    }
    Call.piped(LONG, "count --format gff3 -").failsWith(1, "no sequences");
  }
}
