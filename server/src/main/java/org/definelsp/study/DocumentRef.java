package org.definelsp.study;

import java.util.List;
import java.util.stream.Collectors;

/** A link to a document, and to pages in it. */
public record DocumentRef(Field leaf, List<Node> pages) {
  /** Such as "3 5-7". */
  public String describePages() {
    return pages.stream()
        .map(XmlNode.class::cast)
        .map(
            page ->
                page.field("@PageRefs").isSet()
                    ? page.field("@PageRefs").text()
                    : page.field("@FirstPage").text() + "-" + page.field("@LastPage").text())
        .collect(Collectors.joining(" "));
  }
}
