package org.distinctsquares.cli.input;

import java.io.IOException;
import java.util.Arrays;
import org.distinctsquares.cli.session.Label;

/** Reads FASTA, FASTQ, GenBank and EMBL. Whatever is not plainly a sequence is an error. */
final class SequenceParser {
  private final Lines lines;
  private final Notation notation;
  private final SymbolSink sink;

  /** For each byte, its residue or 0. */
  private final byte[] residues = new byte[256];

  private long records;

  SequenceParser(ByteSource in, Notation notation, SymbolSink sink) {
    lines = new Lines(in);
    this.notation = notation;
    this.sink = sink;
    for (int value = 0; value < residues.length; value++) {
      residues[value] = (byte) (isResidue(value) ? notation.fold(value) : 0);
    }
  }

  static boolean isResidue(int value) {
    return (value >= 'A' && value <= 'Z')
        || (value >= 'a' && value <= 'z')
        || "*-.?~".indexOf(value) >= 0;
  }

  /** Returns whether there was any record. */
  boolean parse() throws IOException {
    while (nextLine() >= 0) {
      switch (notation.format()) {
        case FASTA -> fastaRecord();
        case FASTQ -> fastqRecord();
        case GENBANK -> flatRecord("LOCUS", "ORIGIN");
        default -> flatRecord("ID", "SQ");
      }
      sink.end(nextLine() < 0);
    }
    return records > 0;
  }

  /** Skips blank lines, comments and the marks of joined files, and returns the next byte. */
  private int nextLine() throws IOException {
    while (true) {
      int next = lines.skipBlanks(true);
      if (next == ';' || next == '#') {
        lines.skipLine();
      } else if (next == 0xef && lines.in.has(0, "\357\273\277")) {
        lines.in.position += 3;
      } else {
        return next;
      }
    }
  }

  private BadInput fault(long line, String message) {
    return new BadInput(
        line,
        message
            + "; mend the file, or use --format bytes if it is not "
            + notation.format().name());
  }

  /** Returns whether the header says that the record is circular. */
  private boolean header(String mark) throws IOException {
    if (!lines.in.has(0, mark)) {
      throw fault(lines.number(), "expected a header that starts with '" + mark + "'");
    }
    lines.in.position += mark.length();
    byte[] name = lines.word();
    if (mark.equals("ID") && name.length > 0 && name[name.length - 1] == ';') {
      name = Arrays.copyOf(name, name.length - 1);
    }
    boolean isCircular = false;
    while (mark.length() > 1 && lines.skipBlanks(false) >= 0 && lines.peek() != '\n') {
      isCircular |= Label.of(lines.word()).chars().matches("(?i)circular;?");
    }
    lines.skipLine();
    records++;
    sink.begin(name.length == 0 ? Label.of("record" + records) : Label.of(name), notation, 0);
    return isCircular;
  }

  private void fastaRecord() throws IOException {
    header(">");
    for (int next = nextLine(); next >= 0 && next != '>'; next = nextLine()) {
      copyLine(false);
    }
  }

  /** Only its length tells where the quality ends, since its lines may start with '@' or '+'. */
  private void fastqRecord() throws IOException {
    long line = lines.number();
    header("@");
    long length = 0;
    while (lines.skipBlanks(true) != '+') {
      if (lines.peek() < 0 || lines.peek() == '@') {
        throw fault(line, "the record is cut short: it has no '+' line");
      }
      length += copyLine(false);
    }
    lines.skipLine();
    long qualities = 0;
    while (qualities < length && lines.peek() >= 0) {
      qualities += lines.skipLine();
    }
    if (qualities != length) {
      throw fault(line, "the record has " + length + " bases but " + qualities + " quality values");
    }
  }

  private void flatRecord(String headerMark, String sequenceMark) throws IOException {
    long line = lines.number();
    boolean isCircular = header(headerMark);
    while (lines.peek() >= 0 && !lines.in.has(0, sequenceMark)) {
      if (lines.in.has(0, "//")) {
        throw fault(line, "the record has no " + sequenceMark + " section, so no sequence");
      }
      lines.skipLine();
    }
    lines.skipLine();
    while (lines.skipBlanks(true) != '/') {
      if (lines.peek() < 0) {
        throw fault(line, "the record is cut short: it does not end in '//'");
      }
      copyLine(true);
    }
    lines.skipLine();
    if (isCircular) {
      sink.markCircular();
    }
  }

  /** Passes on the rest of the line, and returns the number of residues. */
  private long copyLine(boolean numbered) throws IOException {
    ByteSource in = lines.in;
    long total = 0;
    for (int next = lines.peek(); next >= 0 && next != '\n'; next = lines.peek()) {
      if (residues[next] != 0) {
        int from = in.position;
        in.position = translate(in.buffer, from, in.limit);
        sink.add(in.buffer, from, in.position - from);
        total += in.position - from;
      } else if (Lines.blankWidth(in, 0) > 0) {
        lines.skipBlanks(false);
      } else if (numbered && next >= '0' && next <= '9') {
        in.position++;
      } else {
        String shown = next >= ' ' && next < 0x7f ? "'" + (char) next + "'" : "the byte " + next;
        throw fault(lines.number(), shown + " does not belong in a sequence");
      }
    }
    return total;
  }

  private int translate(byte[] buffer, int from, int limit) {
    int i = from;
    for (; i < limit && residues[buffer[i] & 0xff] != 0; i++) {
      buffer[i] = residues[buffer[i] & 0xff];
    }
    return i;
  }
}
