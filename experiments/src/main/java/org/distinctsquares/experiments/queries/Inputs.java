package org.distinctsquares.experiments.queries;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;

/** The files that all rivals read: an array and the queries, as little-endian 32-bit integers. */
public record Inputs(Path folder) {
  private static final String ARRAY = "array";

  /** Small enough that no large native buffer is needed. */
  private static final int PIECE = 1 << 16;

  public void putArray(int[] values) throws IOException {
    write(ARRAY, values);
  }

  public int[] array() {
    return read(ARRAY);
  }

  void put(Workload workload, Queries queries) throws IOException {
    write(workload.name(), queries.pairs);
  }

  Queries queries(Workload workload) {
    return new Queries(read(workload.name()));
  }

  private void write(String name, int[] values) throws IOException {
    ByteBuffer piece = ByteBuffer.allocate(PIECE * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    try (OutputStream out = Files.newOutputStream(folder.resolve(name))) {
      for (int done = 0; done < values.length; done += PIECE) {
        int count = Math.min(PIECE, values.length - done);
        piece.asIntBuffer().put(values, done, count);
        out.write(piece.array(), 0, count * Integer.BYTES);
      }
    }
  }

  private int[] read(String name) {
    ByteBuffer piece = ByteBuffer.allocate(PIECE * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    try (InputStream in = Files.newInputStream(folder.resolve(name))) {
      int[] values = new int[Math.toIntExact(Files.size(folder.resolve(name)) / Integer.BYTES)];
      for (int done = 0; done < values.length; done += PIECE) {
        int bytes = in.readNBytes(piece.array(), 0, piece.capacity());
        piece.asIntBuffer().get(values, done, bytes / Integer.BYTES);
      }
      return values;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
