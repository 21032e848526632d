/** What generated codecs and state machines need at run time. */
module dev.tetragen.runtime {
  requires static org.jspecify;

  exports dev.tetragen.runtime;
  exports dev.tetragen.runtime.internal;
  exports dev.tetragen.runtime.machine;
}
