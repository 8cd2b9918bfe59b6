package org.definelsp.xml;

import java.util.List;
import java.util.Optional;
import org.definelsp.text.Source;
import org.definelsp.text.Span;
import org.jspecify.annotations.Nullable;

/** Parses a whole text, and lets the definitions that are as they were keep their stamps. */
public final class Inheritance {
  private final String before;
  private final String after;

  private Inheritance(Source before, Source after) {
    this.before = before.text();
    this.after = after.text();
  }

  /**
   * The definitions are the children of the parent. They inherit only if the start tags around them
   * are unchanged too.
   */
  public static XmlDocument parse(
      XmlDocument earlier, Element parent, Source source, Nesting nesting) {
    XmlDocument later = XmlParser.parse(source, nesting);
    Inheritance inheritance = new Inheritance(earlier.source(), source);
    inheritance
        .counterpart(parent, later.root())
        .ifPresent(heir -> inheritance.bequeath(parent.children, heir.children));
    return later;
  }

  private Optional<Element> counterpart(Element old, @Nullable Element root) {
    Optional<Element> heir =
        (old.parent == null
                ? Optional.ofNullable(root)
                : counterpart(old.parent, root).map(outer -> outer.child(old.key())))
            .filter(
                fresh ->
                    isSameText(old.startTag(), fresh.startTag()) && old.damaged == fresh.damaged);
    heir.ifPresent(fresh -> fresh.stamp = old.stamp);
    return heir;
  }

  /** One edit leaves each definition as far from the first as it was, or as far from the last. */
  private void bequeath(List<Element> olds, List<Element> heirs) {
    int added = heirs.size() - olds.size();
    int next = 0;
    for (int i = 0; i < heirs.size(); i++) {
      for (int at : new int[] {i, i - added}) {
        if (at >= next
            && at < olds.size()
            && isSameText(olds.get(at).span(), heirs.get(i).span())
            && isSameTree(olds.get(at), heirs.get(i))) {
          stamp(olds.get(at), heirs.get(i));
          next = at + 1;
          break;
        }
      }
    }
  }

  private boolean isSameText(Span old, Span fresh) {
    return old.length() == fresh.length()
        && before.regionMatches(old.start(), after, fresh.start(), old.length());
  }

  /** After a syntax error, the same text may be read in another way. */
  private static boolean isSameTree(Element old, Element fresh) {
    boolean same =
        !old.damaged
            && !fresh.damaged
            && old.name.equals(fresh.name)
            && old.children.size() == fresh.children.size()
            && old.hasAttributeNamesOf(fresh);
    for (int i = 0; same && i < old.children.size(); i++) {
      same = isSameTree(old.children.get(i), fresh.children.get(i));
    }
    return same;
  }

  private static void stamp(Element old, Element heir) {
    heir.stamp = old.stamp;
    heir.kept = true;
    for (int i = 0; i < old.children.size(); i++) {
      stamp(old.children.get(i), heir.children.get(i));
    }
  }
}
