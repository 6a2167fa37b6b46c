/** The engine works on the class path too: a project needs no module declaration. */
module example {
  requires dev.chokepoint;
}
