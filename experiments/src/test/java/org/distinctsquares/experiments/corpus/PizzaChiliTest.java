package org.distinctsquares.experiments.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PizzaChiliTest {
  @TempDir Path folder;

  @Test
  void downloadsAreCutAndABrokenOneLeavesNoFile() throws IOException {
    ByteArrayOutputStream archive = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(archive)) {
      out.write("0123456789".repeat(50).getBytes(UTF_8));
    }
    List<String> requests = Collections.synchronizedList(new ArrayList<>());
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.add(exchange.getRequestURI().getPath());
          exchange.sendResponseHeaders(200, 0);
          exchange
              .getResponseBody()
              .write(archive.toByteArray(), 0, archive.size() - (requests.size() == 2 ? 3 : 0));
          exchange.close();
        });
    server.start();
    try {
      String mirror = "http://localhost:" + server.getAddress().getPort();
      assertTrue(
          assertThrows(IOException.class, () -> PizzaChili.fetch(mirror, folder, 12))
              .getMessage()
              .contains("dna.200MB.gz"));
      assertArrayEquals(new String[] {"pc-dblp.xml"}, folder.toFile().list());
      List<TextFile> texts = PizzaChili.fetch(mirror, folder, 12);
      assertEquals("012345678901", Files.readString(texts.get(8).path()));
      assertEquals(10, requests.size());
      assertEquals("/repcorpus/real/para.gz", requests.get(9));
    } finally {
      server.stop(0);
    }
  }
}
