package org.definelsp.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.definelsp.Internal;
import org.definelsp.study.Dataset;
import org.definelsp.study.DefineFile;
import org.definelsp.study.OidKind;
import org.definelsp.study.Property;
import org.definelsp.text.Edit;
import org.definelsp.xml.Tag;

/**
 * A variable that a dataset of a define.xml lacks, as a spec or the data tells of it. What is not
 * known is empty.
 *
 * @param order the place that it should have if that is free, or 0 for the last
 * @param codelist an OID of the file
 * @param method an OID of the file
 * @param derivation the text of a new method, where it has none of the file's
 */
@Internal
public record NewVariable(
    String name,
    String label,
    Storage storage,
    int order,
    boolean mandatory,
    String codelist,
    Optional<Tag> origin,
    String method,
    String derivation) {
  /** A data type, with the length and digits that are written where the type has them. */
  public record Storage(String type, String length, String digits, String format) {}

  /** One of which no more is known than a dataset's header says. */
  public static NewVariable ofColumn(String name, String label, boolean numeric, int length) {
    Storage storage = new Storage(typeOf(name, numeric), String.valueOf(length), "", "");
    return new NewVariable(name, label, storage, 0, false, "", Optional.empty(), "", "");
  }

  /** The likeliest data type of a variable that is only known to be Char or Num. */
  public static String typeOf(String name, boolean numeric) {
    if (numeric) {
      return "integer";
    }
    return name.endsWith("DTC") ? "datetime" : "text";
  }

  /** A definition that already has the OID which it would get is used as it is. */
  public List<Edit> addTo(Dataset dataset, DefineFile.Content file) {
    return addTo(dataset, placesIn(dataset), file);
  }

  /** The order numbers that a dataset's variables have. */
  public static SortedSet<Integer> placesIn(Dataset dataset) {
    return dataset.refs().stream()
        .flatMapToInt(ref -> ref.field(Property.ORDER).number().stream())
        .collect(TreeSet::new, TreeSet::add, TreeSet::addAll);
  }

  /** For one of many, which share the {@link #placesIn} their dataset. */
  public List<Edit> addTo(Dataset dataset, SortedSet<Integer> taken, DefineFile.Content file) {
    String title = dataset.id() + "." + name;
    List<Edit> edits = new ArrayList<>();
    boolean derived = method.isEmpty() && !derivation.isEmpty();
    String methodOid = derived ? "MT." + title : method;
    if (derived && !file.oids().defined(OidKind.METHOD).containsKey(methodOid)) {
      Tag definition = DefineTags.method(methodOid, "Derivation of " + title, derivation);
      edits.add(Additions.add(file.version(), definition));
    }
    String oid = "IT." + title;
    Tag reference = DefineTags.itemRef(oid, orderBeside(taken), mandatory, methodOid);
    edits.add(Additions.add(dataset.node(), reference));
    if (!file.oids().defined(OidKind.ITEM).containsKey(oid)) {
      edits.add(Additions.add(file.version(), definition(oid)));
    }
    return edits;
  }

  /** None in a dataset whose variables are not numbered. */
  private int orderBeside(SortedSet<Integer> taken) {
    if (taken.isEmpty()) {
      return 0;
    }
    return order > 0 && !taken.contains(order) ? order : taken.last() + 1;
  }

  private Tag definition(String oid) {
    return DefineTags.itemDef(oid, name, storage.type)
        .with("Length", storage.type.matches("text|integer|float") ? storage.length : "")
        .with("SignificantDigits", storage.type.equals("float") ? storage.digits : "")
        .with("SASFieldName", name)
        .with("def:DisplayFormat", storage.format)
        .add(DefineTags.description(label))
        .add(Optional.of(codelist).filter(id -> !id.isEmpty()).map(DefineTags::codelistRef))
        .add(origin);
  }
}
