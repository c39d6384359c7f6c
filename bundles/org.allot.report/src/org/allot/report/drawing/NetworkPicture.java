package org.allot.report.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.allot.report.picture.Colour;
import org.allot.report.picture.Picture;
import org.allot.timing.analysis.Analysis;

/** The tasks and their messages. A network too large for a page is cut, not shrunk. */
public final class NetworkPicture {

  private static final String TITLE = "Task network";
  private static final int LARGEST_PIECE = 40;
  private static final double GAP = 16;
  private static final double PAGE_RATIO = 1.3;

  /** A piece may be this much too wide; a page shrinks it. */
  private static final double TOLERANCE = 1.15;

  private final Analysis analysis;
  private final MessageGraph network;
  private final double width;
  private final List<Picture> pieces = new ArrayList<>();

  private NetworkPicture(Analysis analysis, double width) {
    this.analysis = analysis;
    this.width = width;
    network = new MessageGraph(analysis.problem());
  }

  /** Rows of pieces, each of which fits a page; none if there is no message. */
  public static List<Picture> rows(Analysis analysis, double width) {
    NetworkPicture picture = new NetworkPicture(analysis, width);
    picture.cut(picture.network.connected(), LARGEST_PIECE);
    List<Picture> rows = new ArrayList<>();
    // One piece that is too wide would widen every row.
    Map<Boolean, List<Picture>> byFit =
        picture.pieces.stream()
            .sorted(Comparator.comparingDouble(piece -> -piece.height()))
            .collect(Collectors.partitioningBy(piece -> piece.width() <= width));
    byFit.getOrDefault(false, List.of()).forEach(rows::add);
    for (List<Packing.Placed> row :
        Packing.rows(byFit.getOrDefault(true, List.of()), width, 2 * GAP)) {
      Picture joined = Packing.join(row);
      rows.add(new Picture(TITLE, width, joined.height(), joined.shapes(), joined.hotspots()));
    }
    return rows;
  }

  public static Picture legend(double width) {
    return new Legend(width)
        .box(3, Colour.TASK_WAIT, Colour.TASK, "task and its ECU")
        .box(3, Colour.BACKGROUND, Colour.BORDER, "task that another piece shows in full")
        .box(5, Colour.BUS_WAIT, Colour.BUS, "message on a bus")
        .box(5, Colour.PANEL, Colour.BORDER, "local message")
        .picture();
  }

  private void cut(List<Integer> tasks, int largest) {
    for (List<Integer> piece : network.pieces(tasks, largest)) {
      List<Integer> messages = network.messagesOf(piece);
      if (piece.size() == 1) {
        // A hub has too many messages for one picture.
        int most = LARGEST_PIECE / 2;
        for (int from = 0; from < messages.size(); from += most) {
          pieces.add(
              NetworkPiece.of(
                  analysis,
                  piece,
                  messages.subList(from, Math.min(messages.size(), from + most)),
                  width));
        }
      } else {
        Optional<Picture> whole =
            Optional.of(messages)
                .filter(shown -> shown.size() <= 2 * LARGEST_PIECE)
                .map(shown -> NetworkPiece.of(analysis, piece, shown, width))
                .filter(
                    drawn ->
                        drawn.width() <= TOLERANCE * width && drawn.height() <= PAGE_RATIO * width);
        whole.ifPresentOrElse(pieces::add, () -> cut(piece, (piece.size() + 1) / 2));
      }
    }
  }
}
