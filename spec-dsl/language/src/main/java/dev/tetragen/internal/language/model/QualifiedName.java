package dev.tetragen.internal.language.model;

/** A name with its namespace. An alternative's namespace is the qualified name of its choice. */
public record QualifiedName(String namespace, String simple) {
  @Override
  public String toString() {
    return namespace + "." + simple;
  }
}
