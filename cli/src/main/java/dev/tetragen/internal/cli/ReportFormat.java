package dev.tetragen.internal.cli;

/** How a command prints its one result. */
enum ReportFormat {
  TEXT,
  JSON
}
