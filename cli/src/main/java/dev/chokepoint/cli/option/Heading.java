package dev.chokepoint.cli.option;

import picocli.CommandLine.Model.ArgSpec;

/** The parts of a command's help, in their order. */
public enum Heading {
  /** The command's own options, which come first and have no title. */
  NONE(""),
  PROBLEM("The problem"),
  READING("Reading the network"),
  SOLVING("Solving"),
  OUTPUT("Output");

  private final String title;

  Heading(String title) {
    this.title = title;
  }

  /** The heading that an option stands under. */
  public static Heading of(ArgSpec option) {
    return option.userObject() instanceof Heading heading ? heading : NONE;
  }

  /** As the help shows it. */
  public String title() {
    return title;
  }
}
