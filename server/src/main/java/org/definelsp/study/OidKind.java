package org.definelsp.study;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.definelsp.text.Resources;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of definition that a define.xml gives an identifier, and the attributes that refer to
 * each.
 */
public enum OidKind {
  ITEM("variable", "ItemDef", "ItemOID def:ItemOID ParameterOID"),
  DATASET("dataset", "ItemGroupDef", "ItemGroupOID"),
  CODELIST("codelist", "CodeList", "CodeListOID RoleCodeListOID"),
  METHOD("method", "MethodDef def:ComputationMethod", "MethodOID def:ComputationMethodOID"),
  COMMENT("comment", "def:CommentDef", "def:CommentOID"),
  VALUE_LIST("value list", "def:ValueListDef", "ValueListOID"),
  WHERE_CLAUSE("where clause", "def:WhereClauseDef", "WhereClauseOID"),
  STANDARD("standard", "def:Standard", "def:StandardOID"),
  DOCUMENT("document", "def:leaf", "leafID def:ArchiveLocationID"),
  DISPLAY("result display", "arm:ResultDisplay", ""),
  RESULT("analysis result", "arm:AnalysisResult", "");

  private static final Map<String, OidKind> BY_ELEMENT = index(kind -> kind.elements);
  private static final Map<String, OidKind> BY_ATTRIBUTE = index(kind -> kind.attributes);

  private final String noun;
  private final String elements;
  private final String attributes;

  OidKind(String noun, String elements, String attributes) {
    this.noun = noun;
    this.elements = elements;
    this.attributes = attributes;
  }

  public static @Nullable OidKind definedBy(String element) {
    return BY_ELEMENT.get(element);
  }

  public static @Nullable OidKind referredToBy(String attribute) {
    return BY_ATTRIBUTE.get(attribute);
  }

  public String noun() {
    return noun;
  }

  /** The attribute that holds a definition's identifier. */
  public String identifier() {
    return this == DOCUMENT ? "ID" : "OID";
  }

  private static Map<String, OidKind> index(Function<OidKind, String> names) {
    Map<String, OidKind> index = new HashMap<>();
    for (OidKind kind : values()) {
      Resources.words(names.apply(kind)).forEach(name -> index.put(name, kind));
    }
    return index;
  }
}
