package io.seglcd.linux.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.seglcd.api.bus.I2cDevice;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LifecycleTest {
  private final FakeKernel kernel = new FakeKernel(8, FakeKernel.PLAIN);
  private final LinuxTransport transport = kernel.transport();

  private I2cDevice open() throws IOException {
    return transport.open("/dev/i2c-901", 0x3E, "bl55024");
  }

  @Test
  void servesAbsolutePathsWithoutLoadingNativeCode() {
    assertThat(Stream.of("/dev/i2c-1", "/dev/lcd", "simulator:a", "1").filter(transport::serves))
        .containsExactly("/dev/i2c-1", "/dev/lcd");
    assertThat(kernel.loads).isZero();
  }

  @Test
  void openingSendsNothingAndChildProcessesInheritNothing() throws IOException {
    open();

    assertThat(kernel.wire).isEmpty();
    assertThat(kernel.openFlags & 02000003).as("O_CLOEXEC and O_RDWR").isEqualTo(02000002);
  }

  @Test
  void aClosedDescriptorIsNeverUsedAgain() throws IOException {
    I2cDevice device = open();
    device.close();
    device.close();

    assertThatThrownBy(() -> device.write(new byte[1])).hasMessageContaining("closed");
    assertThat(kernel.descriptors).isZero();
    assertThat(kernel.wire).isEmpty();
  }

  @Test
  void closingDuringATransferTakesEffectAfterIt() throws IOException {
    I2cDevice device = open();
    kernel.duringTransfer =
        () -> {
          device.close();
          assertThat(kernel.descriptors).isOne();
        };

    device.write(new byte[1]);

    assertThat(kernel.descriptors).isZero();
  }
}
