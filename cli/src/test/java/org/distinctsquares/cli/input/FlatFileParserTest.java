package org.distinctsquares.cli.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.distinctsquares.cli.Call;
import org.junit.jupiter.api.Test;

class FlatFileParserTest {
  private static final String SEQUENCE = "ORIGIN\n        1 acgacgttac\n";
  private static final String CONTIG = "LOCUS       c 10 bp DNA\nCONTIG      join(A.1:1..10)\n//\n";

  private static String genbank(String name, int length) {
    return "LOCUS       "
        + name
        + " "
        + length
        + " bp DNA linear\nVERSION     V"
        + name
        + ".3  GI:7\n"
        + SEQUENCE
        + "//\n";
  }

  @Test
  void theBannersOfReleaseFilesAreSkipped() {
    String banner =
        "GBXXX1.SEQ          Genetic Sequence Data Bank\n   May 15 2020\n\n  1 loci\n\n";
    String joined = banner + genbank("a", 10) + banner + genbank("b", 10);
    assertEquals(new Call(0, "a\t2\nb\t2\n", ""), Call.piped(joined, "count -"));
    assertEquals("a 2|b 2", Call.piped(joined, "count --format genbank -").table());
    Call.piped("lost\n" + genbank("a", 10), "count --format genbank -").failsWith(1, "line 1");
  }

  @Test
  void aRecordMustHaveItsDeclaredLength() {
    Call.piped(genbank("a", 5000), "count -").failsWith(1, "'a'", "5000", "has 10");
    Call.piped(genbank("a", 9), "count -").failsWith(1, "declares 9", "has 10");
    Call.piped("ID   e; SV 1; 5 BP.\nSQ\n acac 4\n//\n", "count -").failsWith(1, "declares 5");
    Call.piped("ID   p;\nSQ   SEQUENCE 5 AA;\n MKKV\n//\n", "count -").failsWith(1, "declares 5");
    assertEquals(
        "b 2", Call.piped(genbank("a", 9) + genbank("b", 10), "count --record b -").table());
    assertEquals("a 1", Call.piped(genbank("a", 10), "count --prefix 6 -").table());
    // Prokka lets a long name run into the length, which then cannot be read.
    assertEquals(
        "cov_2.710 2",
        Call.piped("LOCUS       cov_2.710 bp DNA\n" + SEQUENCE + "//", "count -").table());
  }

  @Test
  void aMissingEndIsOnlyANoteAfterTheFullLength() {
    String open = genbank("a", 10).replace("//\n", "");
    Call.piped(open, "count -").failsWith(0, "'//'");
    assertEquals("a 2|b 2", Call.piped(open + genbank("b", 10), "count -").table());
    Call.piped(open.replace("ttac", ""), "count -").failsWith(1, "has 6", "cut short");
    Call.piped("LOCUS       a 10 bp\n" + genbank("b", 10), "count -")
        .failsWith(1, "line 1", "cut short");
  }

  @Test
  void recordsWithoutSequenceAreSkippedWithANote() {
    String marked =
        "LOCUS       d 10 bp\nORIGIN\n//\nLOCUS       e 10 bp\nORIGIN\nCONTIG  join()\n//\n";
    String file = CONTIG + genbank("a", 10) + marked;
    for (String line : List.of("count -", "count --record a -")) {
      assertEquals("a 2", Call.piped(file, line).table());
      Call.piped(file, line).failsWith(0, "'c' has no sequence", "2 more");
    }
    Call.piped(file, "count --prefix 2 -").failsWith(0, "'c' has no sequence");
    Call.piped(file, "count --record d -").failsWith(1, "'d' has no sequence");
    Call.piped(CONTIG + marked, "count -").failsWith(1, "'c' has no sequence");
  }

  @Test
  void aRecordAnswersToItsVersionedAccessionToo() {
    String file =
        genbank("a", 10) + genbank("b", 10) + "LOCUS       c\nVERSION\n" + SEQUENCE + "//";
    assertEquals("b 2", Call.piped(file, "count --record Vb.3 -").table());
    assertEquals("Vb.3 2", Call.piped(file, "count --record b --versioned-names -").table());
    assertEquals("Va.3 2|Vb.3 2|c 2", Call.piped(file, "count --versioned-names -").table());
    String embl =
        "ID   X1; SV 2; linear;\nSQ\n aa\n//\nID   OLD standard;\nSV   X2.7\nSQ\n aa\n//\n";
    assertEquals("X1.2 1|X2.7 1", Call.piped(embl, "count --versioned-names -").table());
  }

  @Test
  void theFirstLineSaysWhetherARecordIsCircular() {
    assertEquals(
        List.of(true, false, false),
        circular(
            "LOCUS  a 2 bp DNA circular SYN\nORIGIN\n1 ac\n//\n"
                + "LOCUS  circular 2 bp DNA linear SYN\nDEFINITION  circular\nORIGIN\n1 ac\n//\n"
                + "LOCUS  c\nORIGIN\n1 ac\n//\n"));
    assertEquals(
        List.of(false, true, true),
        circular(
            "ID   a; SV 1; linear; DNA; 2 BP.\nSQ\n ac\n//\n"
                + "ID   b; SV 1; circular; DNA; 2 BP.\nSQ\n ac\n//\n"
                + "ID   c standard; circular DNA; PRO; 2 BP.\nSQ\n ac\n//\n"));
    assertEquals(List.of(false), circular(">a circular\nAC\n"));
  }

  private static List<Boolean> circular(String content) {
    return Samples.records(content.getBytes(UTF_8), false).stream()
        .map(NamedText::isCircular)
        .toList();
  }
}
