package dev.chokepoint.solver.maxflow.exact;

final class Debug {
  static final boolean ON = System.getProperty("dbg") != null;
  static final int MIN = Integer.getInteger("dbg", 0);

  static long cpu() {
    try {
      return ON
          ? Long.parseLong(
              java.nio.file.Files.readString(java.nio.file.Path.of("/proc/thread-self/schedstat"))
                  .split(" ")[0])
          : 0;
    } catch (Exception e) {
      throw new RuntimeException(e);
    }
  }

  static void log(String s, long t0) {
    long t = cpu();
    System.err.println(
        t / 1000000
            + " +"
            + (t - t0) / 1000000
            + "ms "
            + s.replaceAll("Threshold\\[count=\\d+, low=(\\d+), high=(\\d+)\\]", "$1..$2")
                .replaceAll("Box|capacity=|resources=|fewestAttacks=|mostAttacks=", ""));
  }
}
