package org.distinctsquares.cli.input;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Eight bytes of an array as one word, the first lowest. */
final class ByteWords {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private ByteWords() {}

  static long get(byte[] bytes, int position) {
    return (long) WORDS.get(bytes, position);
  }

  static void set(byte[] bytes, int position, long word) {
    WORDS.set(bytes, position, word);
  }
}
