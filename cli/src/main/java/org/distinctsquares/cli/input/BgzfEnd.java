package org.distinctsquares.cli.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HexFormat;

/**
 * A bgzip file cut between blocks is still valid gzip. Only its missing last block shows the cut.
 */
final class BgzfEnd extends BlockStream {
  private static final byte[] END_BLOCK =
      HexFormat.of().parseHex("1f8b08040000000000ff0600424302001b0003000000000000000000");

  private final InputStream in;
  private final byte[] tail = new byte[END_BLOCK.length];

  private BgzfEnd(InputStream in) {
    this.in = in;
  }

  static InputStream checkedIfBgzf(ByteSource in) throws IOException {
    return in.peek(3) == 4 && in.has(12, "BC\2\0") ? new BgzfEnd(in) : in;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int count = in.read(target, offset, length);
    if (count < 0 && !Arrays.equals(tail, END_BLOCK)) {
      throw new IOException("bgzip's end-of-file block is missing");
    }
    int fresh = Math.min(count, tail.length);
    if (fresh > 0) {
      System.arraycopy(tail, fresh, tail, 0, tail.length - fresh);
      System.arraycopy(target, offset + count - fresh, tail, tail.length - fresh, fresh);
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
