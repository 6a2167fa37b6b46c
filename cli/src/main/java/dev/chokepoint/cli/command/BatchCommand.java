package dev.chokepoint.cli.command;

import dev.chokepoint.cli.batch.Batch;
import dev.chokepoint.cli.batch.Dialogue;
import dev.chokepoint.cli.batch.JobList;
import dev.chokepoint.cli.batch.Journal;
import dev.chokepoint.cli.batch.Shard;
import dev.chokepoint.cli.option.Value;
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

/** Runs a list of commands in one process. */
final class BatchCommand extends Subcommand {
  private static final int MOST_THREADS = 1024;
  private static final String WHOLE = "1/1";

  private final Value<String> jobsFile =
      syntax.optionalParameter(
          String.class, "JOBS", "A file of JSON lines. Default: -, which is standard input.");

  private final Value<Path> output =
      own.file("-o,--output", "The file for the lines. Default: standard output.");

  private final Value<Boolean> resume =
      own.flag("--resume", "Skip the jobs that the output file already holds.");

  private final Value<String> shard =
      own.text("--shard", "I/N", "Run only the jobs I, I + N, I + 2N and so on, counted from 1.");

  private final Value<String> threads =
      own.text("--threads", "N", "How many jobs run at once. Default: one for each core.");

  private final Value<Boolean> interactive =
      own.flag(
          "--interactive",
          "For a program at both pipes: jobs may ask for progress lines and be cancelled, and the end of the input cancels all.");

  private Supplier<Batch.Interpreter> runners = Runner::new;

  BatchCommand() {
    syntax
        .description(
            "Run many jobs in one process, and write one JSON line for each as soon as it ends.",
            "A job is a line such as {\"id\": \"a\", \"args\": [\"solve\", \"g.csv\", \"--budget\", \"5\"]}")
        .example("batch jobs.jsonl -o results.jsonl --resume --shard 3/10");
  }

  @Override
  void declare(List<ModelType> models) {
    runners = () -> new Runner(models);
  }

  @Override
  void run(Session session) throws IOException {
    if (session.inBatch()) {
      throw new InputException("a job cannot be a batch; put its jobs into this list");
    }
    Shard part = Shard.parse(shard.or(WHOLE));
    int workers = workers();
    Input input = session.input(jobsFile.or("-"));
    Path file = output.or(Path.of("-"));
    boolean toFile = !file.toString().equals("-");
    if (resume.get() && !toFile) {
      throw new InputException("--resume needs the file that holds the results; add -o FILE");
    }
    if (interactive.get()
        && (toFile || input.path().isPresent() || !shard.or(WHOLE).equals(WHOLE))) {
      throw new InputException(
          "--interactive talks through standard input and output; leave out the list, -o and --shard");
    }
    if (input.path().isPresent()) {
      // A program that sends jobs through a pipe may have taken a file away before the next job.
      session.files().guardJobs(workers == 1);
    }
    try (InputStream lines = open(input)) {
      if (toFile) {
        try (Journal journal = Journal.open(file, resume.get())) {
          JobList jobs = new JobList(lines, input.name(), part, journal);
          new Batch(session, jobs, runners, journal::append, false).run(workers);
        }
      } else {
        JobList jobs = new JobList(lines, input.name(), part, null);
        Batch.Sink printer = line -> session.writeStandardOutput(out -> out.write(line));
        if (interactive.get()) {
          Dialogue dialogue = Dialogue.start(jobs, session.shutdown(), printer);
          new Batch(session, dialogue, runners, dialogue::send, true).run(workers);
        } else {
          new Batch(session, jobs, runners, printer, true).run(workers);
        }
      }
    }
  }

  private int workers() {
    if (!threads.isGiven()) {
      return Runtime.getRuntime().availableProcessors();
    }
    int count = Values.count("--threads", threads.get());
    if (count < 1 || count > MOST_THREADS) {
      throw Values.bad("--threads", threads.get(), "give 1 to " + MOST_THREADS);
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
