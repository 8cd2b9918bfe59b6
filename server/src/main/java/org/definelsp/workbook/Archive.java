package org.definelsp.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.definelsp.table.WorkbookParts;
import org.definelsp.table.WorkbookReader;

/** The zip of an xlsx, in memory. */
final class Archive {
  private static final int LARGEST_PART = 64 << 20;
  final byte[] bytes;
  final Map<String, WorkbookParts.Content> contents = new LinkedHashMap<>();
  private final ZipFile zip;

  Archive(byte[] bytes) throws IOException {
    this.bytes = bytes;
    try {
      this.zip =
          ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get();
    } catch (IOException e) {
      throw new IOException(WorkbookReader.DAMAGED, e);
    }
    for (ZipArchiveEntry entry : entries()) {
      contents.putIfAbsent(entry.getName(), () -> zip.getInputStream(entry));
    }
  }

  private List<ZipArchiveEntry> entries() {
    return Collections.list(zip.getEntriesInPhysicalOrder());
  }

  /** By its name as the zip spells it. */
  byte[] read(String name) throws IOException {
    try (InputStream input = Objects.requireNonNull(contents.get(name)).open()) {
      byte[] content = input.readNBytes(LARGEST_PART + 1);
      if (content.length > LARGEST_PART) {
        throw new IOException(
            "its part " + name + " is larger than " + (LARGEST_PART >> 20) + " MB");
      }
      return content;
    }
  }

  /** The other parts are copied as they are packed. */
  byte[] with(Map<String, byte[]> changed, Set<String> removed) throws IOException {
    SeekableInMemoryByteChannel written = new SeekableInMemoryByteChannel();
    try (ZipArchiveOutputStream out = new ZipArchiveOutputStream(written)) {
      for (ZipArchiveEntry entry : entries()) {
        byte[] content = changed.get(entry.getName());
        if (content != null) {
          ZipArchiveEntry fresh = new ZipArchiveEntry(entry.getName());
          fresh.setTime(entry.getTime());
          fresh.setSize(content.length);
          out.putArchiveEntry(fresh);
          out.write(content);
          out.closeArchiveEntry();
        } else if (!removed.contains(entry.getName())) {
          out.addRawArchiveEntry(entry, zip.getRawInputStream(entry));
        }
      }
      out.finish();
      return Arrays.copyOf(written.array(), (int) written.size());
    }
  }
}
