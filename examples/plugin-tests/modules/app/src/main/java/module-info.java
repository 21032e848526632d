module example.app {
  requires example.base;
}
