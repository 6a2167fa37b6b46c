package dev.chokepoint.kernel.mip;

final class Tune {
  static final boolean LOG = Boolean.getBoolean("log");

  static int i(String n, int d) {
    return Integer.getInteger(n, d);
  }

  static double d(String n, double d) {
    return Double.parseDouble(System.getProperty(n, "" + d));
  }

  static void log(String s) {
    if (LOG) System.out.println(s);
  }
}
