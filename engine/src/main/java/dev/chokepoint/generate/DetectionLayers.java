package dev.chokepoint.generate;

import dev.chokepoint.column.Columns;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import java.util.Random;

/**
 * Seeded layered networks for the detection model.
 *
 * <p>Node {@code n2_3} stands at place 3 of layer 2, counted from 0. It has an arc to the same
 * place of the next layer, and one to each other place there with probability 2/3. With probability
 * 1/4 it also has an arc back to the layer before. The source {@code s} feeds the first layer, and
 * the last feeds the sink {@code t}. The same arguments always give the same network.
 */
public final class DetectionLayers {
  private DetectionLayers() {}

  /**
   * A network with whole capacities from 5 to 90, resources from 1 to 3, {@code p} from 0.01 to
   * 0.12 and {@code q} from 0.2 to 0.7.
   */
  public static Network of(int layers, int width, long seed) {
    if (layers < 1 || width < 1 || (double) layers * width * width > Draws.MOST_ARCS) {
      throw new InputException(
          ("%d layers of width %d are out of range; give at least 1 for each, and at most %d for"
                  + " layers × width × width")
              .formatted(layers, width, Draws.MOST_ARCS));
    }
    Random random = Draws.seeded(seed);
    Network.Builder builder = Network.builder();
    for (int place = 0; place < width; place++) {
      addArc(builder, random, "s", name(0, place));
    }
    for (int layer = 1; layer < layers; layer++) {
      for (int place = 0; place < width; place++) {
        for (int next = 0; next < width; next++) {
          if (next == place || random.nextInt(3) > 0) {
            addArc(builder, random, name(layer - 1, place), name(layer, next));
          }
        }
        if (random.nextInt(4) == 0) {
          addArc(builder, random, name(layer, place), name(layer - 1, random.nextInt(width)));
        }
      }
    }
    for (int place = 0; place < width; place++) {
      addArc(builder, random, name(layers - 1, place), "t");
    }
    return builder.build();
  }

  private static void addArc(Network.Builder builder, Random random, String from, String to) {
    builder
        .arc(from, to)
        .set(Columns.CAPACITY, Draws.whole(random, 5, 90))
        .set(Columns.RESOURCE, Draws.whole(random, 1, 3))
        .set(Columns.P, Draws.percent(random, 1, 12))
        .set(Columns.Q, Draws.percent(random, 20, 70));
  }

  private static String name(int layer, int place) {
    return "n" + layer + "_" + place;
  }
}
