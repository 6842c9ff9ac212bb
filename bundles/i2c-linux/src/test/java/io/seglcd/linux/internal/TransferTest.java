package io.seglcd.linux.internal;

import static io.seglcd.linux.internal.FakeKernel.I801;
import static io.seglcd.linux.internal.FakeKernel.NO_BLOCKS;
import static io.seglcd.linux.internal.FakeKernel.PLAIN;
import static io.seglcd.linux.internal.FakeKernel.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.seglcd.api.bus.I2cDevice;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TransferTest {
  static Stream<Arguments> adapters() {
    return Stream.of(4, 8)
        .flatMap(size -> Stream.of(PLAIN, I801, NO_BLOCKS).map(kind -> Arguments.of(size, kind)));
  }

  /** All that our chips need, and the longest. */
  private static int[] lengthsUpTo(int longest) {
    return IntStream.rangeClosed(1, longest).filter(n -> n <= 54 || n == longest).toArray();
  }

  private static String counting(int first, int length) {
    return IntStream.range(first, first + length)
        .mapToObj(value -> "%02x".formatted(value & 0xFF))
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @MethodSource("adapters")
  void writesReachTheWireUnchanged(int pointerBytes, long kind) throws IOException {
    var kernel = new FakeKernel(pointerBytes, kind);
    I2cDevice device = kernel.device();
    for (int length : lengthsUpTo(device.maxWrite())) {
      device.write(bytes(counting(0xF2, length)));
      assertThat(kernel.wire).containsExactly("3e W " + counting(0xF2, length));
      kernel.wire.clear();
    }
  }

  @ParameterizedTest
  @MethodSource("adapters")
  void readsFollowARepeatedStart(int pointerBytes, long kind) throws IOException {
    var kernel = new FakeKernel(pointerBytes, kind);
    I2cDevice device = kernel.device();
    for (int length : lengthsUpTo(device.maxRead(1))) {
      String answer = counting(0xC0, length);
      assertThat(device.writeThenRead(bytes("a3"), length)).isEqualTo(bytes(answer));
      assertThat(kernel.wire).last().isEqualTo("3e W a3, 3e R " + answer);
    }
    assertThat(device.readByte()).isEqualTo((byte) 0xC0);
    assertThat(kernel.wire).last().isEqualTo("3e R c0");
  }

  @ParameterizedTest
  @CsvSource({
    "0x0EFF0009, 1000, 1000, 1000",
    "0x0F7F0008, 32, 32, 0",
    "0x037F0000, 3, 2, 0",
    "0x001F0000, 2, 1, 0",
    "0x08540000, 32, 0, 0"
  })
  void limitsFollowTheAdaptersFunctions(long functions, int write, int afterOne, int afterTwo)
      throws IOException {
    var kernel = new FakeKernel(8, functions);
    I2cDevice device = kernel.device();

    assertThat(List.of(device.maxWrite(), device.maxRead(1), device.maxRead(2)))
        .containsExactly(write, afterOne, afterTwo);
    assertThatThrownBy(() -> device.write(new byte[write + 1])).isInstanceOf(IOException.class);
    assertThatThrownBy(() -> device.writeThenRead(new byte[2], afterTwo + 1))
        .isInstanceOf(IOException.class);
    assertThat(kernel.wire).isEmpty();
  }

  @Test
  void anOperationThatTheAdapterLacksIsNamed() throws IOException {
    I2cDevice blocksOnly = new FakeKernel(8, 0x0C00_0000).device();

    assertThatThrownBy(() -> blocksOnly.write(bytes("f2")))
        .hasMessageContaining("cannot make a write of length 1; use another adapter");
    assertThatThrownBy(blocksOnly::readByte).hasMessageContaining("cannot read a lone byte");
    assertThat(blocksOnly.maxWrite()).isEqualTo(32);
  }

  @Test
  void aCapIsFoundInAFewTriesAndRememberedForThatBus() throws IOException {
    var kernel = new FakeKernel(8, PLAIN);
    kernel.cap = 16;
    LinuxTransport transport = kernel.transport();
    try (I2cDevice device = transport.open("/dev/i2c-901", 0x3E, "aip16c23")) {
      assertThatThrownBy(() -> device.write(new byte[54])).hasMessageContaining("kept to 32 bytes");
      assertThatThrownBy(() -> device.write(new byte[32])).hasMessageContaining("kept to 16 bytes");
      assertThatThrownBy(() -> device.writeThenRead(new byte[2], 28))
          .isInstanceOf(IOException.class);
    }

    I2cDevice again = transport.open("/dev/i2c-901", 0x38, "ht16c21");
    again.write(new byte[again.maxWrite()]);
    assertThat(again.maxWrite()).isEqualTo(16);
    assertThat(again.maxRead(2)).isEqualTo(16);
    assertThat(transport.open("/dev/i2c-902", 0x3E, "aip16c23").maxWrite()).isEqualTo(1000);
  }

  @Test
  void anAdapterThatRefusesEverythingIsNotShrunkToNothing() throws IOException {
    var kernel = new FakeKernel(8, PLAIN);
    kernel.cap = 0;
    I2cDevice device = kernel.device();

    assertThatThrownBy(() -> device.write(new byte[4])).hasMessageContaining("kept to 3 bytes");
    assertThatThrownBy(() -> device.write(new byte[3])).hasMessageContaining("another adapter");
    assertThatThrownBy(() -> device.writeThenRead(new byte[1], 1)).isInstanceOf(IOException.class);
    assertThat(device.maxWrite()).isEqualTo(3);
    assertThat(device.maxRead(1)).isZero();
  }

  @ParameterizedTest
  @ValueSource(longs = {PLAIN, I801})
  void signalsAndLostArbitrationAreTriedAgain(long kind) throws IOException {
    var kernel = new FakeKernel(8, kind);
    kernel.openResults.add(-4);
    kernel.transferResults.addAll(List.of(-11, -4, -11));

    kernel.device().write(bytes("e0 00 b5 9f"));

    assertThat(kernel.wire).containsExactly("3e W e0 00 b5 9f");
  }
}
