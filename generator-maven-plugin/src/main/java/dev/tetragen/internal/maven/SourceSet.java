package dev.tetragen.internal.maven;

/** The two halves of a project, with the goal that generates each and its parameters' names. */
enum SourceSet {
  MAIN("generate", "src/main/tspec", "sourceDirectory", "includes", "excludes"),
  TEST("generate-test", "src/test/tspec", "testSourceDirectory", "testIncludes", "testExcludes");

  final String goal;
  final String defaultFolder;
  final String folderParameter;
  final String includesParameter;
  final String excludesParameter;

  SourceSet(String goal, String defaultFolder, String folder, String includes, String excludes) {
    this.goal = goal;
    this.defaultFolder = defaultFolder;
    this.folderParameter = folder;
    this.includesParameter = includes;
    this.excludesParameter = excludes;
  }
}
