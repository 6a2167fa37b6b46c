/** Exact network interdiction. Solvers and kernels are not exported, so they are free to change. */
@SuppressWarnings({
  "requires-automatic", // fastutil-core and Agrona name their modules in their manifests only
  "exports" // were JSpecify transitive, every user's module would need it to compile
})
module dev.chokepoint {
  requires it.unimi.dsi.fastutil.core;
  requires java.xml;
  requires org.agrona;
  requires static org.jspecify;

  exports dev.chokepoint;
  exports dev.chokepoint.certificate;
  exports dev.chokepoint.generate;
  exports dev.chokepoint.io;
  exports dev.chokepoint.linear;
  exports dev.chokepoint.network;
  exports dev.chokepoint.result;
  exports dev.chokepoint.study;
}
