package org.distinctsquares.cli.input;

import java.io.IOException;
import java.util.Arrays;
import org.distinctsquares.cli.session.Label;

/** Reads FASTA, FASTQ, GenBank and EMBL. Whatever is not plainly a sequence is an error. */
final class SequenceParser {
  private final Lines lines;
  private final Notation notation;
  private final SymbolSink sink;

  private final Residues residues;
  private long records;

  SequenceParser(ByteSource in, Notation notation, SymbolSink sink) {
    lines = new Lines(in);
    this.notation = notation;
    this.sink = sink;
    residues = new Residues(lines, notation, sink);
  }

  /** Returns whether there was any record. */
  boolean parse() throws IOException {
    while (lines.skipToContent() >= 0) {
      switch (notation.format()) {
        case FASTA -> fastaRecord();
        case FASTQ -> fastqRecord();
        case GENBANK -> flatRecord("LOCUS", "ORIGIN");
        default -> flatRecord("ID", "SQ");
      }
      sink.end(lines.skipToContent() < 0);
    }
    return records > 0;
  }

  /** Returns whether the header says that the record is circular. */
  private boolean header(String mark) throws IOException {
    if (!lines.in.has(0, mark)) {
      throw residues.fault(lines.number(), "expected a header that starts with '" + mark + "'");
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
    for (int next = lines.skipToContent(); next >= 0 && next != '>'; next = lines.skipToContent()) {
      residues.copyLine();
    }
  }

  /** Only its length tells where the quality ends, since its lines may start with '@' or '+'. */
  private void fastqRecord() throws IOException {
    long line = lines.number();
    header("@");
    long length = 0;
    while (lines.skipBlanks(true) != '+') {
      if (lines.peek() < 0 || lines.peek() == '@') {
        throw residues.fault(line, "the record is cut short: it has no '+' line");
      }
      length += residues.copyLine();
    }
    lines.skipLine();
    long qualities = 0;
    while (qualities < length && lines.peek() >= 0) {
      qualities += lines.skipLine();
    }
    if (qualities != length) {
      throw residues.fault(
          line, "the record has " + length + " bases but " + qualities + " quality values");
    }
  }

  private void flatRecord(String headerMark, String sequenceMark) throws IOException {
    long line = lines.number();
    boolean isCircular = header(headerMark);
    while (lines.peek() >= 0 && !lines.in.has(0, sequenceMark)) {
      if (lines.in.has(0, "//")) {
        throw residues.fault(
            line, "the record has no " + sequenceMark + " section, so no sequence");
      }
      lines.skipLine();
    }
    lines.skipLine();
    while (lines.skipBlanks(true) != '/') {
      if (lines.peek() < 0) {
        throw residues.fault(line, "the record is cut short: it does not end in '//'");
      }
      residues.copyLine();
    }
    lines.skipLine();
    if (isCircular) {
      sink.markCircular();
    }
  }
}
