package dev.chokepoint.cli.option;

import dev.chokepoint.cli.format.Inputs;
import dev.chokepoint.cli.session.Input;
import dev.chokepoint.cli.session.Session;
import dev.chokepoint.column.Columns;
import dev.chokepoint.io.InputFile;
import dev.chokepoint.model.Arguments;
import dev.chokepoint.model.ColumnSpec;
import dev.chokepoint.model.ModelType;
import dev.chokepoint.model.Parameter;
import dev.chokepoint.model.Task;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import dev.chokepoint.study.Axis;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The model, its arguments and its network, which together make a {@link Question}. */
public final class ProblemOptions {
  private final Syntax syntax;
  private final NetworkOptions networkOptions;
  private @Nullable ModelOptions modelOptions;

  /** Adds the options that read a network to a command. */
  public ProblemOptions(Syntax syntax) {
    this.syntax = syntax;
    networkOptions = new NetworkOptions(syntax);
  }

  /** Adds the options of these models to the command, before it parses anything. */
  public ModelOptions declare(List<ModelType> models, Task task) {
    modelOptions = new ModelOptions(syntax, models, task);
    if (task == Task.RANK) {
      networkOptions.ignoreResources();
    }
    return modelOptions;
  }

  /**
   * Checks the arguments and opens the files that they name, so that bad ones are refused before
   * any time is spent on reading.
   */
  public Opened open(Session session, String file) {
    return new Opened(session, Objects.requireNonNull(modelOptions), file);
  }

  /** The inputs of one run, which are not read yet. */
  public final class Opened {
    private final Session session;
    private final ModelOptions options;
    private final ModelType model;
    private final Map<String, Double> numbers;
    private final Map<String, List<String>> words;
    private final Map<String, Arguments.Source> files = new LinkedHashMap<>();
    private final Input input;

    private Opened(Session session, ModelOptions options, String file) {
      this.session = session;
      this.options = options;
      model = options.model();
      numbers = options.numbers(model);
      words = options.words(model);
      input = session.input(file);
      for (Map.Entry<String, List<String>> named :
          options.ofKind(model, Parameter.Kind.FILE).entrySet()) {
        files.put(
            named.getKey(), new SideFile(named.getKey(), session.input(named.getValue().get(0))));
      }
    }

    /** The axes of a sweep. */
    public List<Axis> axes(boolean frontier) {
      return SweepAxes.of(options, model, frontier);
    }

    /** The main input. */
    public Input input() {
      return input;
    }

    /** Reads the network. */
    public Question question() {
      if (read() instanceof Question question) {
        return question;
      }
      throw new InputException(
          input.name() + ": this is a linear program, and the command needs a network");
    }

    /** Reads a network into a {@link Question}, or else a {@link LinearProgram}. */
    public Object read() {
      Object loaded =
          session.shared(Object.class, () -> List.of(loadingKey(input), valueColumn()), this::load);
      if (!(loaded instanceof Network network)) {
        return loaded;
      }
      options.refuseIfMeantForAnother(network);
      for (Map.Entry<String, List<String>> nodes :
          options.ofKind(model, Parameter.Kind.NODES).entrySet()) {
        words.put(nodes.getKey(), NodeLists.expand(nodes.getValue(), network));
      }
      return new Question(model, input, network, new Arguments(numbers, words, files));
    }

    private Object load() {
      input.hashInBackground();
      try (InputFile file = networkOptions.open(session, input)) {
        if (Inputs.isProgram(file)) {
          return Inputs.program(session, file);
        }
        String column = valueColumn();
        return networkOptions.load(
            session, column.isEmpty() ? file : networkOptions.withValuesAs(column, file));
      }
    }

    /** The model's main column, unless it is one that the values of a matrix are anyway. */
    private String valueColumn() {
      for (ColumnSpec column : model.columns()) {
        if (column.absent() == null && !column.ofNodes()) {
          return List.of(Columns.CAPACITY, Columns.LENGTH).contains(column.name())
              ? ""
              : column.name();
        }
      }
      return "";
    }

    /** A parameter's file. What is made of it may depend on the model and the network. */
    private final class SideFile implements Arguments.Source {
      private final String parameter;
      private final Input file;
      private @Nullable Object content;

      SideFile(String parameter, Input file) {
        this.parameter = parameter;
        this.file = file;
      }

      @Override
      public synchronized <T> T read(Class<T> type, Function<InputFile, T> reader) {
        if (content == null) {
          content =
              session.shared(
                  type, () -> List.of(file, model, type, loadingKey(input)), () -> parse(reader));
        }
        return type.cast(content);
      }

      private <T> T parse(Function<InputFile, T> reader) {
        try (InputFile open = networkOptions.openSideFile(session, file, parameter)) {
          T read = reader.apply(open);
          session.noteAll(open);
          return read;
        }
      }
    }
  }

  /** Refuses every given option but these, as the input is a linear program. */
  public void refuseForProgram(Input input, List<String> allowed) {
    for (Given option : syntax.given()) {
      if (!allowed.contains(option.name())) {
        throw new InputException(
            "%s is for networks, and %s is a linear program; leave it out"
                .formatted(option.name(), input.name()));
      }
    }
  }

  /** Everything that the loaded network depends on. */
  private List<Object> loadingKey(Input input) {
    List<Object> key = new ArrayList<>(List.of(input));
    key.add(networkOptions.makesNodesAttackable());
    for (Given option : syntax.given()) {
      if (Heading.of(option.spec()) == Heading.READING) {
        key.add(option.name());
        key.add(option.values());
        if (option.spec().<Object>getValue() instanceof Path file) {
          key.add(Input.stamp(file));
        }
      }
    }
    return key;
  }
}
