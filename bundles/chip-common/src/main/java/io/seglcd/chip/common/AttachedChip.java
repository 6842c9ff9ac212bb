package io.seglcd.chip.common;

import io.seglcd.api.chip.Chip;
import io.seglcd.api.chip.Picture;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a chip gets a whole load and when only a difference. A chip can lose power unnoticed
 * and come back with random RAM, so only a whole load may switch it on.
 */
final class AttachedChip implements Chip {
  private final Controller controller;
  private final ReadBack readBack;
  private @Nullable Picture shown;

  AttachedChip(Controller controller) {
    this.controller = controller;
    this.readBack = new ReadBack(controller);
  }

  @Override
  public void show(Picture picture) throws IOException {
    Picture before = shown;
    if (before == null) {
      controller.takeOver();
      load(picture);
      readBack.test();
    } else if (before.power() && picture.power()) {
      controller.update(before, picture);
    } else if (picture.power()) {
      load(picture);
    } else if (before.power()) {
      controller.sleep();
    }
    shown = picture;
  }

  /** Always rewrites everything: reads only tell whether that was a repair. */
  @Override
  public boolean refresh() throws IOException {
    Picture picture = shown;
    if (picture == null) {
      return false;
    }
    controller.prepareRam();
    boolean trusted = readBack.isTrusted();
    boolean damaged = trusted && readBack.findsDamage();
    controller.reload(picture);
    if (!trusted) {
      readBack.test();
    }
    return damaged;
  }

  private void load(Picture picture) throws IOException {
    controller.prepareRam();
    controller.load(picture);
  }
}
