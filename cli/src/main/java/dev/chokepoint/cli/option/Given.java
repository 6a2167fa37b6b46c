package dev.chokepoint.cli.option;

import java.util.List;
import picocli.CommandLine.Model.ArgSpec;

/**
 * An option or a positional parameter that a command line gives.
 *
 * @param name the option's longest name, or the parameter's label
 * @param values as they were written; {@code true} for a bare flag
 */
public record Given(ArgSpec spec, String name, List<String> values) {}
