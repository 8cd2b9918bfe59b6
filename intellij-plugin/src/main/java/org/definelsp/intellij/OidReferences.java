package org.definelsp.intellij;

import com.intellij.lang.cacheBuilder.WordsScanner;
import com.intellij.lang.findUsages.FindUsagesProvider;
import com.intellij.openapi.application.QueryExecutorBase;
import com.intellij.openapi.util.TextRange;
import com.intellij.patterns.PlatformPatterns;
import com.intellij.psi.PsiElement;
import com.intellij.psi.PsiFile;
import com.intellij.psi.PsiReference;
import com.intellij.psi.PsiReferenceBase;
import com.intellij.psi.PsiReferenceContributor;
import com.intellij.psi.PsiReferenceProvider;
import com.intellij.psi.PsiReferenceRegistrar;
import com.intellij.psi.search.searches.ReferencesSearch;
import com.intellij.util.ProcessingContext;
import com.intellij.util.Processor;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes each OID in an XML file a reference. The server is asked only when one is followed. */
public final class OidReferences extends PsiReferenceContributor {
  private static final Pattern BEFORE_VALUE =
      Pattern.compile("(\\w*OID|leafID|ArchiveLocationID|ID)\\s*=\\s*$");
  private static final int LONGEST_NAME = 40;

  @Override
  public void registerReferenceProviders(PsiReferenceRegistrar registrar) {
    registrar.registerReferenceProvider(
        PlatformPatterns.psiElement(),
        new PsiReferenceProvider() {
          @Override
          public PsiReference[] getReferencesByElement(
              PsiElement element, ProcessingContext context) {
            return in(element);
          }
        });
  }

  /** An attribute's value is known by its text, which spares depending on the IDE's XML plugin. */
  static PsiReference[] in(PsiElement element) {
    PsiFile file = element.getContainingFile();
    TextRange range = element.getTextRange();
    if (file == null || range == null || range.getLength() < 3) {
      return PsiReference.EMPTY_ARRAY;
    }
    CharSequence text = file.getViewProvider().getContents();
    int start = range.getStartOffset();
    Matcher name =
        BEFORE_VALUE.matcher(
            text.subSequence(
                Math.max(0, Math.min(start, text.length()) - LONGEST_NAME),
                Math.min(start, text.length())));
    if (start >= text.length() || "\"'".indexOf(text.charAt(start)) < 0 || !name.find()) {
      return PsiReference.EMPTY_ARRAY;
    }
    TextRange inside = new TextRange(1, range.getLength() - 1);
    boolean defines = name.group(1).matches("O?ID");
    return new PsiReference[] {
      new Reference(
          element,
          inside,
          () ->
              defines
                  ? Optional.of(new Definition(file, inside.shiftRight(start)))
                  : Definition.ask(file, start + 1, false).stream().findFirst())
    };
  }

  /** It is soft, since an OID that leads nowhere has its finding. */
  private static final class Reference extends PsiReferenceBase<PsiElement> {
    private final Supplier<Optional<Definition>> target;

    Reference(PsiElement element, TextRange range, Supplier<Optional<Definition>> target) {
      super(element, range, true);
      this.target = target;
    }

    @Override
    public @Nullable PsiElement resolve() {
      return target.get().orElse(null);
    }
  }

  /** Finds the usages of an OID. */
  public static final class Search
      extends QueryExecutorBase<PsiReference, ReferencesSearch.SearchParameters> {
    public Search() {
      super(true);
    }

    @Override
    public void processQuery(
        ReferencesSearch.SearchParameters search, Processor<? super PsiReference> found) {
      if (search.getElementToSearch() instanceof Definition target) {
        for (Definition usage :
            Definition.ask(target.getContainingFile(), target.getTextOffset(), true)) {
          if (!found.process(
              new Reference(usage.getParent(), usage.getTextRange(), () -> Optional.of(target)))) {
            return;
          }
        }
      }
    }
  }

  /** Lets Find Usages start on an OID. */
  public static final class Usages implements FindUsagesProvider {
    @Override
    public @Nullable WordsScanner getWordsScanner() {
      return null;
    }

    @Override
    public boolean canFindUsagesFor(PsiElement element) {
      return element instanceof Definition;
    }

    @Override
    public @Nullable String getHelpId(PsiElement element) {
      return null;
    }

    @Override
    public String getType(PsiElement element) {
      return element instanceof Definition ? "OID" : "";
    }

    @Override
    public String getDescriptiveName(PsiElement element) {
      return element instanceof Definition definition ? definition.getName() : "";
    }

    @Override
    public String getNodeText(PsiElement element, boolean fullName) {
      return getDescriptiveName(element);
    }
  }
}
