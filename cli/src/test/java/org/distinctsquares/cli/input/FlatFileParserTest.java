package org.distinctsquares.cli.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class FlatFileParserTest {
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
