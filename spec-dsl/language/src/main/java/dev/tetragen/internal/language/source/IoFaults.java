package dev.tetragen.internal.language.source;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.NoSuchFileException;

/** Puts an I/O failure in words: the JDK's message is often just a path. */
public final class IoFaults {
  private IoFaults() {}

  public static String describe(IOException failure) {
    if (failure instanceof NoSuchFileException missing) {
      return missing.getFile() + ": no such file or folder";
    }
    if (failure instanceof AccessDeniedException denied) {
      return denied.getFile() + ": permission denied";
    }
    if (failure instanceof FileSystemLoopException loop) {
      return loop.getFile() + ": a link that leads back to a folder around it";
    }
    if (failure instanceof FileAlreadyExistsException taken) {
      return taken.getFile() + ": a file is in the way";
    }
    return String.valueOf(failure.getMessage());
  }
}
