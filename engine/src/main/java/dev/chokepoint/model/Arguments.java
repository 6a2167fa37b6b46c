package dev.chokepoint.model;

import dev.chokepoint.io.InputFile;
import dev.chokepoint.io.NetworkFiles;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import dev.chokepoint.network.Trips;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * The values given for a model's parameters, each already checked against its kind. Immutable.
 *
 * @param numbers the numbers by their {@link Parameter#key}
 * @param words by a parameter's name: its nodes, texts or choice, or nothing for a flag that is set
 * @param files the files by the names of their parameters
 */
public record Arguments(
    Map<String, Double> numbers, Map<String, List<String>> words, Map<String, Source> files) {
  /** A file that a parameter names. */
  public interface Source {
    /** What the reader makes of the file. It runs once, however many problems or jobs ask. */
    <T> T read(Class<T> type, Function<InputFile, T> reader);
  }

  /** Arguments that are all numbers. */
  public static Arguments of(Map<String, Double> numbers) {
    return new Arguments(numbers, Map.of(), Map.of());
  }

  /** These arguments with further numbers, which replace any of the same key. */
  public Arguments with(Map<String, Double> more) {
    Map<String, Double> all = new LinkedHashMap<>(numbers);
    all.putAll(more);
    return new Arguments(all, words, files);
  }

  /** Whether a parameter is given. */
  public boolean has(Parameter parameter) {
    String name = parameter.name();
    return numbers.containsKey(name) || words.containsKey(name) || files.containsKey(name);
  }

  /** A number, or 0 if it is not given. */
  public double number(Parameter parameter) {
    return numbers.getOrDefault(parameter.name(), 0.0);
  }

  /**
   * A parameter's numbers by the names of their resources; the plain resource has the empty name.
   */
  public Map<String, Double> byResource(Parameter parameter) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (Map.Entry<String, Double> number : numbers.entrySet()) {
      String key = number.getKey();
      int colon = key.indexOf(':');
      if (parameter.name().equals(colon < 0 ? key : key.substring(0, colon))) {
        values.put(colon < 0 ? "" : key.substring(colon + 1), number.getValue());
      }
    }
    return values;
  }

  /** The budget of a model that has one resource, or 0 if none is given. */
  public double onlyBudget(ModelType model) {
    for (String resource : byResource(Parameter.BUDGET).keySet()) {
      if (!resource.isEmpty()) {
        throw new InputException(
            "--budget names the resource \"%s\", but the model %s has one resource; drop the name"
                .formatted(resource, model.name()));
      }
    }
    return number(Parameter.BUDGET);
  }

  /** The nodes' names, the texts or the choice; none if the parameter is not given. */
  public String[] texts(Parameter parameter) {
    return words.getOrDefault(parameter.name(), List.of()).toArray(new String[0]);
  }

  /** The trips between a network's nodes, if {@link Parameter#TRIPS} is given. */
  public Optional<Trips> trips(Network network) {
    return read(Parameter.TRIPS, Trips.class, file -> NetworkFiles.readTrips(network, file));
  }

  /** What the reader makes of a parameter's file, if one is given. */
  public <T> Optional<T> read(Parameter parameter, Class<T> type, Function<InputFile, T> reader) {
    return Optional.ofNullable(files.get(parameter.name())).map(file -> file.read(type, reader));
  }
}
