package org.distinctsquares.experiments.corpus;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.distinctsquares.experiments.results.Result;

/**
 * A text on disk. Its origin is the corpus it came from, which decides what it is compared with.
 */
public record TextFile(String name, String origin, Path path, long length) {
  public static TextFile of(String name, String origin, Path path) throws IOException {
    return new TextFile(name, origin, path.toAbsolutePath(), Files.size(path));
  }

  public static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  public static String sha256(Path file) throws IOException {
    MessageDigest digest = sha256();
    try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
      in.transferTo(OutputStream.nullOutputStream());
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  public Result describe() throws IOException {
    return Result.of("kind", "text", "cell", "text/" + name, "text", name, "origin", origin)
        .with("n", length, "sha256", sha256(path));
  }
}
