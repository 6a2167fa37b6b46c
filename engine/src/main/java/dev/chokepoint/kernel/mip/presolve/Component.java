package dev.chokepoint.kernel.mip.presolve;

import dev.chokepoint.kernel.mip.model.MipModel;
import dev.chokepoint.kernel.mip.model.Row;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A part of a model that shares no row with the rest.
 *
 * @param model the part, with no offset
 * @param columns the column of the whole that each of its columns is
 */
@SuppressWarnings("ArrayRecordComponent")
public record Component(MipModel model, int[] columns) {
  /** Splits a model, smallest part first. A model that does not split is its own only part. */
  public static List<Component> split(MipModel model) {
    int[] leader = IntStream.range(0, model.columnCount()).toArray();
    int count = leader.length;
    for (Row row : model.rows()) {
      for (int k = 1; k < row.size(); k++) {
        int first = find(leader, row.columns[0]);
        int second = find(leader, row.columns[k]);
        leader[Math.max(first, second)] = Math.min(first, second);
        count -= first == second ? 0 : 1;
      }
    }
    if (count <= 1) {
      return List.of(new Component(model, IntStream.range(0, leader.length).toArray()));
    }
    List<IntArrayList> members = new ArrayList<>();
    List<List<Row>> rows = new ArrayList<>();
    int[] partOf = new int[leader.length];
    int[] placeOf = new int[leader.length];
    for (int column = 0; column < leader.length; column++) {
      if (find(leader, column) == column) {
        partOf[column] = members.size();
        members.add(new IntArrayList());
        rows.add(new ArrayList<>());
      }
      partOf[column] = partOf[find(leader, column)];
      placeOf[column] = members.get(partOf[column]).size();
      members.get(partOf[column]).add(column);
    }
    for (Row row : model.rows()) {
      if (row.size() > 0) {
        int[] places = Arrays.stream(row.columns).map(column -> placeOf[column]).toArray();
        rows.get(partOf[row.columns[0]]).add(new Row(places, row.values, row.lower, row.upper));
      }
    }
    return IntStream.range(0, count)
        .mapToObj(part -> of(model, members.get(part).toIntArray(), rows.get(part)))
        .sorted(Comparator.comparingInt(part -> part.columns.length))
        .toList();
  }

  private static int find(int[] leader, int column) {
    int found = column;
    while (leader[found] != found) {
      leader[found] = leader[leader[found]];
      found = leader[found];
    }
    return found;
  }

  private static Component of(MipModel whole, int[] columns, List<Row> rows) {
    return new Component(whole.restrictedTo(columns, rows, 0), columns);
  }

  /** Copies values of this part's columns to their places in a point of the whole. */
  public void scatter(double[] values, double[] whole) {
    for (int place = 0; place < columns.length; place++) {
      whole[columns[place]] = values[place];
    }
  }
}
