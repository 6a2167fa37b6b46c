package dev.chokepoint.io.dimacs;

import dev.chokepoint.column.Columns;
import dev.chokepoint.io.column.ColumnReader;
import dev.chokepoint.io.column.ColumnSet;
import dev.chokepoint.io.text.Excerpts;
import dev.chokepoint.io.text.Records;
import dev.chokepoint.io.text.TextInput;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.Network;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;

/** Reads the positions of a DIMACS {@code .co} file, whose lines are like {@code v NODE X Y}. */
public final class DimacsCoordinates {
  private DimacsCoordinates() {}

  /** The node columns x and y. Lines for unknown nodes are skipped. */
  public static Map<String, Column> read(Network network, TextInput input) {
    ColumnSet columns = ColumnSet.ofNodes(input, Records.BLANKS);
    ColumnReader x = columns.add(Columns.X);
    ColumnReader y = columns.add(Columns.Y);
    Records lines = input.records();
    while (DimacsReader.nextStatement(lines)) {
      if (lines.text(0).equals("v") && lines.count() == 4) {
        OptionalInt node = network.findNode(lines.text(1));
        if (node.isPresent()) {
          x.read(node.getAsInt(), lines.chars(2));
          y.read(node.getAsInt(), lines.chars(3));
        }
      } else if (!lines.text(0).equals("p") && !lines.text(0).equals("c")) {
        throw lines.error("cannot read " + Excerpts.quote(lines.whole()) + "; write v NODE X Y");
      }
    }
    return columns.finish(network.nodeCount());
  }

  /** Whether the first lines are those of such a file. */
  public static boolean isAtHand(Records sample) {
    while (sample.nextLine()) {
      String line = sample.text(0).toLowerCase(Locale.ROOT);
      if (!line.isEmpty() && "c#%`".indexOf(line.charAt(0)) < 0) {
        return line.matches("p\\s+(aux\\s+)?sp\\s.*");
      }
    }
    return false;
  }
}
