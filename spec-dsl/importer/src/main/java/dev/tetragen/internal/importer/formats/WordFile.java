package dev.tetragen.internal.importer.formats;

import dev.tetragen.internal.importer.Block;
import dev.tetragen.internal.importer.Document;
import dev.tetragen.internal.importer.PlainText;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFHeader;

/** Opens a Word file, or says why it cannot be opened. */
final class WordFile {
  private static final String DAMAGED =
      "the file is damaged, or is no Word document; open it in Word and save it as .docx again";
  private static final long LARGEST_PART = 256L << 20;

  static {
    // POI logs through Log4j, which complains on standard error if it has no back end.
    System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
    System.setProperty("org.apache.logging.log4j.simplelog.level", "OFF");
    // A standard's drawings are many, and pack too well for POI's guard against zip bombs.
    ZipSecureFile.setMinInflateRatio(0.001);
    ZipSecureFile.setMaxFileCount(20_000);
    ZipSecureFile.setMaxEntrySize(LARGEST_PART);
  }

  private WordFile() {}

  static List<Block> read(byte[] bytes) throws IOException {
    try (OPCPackage parts = OPCPackage.open(new ByteArrayInputStream(bytes))) {
      if (!parts.getPartsByName(Pattern.compile("/xl/workbook.*")).isEmpty()) {
        throw new NotWord();
      }
      XWPFDocument document = new XWPFDocument(parts);
      List<Block> blocks =
          new ArrayList<>(WordBody.blocks(document.getDocument().getBody().getDomNode()));
      for (XWPFHeader header : document.getHeaderList()) {
        header
            .getText()
            .lines()
            .map(PlainText::of)
            .filter(Document::isTitleLine)
            .forEach(line -> blocks.add(0, new Block.Text(0, line)));
      }
      return blocks;
    } catch (NotWord workbook) {
      throw new IOException("this is an Excel workbook; save the sheet as CSV", workbook);
    } catch (IOException | InvalidFormatException | RuntimeException fault) {
      // POI reports a broken file with many kinds of exception.
      throw new IOException(DAMAGED, fault);
    }
  }

  /** Tells an encrypted .docx from an old .doc: both come in one kind of container. */
  static String whyUnreadable(byte[] bytes) {
    try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
      DirectoryNode root = container.getRoot();
      if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
        return "the file is protected by a password; save a copy without one";
      }
    } catch (IOException | RuntimeException damaged) {
      return "this is an old .doc file, or a damaged one; open it in Word and save it as .docx";
    }
    return "this is an old .doc file, or another from Office 97-2003; save it as .docx";
  }

  private static final class NotWord extends Exception {
    private static final long serialVersionUID = 1L;
  }
}
