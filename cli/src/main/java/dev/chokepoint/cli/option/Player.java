package dev.chokepoint.cli.option;

import dev.chokepoint.cli.session.Input;
import dev.chokepoint.cli.session.Session;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A plan to simulate.
 *
 * @param name the name of its file
 * @param setting what it is played at; Π decides which attacks are given more than their resource
 */
public record Player(String name, Plan plan, Setting setting) {
  /** Reads a plan. If the setting has no Π, the plan keeps the one that it was solved with. */
  public static Player read(
      Session session, String file, Network network, Input networkFile, Setting setting) {
    List<String> stored = new ArrayList<>();
    Plan plan =
        PlanFiles.read(session, file, network, networkFile, result -> stored.addAll(pis(result)));
    Map<String, Integer> pis =
        setting.pis().isEmpty()
            ? SettingOptions.byResource(file + ": pi", stored, Values::count)
            : setting.pis();
    return new Player(
        file, plan, new Setting(setting.budgets(), setting.gamma(), pis, setting.confidence()));
  }

  /**
   * A result's Π as arguments of --pi: a sweep's row has fields for it, and a solve its options.
   */
  private static List<String> pis(Map<?, ?> result) {
    List<String> pis = new ArrayList<>();
    result.forEach(
        (field, value) -> {
          String[] parts = field.toString().split(":", 2);
          if (parts[0].equals("pi")) {
            pis.add((parts.length == 1 ? "" : parts[1] + "=") + value);
          }
        });
    if (pis.isEmpty()
        && result.get("options") instanceof Map<?, ?> options
        && options.get("pi") instanceof List<?> given) {
      given.forEach(argument -> pis.add(String.valueOf(argument)));
    }
    return pis;
  }
}
