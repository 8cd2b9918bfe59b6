package org.definelsp.schema;

import java.util.Arrays;
import java.util.Optional;
import org.definelsp.xml.Element;
import org.definelsp.xml.Namespaces;
import org.jspecify.annotations.Nullable;

/** A version of Define-XML. */
public enum DefineVersion {
  V1_0("1.0", "1.2"),
  V2_0("2.0", "1.3"),
  V2_1("2.1", "1.3");

  private final String number;
  private final String odm;

  DefineVersion(String number, String odm) {
    this.number = number;
    this.odm = odm;
  }

  public String number() {
    return number;
  }

  /** The namespace of a family: odm, def, arm, xlink, xsi or xml. */
  public String namespace(String family) {
    return switch (family) {
      case "odm" -> "http://www.cdisc.org/ns/odm/v" + odm;
      case "def" -> "http://www.cdisc.org/ns/def/v" + number;
      case "arm" -> Namespaces.ARM;
      case "xlink" -> Namespaces.XLINK;
      case "xsi" -> Namespaces.XSI;
      case "xml" -> Namespaces.XML;
      default -> "";
    };
  }

  /**
   * A file shows its version three times: in the def namespace, in def:DefineVersion, and in what
   * it contains. Two that agree outvote the third, so that one slip is one finding.
   */
  public static DefineVersion of(@Nullable Element root) {
    if (root == null) {
      return V2_1;
    }
    Element study = root.child("Study");
    Element metadata = study == null ? null : study.child("MetaDataVersion");
    Optional<DefineVersion> byNamespace =
        Arrays.stream(values())
            .filter(version -> declares(root, version.namespace("def")))
            .findFirst();
    Optional<DefineVersion> byAttribute =
        Arrays.stream(values())
            .filter(
                version ->
                    metadata != null
                        && metadata.value("def:DefineVersion").startsWith(version.number))
            .findFirst();
    DefineVersion byContent =
        metadata == null || metadata.attribute("def:StandardName") == null
            ? V2_1
            : declares(root, V1_0.namespace("odm")) ? V1_0 : V2_0;
    return byAttribute.equals(Optional.of(byContent))
        ? byContent
        : byNamespace.or(() -> byAttribute).orElse(byContent);
  }

  private static boolean declares(Element root, String uri) {
    return root.attributes().stream()
        .anyMatch(
            attribute ->
                attribute.name().isNamespaceDeclaration() && attribute.value().equals(uri));
  }
}
