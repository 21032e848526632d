package dev.tetragen.internal.generator.docs;

import dev.tetragen.internal.generator.OutputFolder;
import dev.tetragen.internal.generator.Resources;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Turns a model into a folder of linked pages, which need no script and no server. */
public final class DocsBackend {

  public static final String INDEX = "index.html";

  private static final String STYLE = "reference.css";

  private DocsBackend() {}

  public static Map<String, String> generate(Model model) {
    Site site = new Site(model);
    List<Page> pages = new ArrayList<>();
    for (Spec spec : site.specs()) {
      pages.add(SpecPage.of(site, spec));
      spec.monitors().forEach(monitor -> pages.add(ProcessPage.of(site, spec, monitor)));
      spec.processes().forEach(process -> pages.add(ProcessPage.of(site, spec, process)));
      spec.systems().forEach(system -> pages.add(SystemPage.of(site, spec, system)));
    }
    List<Page.Caveat> caveats = pages.stream().flatMap(page -> page.caveats().stream()).toList();
    pages.add(IndexPages.specs(site));
    pages.add(IndexPages.names(site));
    pages.add(CaveatPages.errata(caveats));
    pages.add(CaveatPages.provisional(caveats));

    Map<String, String> files = new TreeMap<>();
    pages.forEach(page -> files.put(page.file(), page.text(STYLE)));
    files.put(
        STYLE,
        "/* "
            + OutputFolder.MARK
            + " */\n"
            + Html.baseStyle()
            + Resources.text(DocsBackend.class, STYLE));
    return files;
  }
}
