package dev.chokepoint.model;

/** What can be asked of a model. Each is a command. */
public enum Task {
  SOLVE(ModelType.class, ""),
  EVALUATE(ModelType.class, ""),
  SWEEP(ModelType.class, ""),
  RANK(ModelType.class, ""),
  SIMULATE(ModelType.Simulable.class, "nothing to draw"),
  EXPORT(ModelType.Exportable.class, "no linear form");

  private final Class<? extends ModelType> capability;
  private final String lack;

  Task(Class<? extends ModelType> capability, String lack) {
    this.capability = capability;
    this.lack = lack;
  }

  /** Whether a model can do this. */
  public boolean isServedBy(ModelType model) {
    return capability.isInstance(model);
  }

  /** What a model has that cannot do this, to follow the word "has". */
  public String lack() {
    return lack;
  }
}
