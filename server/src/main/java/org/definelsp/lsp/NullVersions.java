package org.definelsp.lsp;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import org.eclipse.lsp4j.WorkspaceFullDocumentDiagnosticReport;
import org.jspecify.annotations.Nullable;

/**
 * Writes {@code version: null} into the report of a file that is not open, which LSP4J leaves out.
 */
final class NullVersions implements TypeAdapterFactory {
  @Override
  public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
    if (type.getRawType() != WorkspaceFullDocumentDiagnosticReport.class) {
      return null;
    }
    TypeAdapter<T> usual = gson.getDelegateAdapter(this, type);
    return new TypeAdapter<>() {
      @Override
      public void write(JsonWriter out, T value) throws IOException {
        WorkspaceFullDocumentDiagnosticReport report =
            (WorkspaceFullDocumentDiagnosticReport) value;
        out.beginObject()
            .name("kind")
            .value(report.getKind())
            .name("uri")
            .value(report.getUri())
            .name("resultId")
            .value(report.getResultId());
        gson.toJson(report.getItems(), List.class, out.name("items"));
        boolean nulls = out.getSerializeNulls();
        out.setSerializeNulls(true);
        out.name("version").value(report.getVersion());
        out.setSerializeNulls(nulls);
        out.endObject();
      }

      @Override
      public T read(JsonReader in) throws IOException {
        return usual.read(in);
      }
    };
  }
}
