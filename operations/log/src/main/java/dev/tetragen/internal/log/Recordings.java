package dev.tetragen.internal.log;

import dev.tetragen.log.Recording;
import dev.tetragen.log.Skipped;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.function.Consumer;

/** The reader of captures, as a service: it needs the library's Java, and the tools must not. */
public interface Recordings {
  Recording open(InputStream in, Consumer<Skipped> skipped) throws IOException;

  Listing list(Listing.Choice choice, Listing.Format format, Writer out) throws Listing.BadChoice;
}
