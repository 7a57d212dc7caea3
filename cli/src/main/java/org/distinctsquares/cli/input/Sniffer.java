package org.distinctsquares.cli.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.Map;
import java.util.Set;

/** Recognizes sequence files by their first lines, or else by their extension. */
final class Sniffer {
  private static final Map<Format, Set<String>> EXTENSIONS =
      Map.of(
          Format.FASTA,
              Set.of("fa", "fasta", "fna", "faa", "ffn", "frn", "fas", "fsa", "mfa", "mpfa"),
          Format.FASTQ, Set.of("fq", "fastq"),
          Format.GENBANK, Set.of("gb", "gbk", "gbff", "genbank"),
          Format.EMBL, Set.of("embl"));

  private final ByteSource in;

  /** Whether to judge a line by the part that has arrived. */
  private final boolean eager;

  private int offset;

  /** Whether the last line had small letters that are not nucleotides, as prose has. */
  private boolean wordy;

  Sniffer(ByteSource in, boolean eager) {
    this.in = in;
    this.eager = eager;
  }

  /** Returns the format that a name in lower case announces, or {@link Format#AUTO}. */
  static Format byExtension(String name) {
    for (Map.Entry<Format, Set<String>> entry : EXTENSIONS.entrySet()) {
      if (name.contains(".")
          && entry.getValue().contains(name.substring(name.lastIndexOf('.') + 1))) {
        return entry.getKey();
      }
    }
    return Format.AUTO;
  }

  /** Returns the format that the content shows, or {@link Format#AUTO}. It consumes nothing. */
  Format byContent() throws IOException {
    int first = skipLinesStartingWith(";#");
    if (first == '>') {
      boolean looksQuoted = Lines.blankWidth(in, offset + 1) > 0;
      boolean hasSequence = skipLinesStartingWith(";#>") >= 0 && skipSequenceLine();
      return hasSequence && !(looksQuoted && wordy) ? Format.FASTA : Format.AUTO;
    }
    if (first == '@') {
      skipLine();
      while (skipLinesStartingWith("") != '+') {
        if (in.peek(offset) < 0 || !skipSequenceLine()) {
          return offset >= ByteSource.WINDOW ? Format.FASTQ : Format.AUTO;
        }
      }
      return Format.FASTQ;
    }
    if (in.has(offset, "LOCUS  ")) {
      return Format.GENBANK;
    }
    return in.has(offset, "ID   ") && lineContains(';') ? Format.EMBL : Format.AUTO;
  }

  /** Skips blank lines too, and returns the first other character. */
  private int skipLinesStartingWith(String marks) throws IOException {
    while (true) {
      int next = in.peek(offset);
      if (Lines.isBlank(next) || Lines.isLineEnd(next)) {
        offset++;
      } else if (next >= 0 && marks.indexOf(next) >= 0) {
        skipLine();
      } else {
        return next;
      }
    }
  }

  private void skipLine() throws IOException {
    while (in.peek(offset) >= 0 && !Lines.isLineEnd(in.peek(offset))) {
      offset++;
    }
  }

  private boolean lineContains(char wanted) throws IOException {
    int from = offset;
    skipLine();
    return new String(in.buffer, in.position + from, offset - from, ISO_8859_1).indexOf(wanted)
        >= 0;
  }

  /** Spaces within a line are allowed only among capitals or nucleotides, which rules out prose. */
  private boolean skipSequenceLine() throws IOException {
    boolean afterSpace = false;
    boolean spaced = false;
    wordy = false;
    for (; !(eager && offset >= in.available()); offset++) {
      int next = in.peek(offset);
      if (next < 0 || Lines.isLineEnd(next)) {
        break;
      }
      if (Lines.blankWidth(in, offset) > 0) {
        afterSpace = true;
        offset += Lines.blankWidth(in, offset) - 1;
      } else if (Residues.isResidue(next)) {
        spaced |= afterSpace;
        wordy |= next >= 'a' && "acgtun".indexOf(next) < 0;
      } else {
        return false;
      }
    }
    return !(spaced && wordy);
  }
}
