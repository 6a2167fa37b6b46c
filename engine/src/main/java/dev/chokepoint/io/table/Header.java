package dev.chokepoint.io.table;

import dev.chokepoint.io.column.Vocabulary;
import dev.chokepoint.io.text.Excerpts;
import dev.chokepoint.io.text.Limits;
import dev.chokepoint.io.text.Numerals;
import dev.chokepoint.io.text.ReadSettings;
import dev.chokepoint.io.text.Records;
import dev.chokepoint.io.text.Spreadsheets;
import dev.chokepoint.io.text.TextInput;
import dev.chokepoint.network.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A table's header, found below whatever titles and comments stand above it.
 *
 * <p>Each of the first lines is split by each separator, and the reading that names the table's key
 * columns wins. So the header, and no count of commas, tells the separator.
 */
final class Header {
  private static final int MOST_LINES_ABOVE = 1000;
  private static final int MOST_CHARACTERS_ABOVE = 1 << 18;
  private static final String SEPARATORS = ",;\t| ";

  private static final Map<String, String> FOREIGN =
      Map.of(
          "Graphviz", "(strict )?(di)?graph.*\\{.*",
          "Pajek", "\\*(vertices|network).*");

  /** The line it starts on, or 0 if the file has none and the options name the columns. */
  final int line;

  final char separator;
  final List<String> labels;

  /** Whether it is quoted without need, as are all cells then. */
  final boolean quoted;

  /** Whether it ends in a semicolon that separates nothing, as in a TNTP node file. */
  final boolean terminated;

  private final boolean commented;
  private final int known;

  /** What a table lists. */
  enum Subject {
    ARCS,
    NODES,
    PLAN,
    TRIPS
  }

  private Header(
      int line, char separator, List<String> labels, Records record, boolean terminated) {
    this.line = line;
    this.separator = separator;
    this.labels = labels;
    this.terminated = terminated;
    quoted = line > 0 && record.isQuoted(0);
    commented = line > 0 && isComment(record.whole()) && !labels.get(0).equals("#");
    int count = 0;
    for (String label : labels) {
      count += Vocabulary.ours(label, false).isEmpty() ? 0 : 1;
      count += Vocabulary.ours(label, true).isEmpty() ? 0 : 1;
    }
    known = count;
  }

  /** Finds the header in the first lines, which stay unread. */
  static Header find(TextInput input, Subject subject) {
    ReadSettings options = input.options();
    String separators =
        options.separator() == ReadSettings.DETECT ? SEPARATORS : "" + options.separator();
    Records sample = input.longSample();
    long passed = 0;
    InputException tooWide = null;
    Header best = null;
    String first = "";
    while (passed <= MOST_CHARACTERS_ABOVE
        && sample.nextLine()
        && sample.line() <= MOST_LINES_ABOVE) {
      String text = sample.whole();
      passed += text.length();
      if (tooWide == null && isTooWide(text, separators)) {
        tooWide = sample.tooManyCells();
      }
      int hint = text.startsWith("\"") ? 1 : 0;
      if (text.regionMatches(true, hint, "sep=", 0, 4) && text.length() > hint + 4) {
        char declared = text.charAt(hint + 4);
        boolean serves = separators.length() > 1 && ReadSettings.canSeparate(declared);
        separators = serves ? "" + declared : separators;
      } else if (!sample.isEmpty(0) || text.indexOf('\0') >= 0) {
        if (first.isEmpty() && !isComment(text)) {
          first = text;
          refuseForeign(input, first);
        }
        best = better(best, read(sample, separators, subject, options));
        if (best != null && best.isSure()) {
          break;
        }
        sample.rewind();
        sample.nextLine();
      }
    }
    if (best == null) {
      throw tooWide != null ? tooWide : notFound(input, subject, first);
    }
    return best;
  }

  /** The header node,x,y for a file that starts with three numbers, as TNTP node files may. */
  static Optional<Header> ofBarePositions(TextInput input) {
    Records sample = input.sample();
    while (sample.nextLine()) {
      boolean isRow = !sample.isEmpty(0) && !isComment(sample.whole());
      for (int index = 0; isRow && index < SEPARATORS.length(); index++) {
        char separator = SEPARATORS.charAt(index);
        boolean terminated = sample.trySplit(separator) && sample.dropSemicolon();
        if (sample.count() == 3 && sample.texts().stream().allMatch(Numerals::isNumber)) {
          return Optional.of(
              new Header(0, separator, List.of("node", "x", "y"), sample, terminated));
        }
      }
      if (isRow) {
        break;
      }
    }
    return Optional.empty();
  }

  /** The places of the origin and destination among labels; -1 for one that is not there. */
  static int[] tripEnds(List<String> labels) {
    int[] ends = {
      Vocabulary.firstOf(labels, "origin", "ozoneid", "o"),
      Vocabulary.firstOf(labels, "destination", "dzoneid", "d")
    };
    return ends[0] >= 0 && ends[1] >= 0 ? ends : Vocabulary.ends(labels);
  }

  /** The place of the nodes' names among the labels of a node table, or -1. */
  static int nodeColumn(List<String> labels, ReadSettings options) {
    String picked = options.columns().get("node");
    return picked != null
        ? Vocabulary.find(labels, picked)
        : Vocabulary.firstOf(
            labels, "node", "nodeid", "id", "osmid", "nodename", "name", "vertex", "label", "n");
  }

  /** The best reading of the current line as a header, if there is any. */
  private static @Nullable Header read(
      Records record, String separators, Subject subject, ReadSettings options) {
    String text = record.whole();
    Header best = null;
    for (int index = 0; index < separators.length(); index++) {
      char separator = separators.charAt(index);
      boolean occurs =
          text.indexOf(separator) >= 0
              || index == 0
              || (separator == Records.BLANKS && text.indexOf('\t') >= 0);
      if (occurs && record.trySplit(separator)) {
        best =
            better(
                best,
                subject == Subject.ARCS && !options.header().isEmpty()
                    ? given(record, separator, options)
                    : written(record, separator, subject, options));
      }
    }
    return best;
  }

  private static @Nullable Header given(Records row, char separator, ReadSettings options) {
    boolean fits = row.count() >= options.header().size() && !isComment(row.whole());
    return fits && hasKeys(options.header(), Subject.ARCS, options)
        ? new Header(0, separator, options.header(), row, false)
        : null;
  }

  private static @Nullable Header written(
      Records record, char separator, Subject subject, ReadSettings options) {
    boolean blanks = separator == Records.BLANKS || separator == '\t';
    boolean terminated = blanks && record.dropSemicolon();
    if (terminated && separator == '\t') {
      return null; // such files pad with tabs, so it takes the reading by blanks
    }
    List<String> labels = new ArrayList<>();
    boolean numbers = false;
    for (String text : record.texts()) {
      labels.add(Spreadsheets.unguard(text.strip()).toString());
      numbers |= Numerals.isNumber(text);
    }
    if (separator == Records.BLANKS && labels.size() > 1 && labels.get(0).length() == 1) {
      labels = isComment(labels.get(0)) ? labels.subList(1, labels.size()) : labels;
    }
    if (labels.isEmpty() || !hasKeys(labels, subject, options)) {
      return null;
    }
    Header header = new Header(record.line(), separator, labels, record, terminated);
    boolean named = header.known > 0 || !options.columns().isEmpty();
    return numbers && !named ? null : header; // a row such as a,b,5 is no header
  }

  private static boolean hasKeys(List<String> labels, Subject subject, ReadSettings options) {
    if (subject == Subject.TRIPS) {
      return Math.min(tripEnds(labels)[0], tripEnds(labels)[1]) >= 0;
    }
    if (subject == Subject.NODES) {
      return nodeColumn(labels, options) >= 0 && labels.size() > 1;
    }
    int[] ends = Vocabulary.ends(labels, options);
    return (ends[0] >= 0 && ends[1] >= 0)
        || (subject == Subject.PLAN && Vocabulary.firstOf(labels, "arc", "id", "node") >= 0);
  }

  private static boolean isTooWide(String line, String separators) {
    return line.length() >= Limits.COLUMNS
        && separators
            .chars()
            .anyMatch(
                mark -> line.chars().filter(letter -> letter == mark).count() >= Limits.COLUMNS);
  }

  private static boolean isComment(String line) {
    String text = line.stripLeading();
    return text.startsWith("#")
        || text.startsWith("%")
        || text.startsWith("//")
        || text.startsWith("/*");
  }

  private static @Nullable Header better(@Nullable Header first, @Nullable Header second) {
    return first == null || (second != null && second.beats(first)) ? second : first;
  }

  /** A sentence split at its blanks may hold "from" and "to", so such a reading ranks lower. */
  private boolean beats(Header other) {
    if (commented != other.commented) {
      // Rows such as "start end" must not beat a header like "# from to".
      return commented ? other.known == 0 && known > 0 : known > 0 || other.known == 0;
    }
    if ((known > 0) != (other.known > 0)) {
      return known > 0;
    }
    if (isByBlanks() != other.isByBlanks()) {
      return other.isByBlanks();
    }
    if (known != other.known) {
      return known > other.known;
    }
    return isByBlanks() && labels.size() < other.labels.size();
  }

  private boolean isByBlanks() {
    return separator == Records.BLANKS;
  }

  private boolean isSure() {
    return line == 0 || (!commented && !isByBlanks() && known > 0);
  }

  /** The name of the format that starts with this line, if it is one that we do not read. */
  private static Optional<String> foreign(String firstLine) {
    String line = firstLine.strip().toLowerCase(Locale.ROOT);
    return FOREIGN.entrySet().stream()
        .filter(format -> line.matches(format.getValue()))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private static void refuseForeign(TextInput input, String first) {
    Optional<String> format = foreign(first);
    if (format.isPresent()) {
      throw new InputException(
          "%s: this looks like %s, which is not read; export it as GraphML or CSV"
              .formatted(input.name(), format.get()));
    }
  }

  private static InputException notFound(TextInput input, Subject subject, String first) {
    if (first.isEmpty()) {
      return new InputException(input.name() + ": it is empty; give a table with a header");
    }
    if (first.indexOf('\0') >= 0) {
      return new InputException(
          input.name() + ": this is no text; export the network as CSV, GraphML or GeoJSON");
    }
    List<String> given = input.options().header();
    if (subject == Subject.ARCS && !given.isEmpty()) {
      return new InputException(
          "%s: --header %s does not fit the row %s; name each column once, from and to among them"
              .formatted(input.name(), String.join(",", given), Excerpts.quote(first)));
    }
    Map<String, String> picks = input.options().columns();
    String fault =
        switch (subject) {
          case ARCS ->
              ("the columns \"%s\" and \"%s\" (it starts with %s); add a line such as"
                      + " from,to,capacity, give it with --header, or name yours with --column"
                      + " from=NAME --column to=NAME")
                  .formatted(
                      picks.getOrDefault("from", "from"),
                      picks.getOrDefault("to", "to"),
                      Excerpts.quote(first));
          case NODES ->
              ("a column \"%s\" and its data (it starts with %s); add a line such as node,x,y or"
                      + " node,resource, or name yours with --column node=NAME")
                  .formatted(picks.getOrDefault("node", "node"), Excerpts.quote(first));
          case TRIPS ->
              "the columns of trips (it starts with %s); add the line origin,destination,trips"
                  .formatted(Excerpts.quote(first));
          case PLAN ->
              "a plan's columns (it starts with %s); add the line arc, or from,to, or id, or node"
                  .formatted(Excerpts.quote(first));
        };
    return new InputException(input.name() + ": no header names " + fault);
  }
}
