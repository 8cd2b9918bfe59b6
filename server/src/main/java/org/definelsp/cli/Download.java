package org.definelsp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.net.URLDecoder;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.definelsp.text.Words;
import org.definelsp.workspace.CannotCheckException;
import org.jspecify.annotations.Nullable;

/** Fetches one file over HTTP. It is the only code of the product that reaches a network. */
record Download(URI address, Map<String, String> environment, long largest) {
  private static final int PATIENCE_MILLIS = 60_000;

  /** What is done with a file before it is deleted. */
  interface Use {
    void of(Path file) throws IOException;
  }

  /** An address that a user gave, with no slash at its end. */
  static String base(String written) {
    if (!written.matches("https?://[\\w.:\\[\\]-]+(/[\\w./~-]*)?")) {
      throw new CannotCheckException(Words.quote(written) + " is no http or https address.");
    }
    return written.replaceFirst("/$", "");
  }

  /** Into a temporary file whose name has this ending. */
  void into(String ending, Terminal terminal, Use use) throws IOException {
    terminal.err().println("Downloading " + address);
    Path part = Files.createTempFile("define-lsp-", ending);
    part.toFile().deleteOnExit();
    try {
      to(
          part,
          (done, total) ->
              terminal.progress((done >> 10) + (total > 0 ? " of " + (total >> 10) : "") + " kB"));
      terminal.progress("");
      use.of(part);
    } finally {
      terminal.progress("");
      Files.deleteIfExists(part);
    }
  }

  /** Tells the progress as the bytes so far and in all, or -1 if the server does not say. */
  private void to(Path file, BiConsumer<Long, Long> progress) throws IOException {
    System.setProperty("java.net.useSystemProxies", "true");
    Optional<Proxy> proxy = proxy();
    HttpURLConnection connection =
        (HttpURLConnection)
            (proxy.isPresent()
                ? address.toURL().openConnection(proxy.get())
                : address.toURL().openConnection());
    connection.setConnectTimeout(PATIENCE_MILLIS);
    connection.setReadTimeout(PATIENCE_MILLIS);
    try {
      int status = connection.getResponseCode();
      if (status != HttpURLConnection.HTTP_OK) {
        throw new IOException(
            status == HttpURLConnection.HTTP_NOT_FOUND
                ? "the server has no such release"
                : status == HttpURLConnection.HTTP_PROXY_AUTH
                    ? "the proxy asks for a password"
                    : "the server answered with status " + status);
      }
      copy(connection, file, progress);
      // NCI's site answers for a file that it lacks with a page of its own.
      try (InputStream start = Files.newInputStream(file)) {
        if (new String(start.readNBytes(500), UTF_8).matches("(?is).*<(!doctype )?html.*")) {
          throw new IOException("the server has no such release, and sent a web page in its place");
        }
      }
    } catch (UnknownHostException e) {
      throw new IOException(
          "the host " + e.getMessage() + " is not known; behind a proxy, set HTTPS_PROXY", e);
    } finally {
      connection.disconnect();
    }
  }

  private void copy(HttpURLConnection connection, Path file, BiConsumer<Long, Long> progress)
      throws IOException {
    long total = connection.getContentLengthLong();
    long done = 0;
    try (InputStream input = connection.getInputStream();
        OutputStream output = Files.newOutputStream(file)) {
      for (byte[] block = input.readNBytes(1 << 19);
          block.length > 0 && done <= largest;
          block = input.readNBytes(1 << 19)) {
        output.write(block);
        done += block.length;
        progress.accept(done, total);
      }
    }
    if (done < total || done > largest) {
      throw new IOException(
          done > largest ? "the file is larger than any release" : "the connection broke off");
    }
  }

  /** The one that the environment names; without one, Java asks the system. */
  private Optional<Proxy> proxy() throws IOException {
    Function<String, Optional<String>> variable =
        name ->
            Stream.of(name, name.toUpperCase(Locale.ROOT))
                .map(environment::get)
                .filter(value -> value != null && !value.isBlank())
                .findFirst();
    String host = String.valueOf(address.getHost());
    if (Arrays.stream(variable.apply("no_proxy").orElse("").split(","))
        .map(String::strip)
        .anyMatch(
            entry ->
                entry.equals("*")
                    || (!entry.isEmpty()
                        && ("." + host).endsWith("." + entry.replaceFirst("^\\*?\\.", ""))))) {
      return Optional.of(Proxy.NO_PROXY);
    }
    Optional<String> named =
        variable.apply(address.getScheme() + "_proxy").or(() -> variable.apply("all_proxy"));
    if (named.isEmpty()) {
      return Optional.empty();
    }
    Matcher parts =
        Pattern.compile("(?:https?://)?(?:([^:@]*):(.*)@)?([^:/@]+)(?::([0-9]{1,5}))?/?")
            .matcher(named.get().strip());
    if (!parts.matches() || (parts.group(4) != null && Integer.parseInt(parts.group(4)) > 0xffff)) {
      throw new IOException("the proxy in the environment is not of the form http://host:port");
    }
    if (parts.group(1) != null) {
      logIn(
          URLDecoder.decode(parts.group(1), UTF_8),
          URLDecoder.decode(parts.group(2).replace("+", "%2B"), UTF_8));
    }
    return Optional.of(
        new Proxy(
            Proxy.Type.HTTP,
            new InetSocketAddress(
                parts.group(3), parts.group(4) == null ? 80 : Integer.parseInt(parts.group(4)))));
  }

  private static void logIn(String user, String password) {
    System.setProperty("jdk.http.auth.tunneling.disabledSchemes", "");
    Authenticator.setDefault(
        new Authenticator() {
          @Override
          protected @Nullable PasswordAuthentication getPasswordAuthentication() {
            return getRequestorType() == RequestorType.PROXY
                ? new PasswordAuthentication(user, password.toCharArray())
                : null;
          }
        });
  }
}
