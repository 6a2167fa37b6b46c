package dev.chokepoint.column;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The names of the columns that the models read. A file may call them otherwise; its reader gives
 * them these names.
 */
public final class Columns {
  /** Where a node lies, from west to east. */
  public static final String X = "x";

  /** Where a node lies, from south to north. */
  public static final String Y = "y";

  /** The most flow that an arc carries. */
  public static final String CAPACITY = "capacity";

  /** How far a capacity may rise. */
  public static final String CAPACITY_DEVIATION = "capacity_dev";

  /** What an attack takes. It may be followed by {@code :NAME}, {@code @LEVEL} or both. */
  public static final String RESOURCE = "resource";

  /** How far a resource may rise. It may be followed like {@link #RESOURCE}. */
  public static final String RESOURCE_DEVIATION = "resource_dev";

  /** An arc's own confidence in its uncertain capacity. */
  public static final String CONFIDENCE = "confidence";

  /** What it costs to travel along an arc. */
  public static final String LENGTH = "length";

  /** What an attack adds to a length. */
  public static final String DELAY = "delay";

  /** An arc's probability while it is left alone. */
  public static final String P = "p";

  /** An arc's probability once it is acted on. */
  public static final String Q = "q";

  /** A cost, whose meaning depends on the model. */
  public static final String COST = "cost";

  /** What it takes to protect an arc or a node. */
  public static final String DEFENCE = "defence";

  /** The most that a node can send, or if negative its demand. */
  public static final String SUPPLY = "supply";

  /** What a node takes of its own supply, or else needs from others. */
  public static final String DEMAND = "demand";

  /** What each unit of a node's demand costs that is left unmet. */
  public static final String PENALTY = "penalty";

  /** The user's own name of an arc. */
  public static final String ID = "id";

  private Columns() {}

  /** The other labels that a reader takes for a column, whatever their case and punctuation. */
  public static List<String> aliases(String column) {
    return switch (column) {
      case X -> List.of("x_coord", "lon", "lng", "long", "longitude", "easting");
      case Y -> List.of("y_coord", "lat", "latitude", "northing");
      case CAPACITY -> List.of("cap", "capacities");
      case CAPACITY_DEVIATION -> List.of("cap_dev", "capacity_deviation");
      case RESOURCE -> List.of("resources", "ressource", "interdiction_cost", "attack_cost");
      case RESOURCE_DEVIATION -> List.of("resource_deviation");
      case LENGTH -> List.of("len", "distance", "dist");
      case DEFENCE -> List.of("defense");
      case ID -> List.of("arc_id", "edge_id", "link_id");
      default -> List.of();
    };
  }

  /** Whether a label is a name but for case, punctuation and a unit, as {@code Supply (t)} is. */
  public static boolean isLabelOf(String label, String name) {
    String marks = "[^\\p{L}\\p{N}]*";
    String unit = "([(\\[].*[)\\]]\\s*)?";
    return label.matches("(?i)" + marks + Pattern.quote(name) + marks + unit);
  }

  /** Whether a column is a resource, with or without a name and a level. */
  public static boolean isResource(String column) {
    return isVariant(column, RESOURCE);
  }

  /** Whether a column holds shapes as well-known text, under any name that map tools give it. */
  public static boolean isGeometry(String column) {
    return List.of("geometry", "wkt", "geom", "the_geom", "wkt_geom")
        .contains(column.toLowerCase(Locale.ROOT));
  }

  /** Whether a column is the resource of a partial attack. */
  public static boolean isLevel(String column) {
    return isResource(column) && column.indexOf('@') >= 0;
  }

  /** Whether a column is {@code base}, alone or followed by a resource's name or a level. */
  public static boolean isVariant(String column, String base) {
    return column.startsWith(base)
        && (column.length() == base.length() || ":@".indexOf(column.charAt(base.length())) >= 0);
  }
}
