package org.distinctsquares.experiments.corpus;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CorpusTest {
  @TempDir Path folder;

  private List<TextFile> load(String corpus) throws Exception {
    return new Corpus(folder, folder.resolve("texts"), folder, Scale.QUICK).load(corpus, "");
  }

  @Test
  void generatedCorporaHaveTheirTexts() throws Exception {
    assertEquals(
        List.of(1L << 20, 1L << 20), load("synthetic").stream().map(TextFile::length).toList());
    assertEquals(
        List.of("unary", "fibonacci", "long-runs", "satellite", "dense"),
        load("hard").stream().map(TextFile::name).toList());
  }

  @Test
  void aFolderGivesItsVisibleTextsCutToTheScale() throws Exception {
    Path mine = Files.createDirectory(folder.resolve("mine"));
    Files.writeString(mine.resolve(".hidden"), "aa");
    Files.createFile(mine.resolve("empty"));
    assertThrows(IOException.class, () -> load(mine.toString()));
    assertThrows(IOException.class, () -> load(mine.resolve("absent").toString()));
    Files.writeString(mine.resolve("long"), "ab".repeat(Scale.MIB));
    List<TextFile> texts = load(mine.toString());
    assertEquals(1, texts.size());
    assertEquals("ab".repeat(Scale.MIB / 2), Files.readString(texts.get(0).path()));
  }

  @Test
  void missingStandInsAreBuiltAndAFailureIsReported() throws Exception {
    Path script = Files.createDirectory(folder.resolve("scripts")).resolve("make-corpus");
    Files.writeString(script, "#!/bin/sh\n[ \"$2\" != english ] && echo built >\"$1/$2\"\n");
    assertTrue(script.toFile().setExecutable(true));
    assertTrue(
        assertThrows(IOException.class, () -> load("stand-ins")).getMessage().contains("english"));
    Files.writeString(folder.resolve("texts/english"), "kept");
    assertEquals(
        List.of(6L, 6L, 4L, 6L, 6L, 6L, 6L),
        load("stand-ins").stream().map(TextFile::length).toList());
  }

  @Test
  void theEverydayCorpusHasEveryKind() throws Exception {
    assertEquals(
        Stream.of(EverydayText.values()).map(Object::toString).toList(),
        load("everyday").stream().map(TextFile::name).toList());
  }

  @Test
  void fastaHasEqualRecordsOfLetters() throws Exception {
    Corpus corpus = new Corpus(folder, folder, folder, Scale.QUICK);
    TextFile text = corpus.write("t", "user", "A".repeat(61) + ">\nc\u00ff" + "G".repeat(57));
    assertEquals(
        List.of(">record1", "A".repeat(60), "A", ">record2", "NNcN" + "G".repeat(56), "G"),
        Files.readAllLines(corpus.fasta(text, 2)));
  }
}
