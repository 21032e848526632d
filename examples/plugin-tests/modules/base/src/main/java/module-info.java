module example.base {
  requires transitive dev.tetragen.runtime;

  exports example.base;
}
