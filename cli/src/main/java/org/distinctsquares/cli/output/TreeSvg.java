package org.distinctsquares.cli.output;

import java.util.List;
import java.util.Locale;

/** Lays a tree out from left to right, a row for each leaf, so that all labels read level. */
final class TreeSvg {
  private static final int CHAR_WIDTH = 9;
  private static final int ROW = 32;
  private static final int BOX_HEIGHT = 22;
  private static final int MARGIN = 16;
  private static final int STUB = 14;

  private final TreePicture picture;
  private final List<TreePicture.Box> boxes;
  private final int[] lefts;
  private final int[] middles;
  private final StringBuilder body = new StringBuilder();
  private int width;
  private int bottom = MARGIN + ROW;

  TreeSvg(TreePicture picture) {
    this.picture = picture;
    boxes = picture.boxes;
    lefts = new int[boxes.size()];
    middles = new int[boxes.size()];
    width = 2 * MARGIN + textWidth(picture.title);
  }

  /** Characters from the East Asian blocks on take two cells. */
  private static int textWidth(String text) {
    return CHAR_WIDTH * text.codePoints().map(c -> c >= 0x1100 ? 2 : 1).sum();
  }

  private int boxWidth(int id) {
    return textWidth(boxes.get(id).caption()) + 2 * CHAR_WIDTH;
  }

  private void layOut() {
    for (int id = 0; id < boxes.size(); id++) {
      TreePicture.Box box = boxes.get(id);
      lefts[id] = id == 0 ? MARGIN : fork(box.parent()) + textWidth(box.edge()) + 2 * STUB;
      width = Math.max(width, lefts[id] + boxWidth(id) + MARGIN);
      if (box.isLeaf()) {
        middles[id] = bottom + ROW / 2;
        bottom += ROW;
      }
    }
    // Backwards, a node's last child comes first, and its first child just before the node itself.
    int[] lastChildren = new int[boxes.size()];
    for (int id = boxes.size() - 1; id >= 0; id--) {
      if (!boxes.get(id).isLeaf()) {
        middles[id] = (middles[id + 1] + middles[lastChildren[id]]) / 2;
      }
      if (id > 0 && lastChildren[boxes.get(id).parent()] == 0) {
        lastChildren[boxes.get(id).parent()] = id;
      }
    }
  }

  /** Returns where the edges to a node's children part. */
  private int fork(int id) {
    return lefts[id] + boxWidth(id) + STUB;
  }

  String draw() {
    layOut();
    text(MARGIN, MARGIN + 12, picture.title);
    for (int id = 0; id < boxes.size(); id++) {
      TreePicture.Box box = boxes.get(id);
      if (id > 0) {
        int fork = fork(box.parent());
        add(
            "<path d='M%d %dH%dV%dH%d' fill='none' stroke='#777'/>",
            fork - STUB, middles[box.parent()], fork, middles[id], lefts[id]);
        text(fork + STUB, middles[id] - 5, box.edge());
      }
      rectangle(lefts[id], middles[id], boxWidth(id), box.kind(), box.isLeaf());
      text(lefts[id] + CHAR_WIDTH, middles[id] + 5, box.caption());
    }
    for (TreePicture.Kind kind : TreePicture.Kind.values()) {
      if (boxes.stream().anyMatch(box -> box.kind() == kind)) {
        bottom += ROW - 4;
        rectangle(MARGIN, bottom, 3 * CHAR_WIDTH, kind, kind == TreePicture.Kind.LEAF);
        text(MARGIN + 4 * CHAR_WIDTH, bottom + 5, kind.meaning);
      }
    }
    return String.format(
            Locale.ROOT,
            "<svg xmlns='http://www.w3.org/2000/svg' width='%1$d' height='%2$d' viewBox='0 0 %1$d"
                + " %2$d' font-family='monospace' font-size='15'>%n<rect width='100%%'"
                + " height='100%%' fill='white'/>%n%3$s</svg>%n",
            width,
            bottom + ROW,
            body)
        .replace('\'', '"');
  }

  private void rectangle(
      int left, int middle, int boxWidth, TreePicture.Kind kind, boolean isLeaf) {
    String dashes = kind == TreePicture.Kind.ADDED ? " stroke-dasharray='4 2'" : "";
    add(
        "<rect x='%d' y='%d' width='%d' height='%d' rx='%d' fill='%s' stroke='#555'%s/>",
        left, middle - BOX_HEIGHT / 2, boxWidth, BOX_HEIGHT, isLeaf ? 0 : 8, kind.fill, dashes);
  }

  private void text(int x, int y, String text) {
    String escaped =
        text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace("'", "&#39;");
    add("<text x='%d' y='%d' xml:space='preserve'>%s</text>", x, y, escaped);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void add(String format, Object... values) {
    body.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
