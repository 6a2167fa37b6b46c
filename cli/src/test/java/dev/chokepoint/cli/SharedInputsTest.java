package dev.chokepoint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.chokepoint.cli.session.Failure;
import dev.chokepoint.cli.session.SharedInputs;
import dev.chokepoint.generate.Grids;
import dev.chokepoint.network.InputException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SharedInputsTest {
  private final AtomicInteger loads = new AtomicInteger();

  private Object get(SharedInputs inputs, String key) {
    return inputs.get(
        List.of(key),
        () -> {
          loads.incrementAndGet();
          return Grids.of(10, 10).build();
        });
  }

  @Test
  void threadsShareOneLoad() {
    SharedInputs inputs = new SharedInputs();
    assertEquals(
        1, IntStream.range(0, 64).parallel().mapToObj(job -> get(inputs, "a")).distinct().count());
    assertEquals(1, loads.get());
  }

  @Test
  void oldestIsDroppedButTheNewestStaysWhateverItsSize() {
    SharedInputs inputs = new SharedInputs(1);
    get(inputs, "a");
    assertSame(get(inputs, "b"), get(inputs, "b"));
    get(inputs, "a");
    assertEquals(3, loads.get());
  }

  @Test
  void failureIsNotKept() {
    SharedInputs inputs = new SharedInputs();
    RuntimeException thrown =
        assertThrows(
            RuntimeException.class,
            () ->
                inputs.get(
                    List.of("a"),
                    () -> {
                      throw new InputException("broken");
                    }));
    assertEquals(new Failure("broken", Failure.BAD_INPUT), Failure.of(thrown));
    get(inputs, "a");
    assertEquals(1, loads.get());
  }
}
