package dev.chokepoint.cli.command;

import dev.chokepoint.cli.batch.Batch;
import dev.chokepoint.cli.batch.Dialogue;
import dev.chokepoint.cli.batch.JobList;
import dev.chokepoint.cli.batch.Journal;
import dev.chokepoint.cli.batch.Shard;
import dev.chokepoint.cli.option.Values;
import dev.chokepoint.cli.session.Input;
import dev.chokepoint.cli.session.Session;
import dev.chokepoint.io.InputFile;
import dev.chokepoint.io.ReadOptions;
import dev.chokepoint.model.ModelType;
import dev.chokepoint.network.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs a list of commands in one process. */
@Command(
    name = "batch",
    description = {
      "Run many jobs in one process, and write one JSON line for each as soon as it ends.",
      "A job is a line such as {\"id\": \"a\", \"args\": [\"solve\", \"g.csv\", \"--budget\", \"5\"]}"
    },
    footer = {"Example:", "  chokepoint batch jobs.jsonl -o results.jsonl --resume --shard 3/10"})
final class BatchCommand implements Subcommand {
  private static final int MOST_THREADS = 1024;

  @Parameters(
      paramLabel = "JOBS",
      arity = "0..1",
      description = "A file of JSON lines. Default: -, which is standard input.")
  private String jobsFile = "-";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The file for the lines. Default: standard output.")
  private @Nullable Path output;

  @Option(names = "--resume", description = "Skip the jobs that the output file already holds.")
  private boolean resume;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Run only the jobs I, I + N, I + 2N and so on, counted from 1.")
  private String shard = "1/1";

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many jobs run at once. Default: one for each core.")
  private @Nullable String threads;

  @Option(
      names = "--interactive",
      description =
          "For a program at both pipes: jobs may ask for progress lines and be cancelled, and the end of the input cancels all.")
  private boolean interactive;

  private Supplier<Batch.Interpreter> runners = Runner::new;

  @Override
  public void declare(List<ModelType> models) {
    runners = () -> new Runner(models);
  }

  @Override
  public void run(Session session) throws IOException {
    if (session.inBatch()) {
      throw new InputException("a job cannot be a batch; put its jobs into this list");
    }
    Shard part = Shard.parse(shard);
    int workers = workers();
    Input input = session.input(jobsFile);

    boolean toFile = output != null && !output.toString().equals("-");
    if (resume && !toFile) {
      throw new InputException("--resume needs the file that holds the results; add -o FILE");
    }
    if (interactive && (toFile || input.path().isPresent() || !shard.equals("1/1"))) {
      throw new InputException(
          "--interactive talks through standard input and output; leave out the list, -o and --shard");
    }
    if (input.path().isPresent()) {
      // A program that sends jobs through a pipe may have taken a file away before the next job.
      session.files().guardJobs(workers == 1);
    }
    try (InputStream lines = open(input)) {
      if (output != null && toFile) {
        try (Journal journal = Journal.open(output, resume)) {
          JobList jobs = new JobList(lines, input.name(), part, journal);
          new Batch(session, jobs, runners, journal::append, false).run(workers);
        }
      } else {
        JobList jobs = new JobList(lines, input.name(), part, null);
        Batch.Sink printer = line -> session.writeStandardOutput(out -> out.write(line));
        if (interactive) {
          Dialogue dialogue = Dialogue.start(jobs, session.shutdown(), printer);
          new Batch(session, dialogue, runners, dialogue::send, true).run(workers);
        } else {
          new Batch(session, jobs, runners, printer, true).run(workers);
        }
      }
    }
  }

  private int workers() {
    if (threads == null) {
      return Runtime.getRuntime().availableProcessors();
    }
    int count = Values.count("--threads", threads);
    if (count < 1 || count > MOST_THREADS) {
      throw Values.bad("--threads", threads, "give 1 to " + MOST_THREADS);
    }
    return count;
  }

  /**
   * A plain pipe is taken as it comes: looking ahead for its encoding would hold back the first
   * jobs.
   */
  private static InputStream open(Input input) {
    return input.path().isPresent() || input.isGzip()
        ? InputFile.of(input.open(), input.name(), ReadOptions.defaults()).stream()
        : input.open();
  }
}
