package dev.chokepoint.bench.lp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A folder of MPS files as a benchmark: its members, and the mean that sums up their times. */
public final class ModelSet {
  private static final Pattern ENDING = Pattern.compile("(?i)\\.mps(\\.gz)?$");

  /** Keeps the quickest solves, whose times are mostly noise, from ruling the mean. */
  private static final double SHIFT_SECONDS = 0.01;

  private ModelSet() {}

  /** The MPS files of a folder in order of name; fails if there are none. */
  public static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> listing = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
      List<Path> files =
          listing.filter(file -> ENDING.matcher(file.toString()).find()).sorted().toList();
      if (files.isEmpty()) {
        throw new IOException(folder + " holds no .mps or .mps.gz file; name a folder that does");
      }
      return files;
    }
  }

  /** A file's name without its ending. */
  public static String name(Path file) {
    return ENDING.matcher(String.valueOf(file.getFileName())).replaceFirst("");
  }

  /** The geometric mean of some times in seconds, shifted by 10 ms. */
  public static double shiftedMean(DoubleStream seconds) {
    double meanLog = seconds.map(time -> Math.log1p(time / SHIFT_SECONDS)).average().orElse(0);
    return SHIFT_SECONDS * Math.expm1(meanLog);
  }
}
