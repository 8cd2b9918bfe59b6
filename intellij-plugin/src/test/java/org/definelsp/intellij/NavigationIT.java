package org.definelsp.intellij;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import com.intellij.openapi.util.TextRange;
import com.intellij.psi.PsiElement;
import com.intellij.psi.PsiFile;
import com.intellij.psi.PsiReference;
import com.intellij.psi.search.GlobalSearchScope;
import com.intellij.psi.search.searches.ReferencesSearch;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Go to Declaration and Find Usages. Build 183 has no XML here, so a value's element is made by the
 * test.
 */
class NavigationIT extends Platform {
  private static PsiReference[] referencesAt(PsiFile file, String name, String value) {
    PsiElement element = mock(PsiElement.class);
    int start = file.getText().indexOf(name + "=\"" + value + "\"") + name.length() + 1;
    when(element.getContainingFile()).thenReturn(file);
    when(element.getTextRange()).thenReturn(TextRange.from(start, value.length() + 2));
    return OidReferences.in(element);
  }

  @Test
  void aReferenceLeadsToItsDefinitionWhichKnowsItsUsages() throws IOException {
    PsiFile file = open("study/define.xml");
    PsiReference reference = referencesAt(file, "MethodOID", "MT.SEQ")[0];
    assertThat(servers()).isEmpty();

    Definition target = (Definition) reference.resolve();
    target.navigate(true);
    List<PsiReference> usages = new ArrayList<>();
    new OidReferences.Search()
        .processQuery(
            new ReferencesSearch.SearchParameters(target, GlobalSearchScope.EMPTY_SCOPE, false),
            usages::add);

    assertThat(SHOWN)
        .containsExactly("define.xml:" + (file.getText().indexOf(" OID=\"MT.SEQ\"") + 6));
    assertThat(referencesAt(file, " OID", "MT.SEQ")[0].resolve().isEquivalentTo(target)).isTrue();
    assertThat(new OidReferences.Usages().canFindUsagesFor(target)).isTrue();
    assertThat(usages)
        .hasSize(file.getText().split("MethodOID=\"MT.SEQ\"", -1).length - 1)
        .allMatch(usage -> usage.getRangeInElement().substring(file.getText()).equals("MT.SEQ"));
    assertThat(referencesAt(file, "Mandatory", "Yes")).isEmpty();
  }
}
