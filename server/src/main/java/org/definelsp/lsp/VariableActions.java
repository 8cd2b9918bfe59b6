package org.definelsp.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.definelsp.rules.Profile;
import org.definelsp.rules.Review;
import org.definelsp.rules.guided.GuideVariables;
import org.definelsp.text.Fix;
import org.definelsp.text.Location;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Position;

/** "Add a variable", in a define.xml or a spec. */
final class VariableActions {
  private final Client client;
  private final Buffers buffers;
  private final Path file;
  private final List<Review> reviews;

  /** As an editor lists it. */
  record Missing(String dataset, String name, String label, String core) {}

  VariableActions(Session session, Buffers buffers, Path file) {
    this.client = session.client;
    this.buffers = buffers;
    this.file = file;
    this.reviews =
        session.analyses.workspace().scopes(List.of(file), buffers.snapshot()).stream()
            .flatMap(scope -> scope.allReviews().stream())
            .filter(
                review ->
                    review.isDefine2()
                        ? review.location().path().equals(file)
                        : !review.metadata().isDefine())
            .toList();
  }

  /** Those whose variables are written in the file. */
  private Stream<Profile> profilesOf(Review review) {
    return review.profiles().stream()
        .filter(
            profile ->
                profile.variables().stream()
                    .limit(1)
                    .anyMatch(first -> first.ref().location().path().equals(file)));
  }

  List<Missing> missing() {
    return reviews.stream()
        .flatMap(review -> profilesOf(review).flatMap(profile -> missing(review, profile)))
        .toList();
  }

  private static Stream<Missing> missing(Review review, Profile profile) {
    return new GuideVariables(review, profile)
        .missing().stream()
            .map(
                known ->
                    new Missing(
                        profile.name(),
                        known.name(),
                        known.label(),
                        known.core().name().toLowerCase(Locale.ROOT)));
  }

  CodeAction add(String dataset, String name) {
    return reviews.stream()
        .flatMap(
            review ->
                profilesOf(review)
                    .filter(profile -> profile.name().equals(dataset) && !profile.has(name))
                    .flatMap(profile -> action(review, profile, name).stream()))
        .findFirst()
        .orElseThrow(() -> Refusals.of(dataset + "." + name + " cannot be added to this file."));
  }

  private Optional<CodeAction> action(Review review, Profile profile, String name) {
    return new GuideVariables(review, profile)
        .addChosen(name)
        .filter(Fix::isWritable)
        .flatMap(fix -> CodeActions.of(client, buffers, fix));
  }

  /** For the dataset at the cursor: one that asks, or one for each variable where none can ask. */
  List<CodeAction> at(Position cursor) {
    List<CodeAction> actions = new ArrayList<>();
    for (Review review : reviews) {
      for (Profile profile : profilesOf(review).filter(each -> holds(each, cursor)).toList()) {
        List<Missing> missing = missing(review, profile).toList();
        if (!client.has(ClientCommands.ADD_VARIABLE)) {
          missing.forEach(each -> action(review, profile, each.name).ifPresent(actions::add));
        } else if (!missing.isEmpty()) {
          actions.add(
              CodeActions.running(
                  new Command(
                      "Add a variable to " + profile.name() + "...",
                      ClientCommands.ADD_VARIABLE,
                      List.of(buffers.uriOf(file), profile.name())),
                  CodeActionKind.Refactor));
        }
      }
    }
    actions.forEach(action -> action.setKind(CodeActionKind.Refactor));
    return actions;
  }

  private boolean holds(Profile profile, Position cursor) {
    Stream<Location> extents =
        profile.metadata().isDefine()
            ? Stream.of(profile.dataset().node().extent())
            : profile.variables().stream().map(each -> each.ref().node().extent());
    return extents.anyMatch(
        extent ->
            extent.path().equals(file)
                && extent.source().isEditable()
                && extent.span().touches(Positions.offset(extent.source(), cursor)));
  }
}
