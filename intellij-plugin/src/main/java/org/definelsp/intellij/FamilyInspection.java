package org.definelsp.intellij;

import com.intellij.codeInspection.InspectionManager;
import com.intellij.codeInspection.LocalInspectionTool;
import com.intellij.codeInspection.LocalQuickFix;
import com.intellij.codeInspection.ProblemDescriptor;
import com.intellij.openapi.editor.Document;
import com.intellij.openapi.vfs.VirtualFile;
import com.intellij.psi.PsiFile;

/** Shows the findings of one family of rules. A profile needs a class for each. */
public abstract class FamilyInspection extends LocalInspectionTool {
  private final String families;

  FamilyInspection(String families) {
    this.families = families;
  }

  @Override
  public String getShortName() {
    return "DefineLsp" + getClass().getSimpleName();
  }

  @Override
  public boolean runForWholeFile() {
    return true;
  }

  @Override
  public ProblemDescriptor[] checkFile(PsiFile file, InspectionManager manager, boolean onTheFly) {
    VirtualFile virtual = file.getVirtualFile();
    Document document = file.getViewProvider().getDocument();
    if (virtual == null || document == null || !StudyFiles.isText(virtual)) {
      return ProblemDescriptor.EMPTY_ARRAY;
    }
    return ProjectChecker.of(file.getProject())
        .check(StudyFiles.uri(virtual), StudyFiles.texts(virtual, document))
        .stream()
        .filter(problem -> problem.rule().matches("(" + families + ")-.*"))
        .map(
            problem ->
                manager.createProblemDescriptor(
                    file,
                    problem.range(),
                    problem.message(),
                    problem.highlight(),
                    onTheFly,
                    problem.fixes().toArray(LocalQuickFix[]::new)))
        .toArray(ProblemDescriptor[]::new);
  }

  /** XML syntax. */
  public static final class Xml extends FamilyInspection {
    public Xml() {
      super("xml");
    }
  }

  /** Define-XML schema. */
  public static final class Schema extends FamilyInspection {
    public Schema() {
      super("schema");
    }
  }

  /** Define-XML rules. */
  public static final class Define extends FamilyInspection {
    public Define() {
      super("define");
    }
  }

  /** Datasets and variables. */
  public static final class Metadata extends FamilyInspection {
    public Metadata() {
      super("metadata");
    }
  }

  /** Controlled terminology. */
  public static final class Terminology extends FamilyInspection {
    public Terminology() {
      super("terminology");
    }
  }

  /** Trial Summary. */
  public static final class Ts extends FamilyInspection {
    public Ts() {
      super("ts");
    }
  }

  /** Mapping specs. */
  public static final class Spec extends FamilyInspection {
    public Spec() {
      super("spec");
    }
  }

  /** Files that disagree. */
  public static final class Drift extends FamilyInspection {
    public Drift() {
      super("drift");
    }
  }

  /** Data against define.xml. */
  public static final class Data extends FamilyInspection {
    public Data() {
      super("data");
    }
  }

  /** Submission files. */
  public static final class Submission extends FamilyInspection {
    public Submission() {
      super("package");
    }
  }

  /** Your own rules. */
  public static final class Custom extends FamilyInspection {
    public Custom() {
      super("custom");
    }
  }

  /** Configuration and failures. */
  public static final class Setup extends FamilyInspection {
    public Setup() {
      super("config|file|internal");
    }
  }
}
