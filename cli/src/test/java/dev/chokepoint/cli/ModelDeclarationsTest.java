package dev.chokepoint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.io.column.Vocabulary;
import dev.chokepoint.model.ColumnSpec;
import dev.chokepoint.model.ModelType;
import dev.chokepoint.model.Models;
import org.junit.jupiter.api.Test;

class ModelDeclarationsTest {
  @Test
  void modelsListsTheAliasesOfColumns() {
    String json = Run.line("", "models max-flow --json").succeeded().out();
    assertTrue(json.contains("{\"name\":\"capacity\",\"aliases\":[\"cap\","), json);
  }

  @Test
  void readersKnowEveryDeclaredAlias() {
    for (ModelType model : Models.ALL) {
      for (ColumnSpec column : model.columns()) {
        for (String alias : column.aliases()) {
          assertEquals(column.name(), Vocabulary.ours(alias, column.ofNodes()), alias);
        }
      }
    }
  }

  @Test
  void refusalsReadAsSentences() {
    String solve = "solve " + Run.EXAMPLE + " --budget 1 ";
    Run.line("", solve + "--gamma 1 --gamma 2").assertRefused("'--gamma' (N)");
    Run.line("", solve + "--penalty 1").assertRefused("min-cost, detection or survival");
    Run.line("", solve + "--method grouped").assertRefused("auto, mip, ", "benders or enhanced");
  }

  @Test
  void summaryDoesNotCallTheSumOverTripsAShortestPath() {
    String command =
        "solve ../testdata/town.csv --model shortest-path --trips ../testdata/town-trips.csv";
    String summary = Run.line("", command + " --penalty 100 --budget 1").succeeded().out();
    assertTrue(summary.contains("\ncost of all trips  "), summary);
    assertFalse(summary.contains("\nshortest path  "), summary);
  }
}
