package io.seglcd.cli.file;

import io.seglcd.api.Refusal;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Notices that a file was saved by reading it again. That works alike for editors that rename, for
 * links that are swapped and for network drives.
 */
public final class FileWatch {
  /** The file's text, or why there is none. */
  private record Look(String text, String failure) {}

  private final Path path;
  private final boolean rereadable;
  private Look settled;
  private Look latest;

  public FileWatch(Path path) {
    this.path = path;
    rereadable = Files.isRegularFile(path);
    settled = look();
    latest = settled;
  }

  public Path path() {
    return path;
  }

  /**
   * Looks at the file. A change counts once two looks in a row agree, so that an editor has time to
   * finish writing.
   */
  public boolean wasSaved() {
    if (!rereadable) {
      return false;
    }
    Look before = latest;
    latest = look();
    if (!latest.equals(before) || latest.equals(settled)) {
      return false;
    }
    settled = latest;
    return true;
  }

  /** The text as last saved, or a refusal if it could not be read. */
  public String content() {
    if (!settled.failure().isEmpty()) {
      throw new Refusal(settled.failure());
    }
    return settled.text();
  }

  private Look look() {
    try {
      return new Look(TextFile.read(path), "");
    } catch (Refusal refusal) {
      return new Look("", refusal.reason());
    }
  }
}
