package org.definelsp.standards;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.definelsp.Internal;
import org.definelsp.text.Lazy;
import org.definelsp.text.Resources;

/** The roles that SDTMIG and SENDIG give to variables. */
@Internal
public final class VariableRoles {
  private static final Lazy<Map<List<String>, String>> ROLES =
      new Lazy<>(
          () -> {
            Map<List<String>, String> roles = new HashMap<>();
            for (List<String> row : Resources.table("standards/roles.tsv", 3)) {
              Resources.words(row.get(2))
                  .forEach(name -> roles.put(List.of(row.get(0), name), row.get(1)));
            }
            return roles;
          });

  private VariableRoles() {}

  /** Empty for a variable that no guide has. */
  public static String of(GuideId guide, String domain, String variable) {
    String general =
        domain.length() == 2 && variable.startsWith(domain)
            ? "--" + variable.substring(2)
            : variable;
    Map<List<String>, String> roles = ROLES.get();
    return roles.getOrDefault(
        List.of(guide.id(), domain + "." + variable),
        roles.getOrDefault(List.of("*", general), ""));
  }
}
