package org.definelsp.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.definelsp.table.CellEscapes;
import org.definelsp.table.WorkbookParts;
import org.definelsp.xml.Attribute;
import org.definelsp.xml.Element;
import org.jspecify.annotations.Nullable;

/** The parts of a workbook during one writing of it. Each is parsed when it is first needed. */
final class Book {
  private final Archive archive;
  private final WorkbookParts names;
  private final Map<String, Part> parts = new HashMap<>();
  private final Set<String> removed = new HashSet<>();

  /** The name of each sheet's part. */
  private final Map<String, String> sheets = new LinkedHashMap<>();

  private @Nullable CellStyles styles;
  private @Nullable List<Element> strings;

  Book(Archive archive) throws IOException {
    this.archive = archive;
    this.names = new WorkbookParts(archive.contents);
    List<WorkbookParts.Relation> links = links(names.book());
    for (Element sheet : workbook().all("sheet")) {
      String id =
          sheet.attributes().stream()
              .filter(attribute -> attribute.name().local().equals("id"))
              .map(Attribute::value)
              .findFirst()
              .orElse("");
      links.stream()
          .filter(link -> link.id().equals(id))
          .forEach(link -> sheets.put(CellEscapes.decode(sheet.value("name")), link.target()));
    }
  }

  Part workbook() throws IOException {
    return part(names.book());
  }

  Set<String> sheetNames() {
    return sheets.keySet();
  }

  Part sheet(String name) throws IOException {
    return part(sheets.getOrDefault(name, name));
  }

  List<WorkbookParts.Relation> linksOfSheet(String name) throws IOException {
    return links(sheets.getOrDefault(name, name));
  }

  /** The parts of one kind that belong to a sheet, such as its tables. */
  List<Part> partsOfSheet(String name, String kind) throws IOException {
    List<Part> found = new ArrayList<>();
    for (WorkbookParts.Relation link : linksOfSheet(name)) {
      if (link.kind().equals(kind) && names.stored(link.target()).isPresent()) {
        found.add(part(link.target()));
      }
    }
    return found;
  }

  List<Part> partsNamed(String pattern) throws IOException {
    List<Part> found = new ArrayList<>();
    for (String name : archive.contents.keySet()) {
      if (name.matches(pattern)) {
        found.add(part(name));
      }
    }
    return found;
  }

  private List<WorkbookParts.Relation> links(String name) throws IOException {
    return names.relationsOf(name);
  }

  private Part part(String name) throws IOException {
    String stored = names.stored(name).orElseThrow(() -> new IOException("it has no part " + name));
    Part part = parts.get(stored);
    if (part == null) {
      part = new Part(stored, archive.read(stored));
      parts.put(stored, part);
    }
    return part;
  }

  CellStyles styles() throws IOException {
    if (styles == null) {
      styles =
          names.stored(names.styles()).isPresent()
              ? CellStyles.of(part(names.styles()))
              : CellStyles.NONE;
    }
    return styles;
  }

  /** The runs of a shared text, if it has any. */
  List<CellText.Run> runsOfShared(int index) throws IOException {
    Part part = part(names.sharedStrings());
    if (strings == null) {
      strings = part.source.text().contains("rPr") ? Part.children(part.root(), "si") : List.of();
    }
    return index < strings.size() ? CellText.runsOf(part, strings.get(index)) : List.of();
  }

  /** It lists the cells that have formulas. Excel makes it anew. */
  void dropCalculationChain() throws IOException {
    for (WorkbookParts.Relation link : links(names.book())) {
      Optional<String> chain =
          names.stored(link.target()).filter(name -> link.kind().equals("calcChain"));
      if (chain.isPresent() && removed.add(chain.get())) {
        Part listing = part(WorkbookParts.linksOf(names.book()));
        listing.all("Relationship").stream()
            .filter(each -> each.value("Id").equals(link.id()))
            .forEach(listing::remove);
        Part types = part("[Content_Types].xml");
        types.all("Override").stream()
            .filter(each -> names.stored(each.value("PartName")).equals(chain))
            .forEach(types::remove);
      }
    }
  }

  /** Has Excel work out the formulas when it opens the file, as their saved values are outdated. */
  void calculateOnOpening() throws IOException {
    Part workbook = workbook();
    Optional<Element> settings = Part.child(workbook.root(), "calcPr");
    if (settings.isPresent()) {
      workbook.set(settings.get(), "fullCalcOnLoad", "1");
      return;
    }
    int place =
        workbook.root().children().stream()
            .filter(
                each ->
                    each.name()
                        .local()
                        .matches("sheets|functionGroups|externalReferences|definedNames"))
            .mapToInt(each -> each.span().end())
            .max()
            .orElseThrow();
    workbook.insert(place, "<" + workbook.prefix() + "calcPr fullCalcOnLoad=\"1\"/>");
  }

  byte[] bytes() throws IOException {
    return archive.with(
        parts.entrySet().stream()
            .filter(part -> part.getValue().isChanged())
            .collect(Collectors.toMap(Map.Entry::getKey, part -> part.getValue().bytes())),
        removed);
  }
}
