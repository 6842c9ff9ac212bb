package io.seglcd.kura.internal;

import io.seglcd.settings.Settings;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.AttributeType;
import org.osgi.service.metatype.annotations.Icon;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.metatype.annotations.Option;

/**
 * The form in Kura's console, in the order shown. It only describes: Kura passes on values of any
 * type, so {@link Settings} reads them from the map. Kura sorts each list by its labels.
 */
@ObjectClassDefinition(
    id = DisplayComponent.PID,
    name = "SegLCD display",
    description =
        "Shows MQTT messages on a segment LCD. Choose the chip and its bus, paste the pin table, and name a broker. Changes apply at once. A bad setting is refused whole, with the reason in the log and on the error topic, and the last good ones keep running.",
    icon = @Icon(resource = "OSGI-INF/seglcd.png", size = 32))
@interface DisplayForm {
  @AttributeDefinition(
      name = "Chip",
      description =
          "The LCD driver chip, as printed on it. They all answer alike on the bus, so it cannot be detected.",
      options = {
        @Option(label = "AiP16C23, 48 pins", value = "aip16c23-48"),
        @Option(label = "AiP16C23, 64 pins", value = "aip16c23"),
        @Option(label = "BL55024", value = "bl55024"),
        @Option(label = "BL55028", value = "bl55028"),
        @Option(label = "BU97950", value = "bu97950"),
        @Option(label = "CN90C8S35", value = "cn90c8s35"),
        @Option(label = "HT16C21", value = "ht16c21"),
        @Option(label = "HT16C23", value = "ht16c23"),
        @Option(label = "PCF85176", value = "pcf85176"),
        @Option(label = "PCF8566", value = "pcf8566"),
        @Option(label = "PCF8576", value = "pcf8576"),
        @Option(label = "SSP97950", value = "ssp97950"),
        @Option(label = "TX97950", value = "tx97950")
      })
  String chip() default "cn90c8s35";

  @AttributeDefinition(
      name = "I2C bus",
      description =
          "The bus's device file or just its number. With simulator, no hardware is touched. Example: /dev/i2c-1")
  String bus() default "simulator";

  @AttributeDefinition(
      name = "Built-in glass",
      description = "Used while the pin table below is empty.",
      options = {
        @Option(label = "Demo meter", value = "demo"),
        @Option(label = "Good Display GDC04212", value = "gdc04212"),
        @Option(label = "Meter with 4 + 6 digits", value = "meter-4-6"),
        @Option(label = "NXP PCA8561 board, 14 segments", value = "pca8561"),
        @Option(label = "Tuya TH03 thermometer", value = "th03")
      })
  String glass() default "demo";

  @AttributeDefinition(
      name = "Pin table",
      required = false,
      description =
          "Paste the vendor's table: a header that starts with PIN or SEG, then a row for each COM. 3A is segment a of digit 3, 3P the point after it, and any other name a symbol. Example row: COM0, 1F, 1A, 2F, 2A|TextArea")
  String glass_pins() default "";

  @AttributeDefinition(
      name = "Layout",
      required = false,
      description =
          "YAML that names the fields and, if it is not in order, the wiring. Without it all digits form the field main, and each symbol is an icon. Example: fields: {value: {digits: [1, 2, 3, 4]}, link: {icon: T1}}|TextArea")
  String glass_layout() default "";

  @AttributeDefinition(
      name = "Broker URL",
      required = false,
      description =
          "The MQTT broker to connect to, with tcp, ssl, ws or wss. Leave it empty to use a cloud endpoint instead. Example: tcp://192.168.1.10:1883")
  String mqtt_url() default "";

  @AttributeDefinition(
      name = "Cloud endpoint",
      required = false,
      description =
          "One of Kura's own connections, used while the broker URL is empty. It must be a raw MQTT connection; for Kapua or Everyware Cloud, pick a cloud subscriber instead. Example: (kura.service.pid=plant-broker)")
  String CloudEndpoint_target() default Settings.NO_TARGET;

  @AttributeDefinition(
      name = "Base topic",
      description =
          "A value sent to BASE/FIELD/set shows on that field, and BASE/state tells what is showing. {host} is the gateway's name and {name} this display's. Example: plant/boiler/lcd")
  String mqtt_topic() default "seglcd/{host}/{name}";

  @AttributeDefinition(
      name = "Mappings",
      required = false,
      description =
          "YAML list that shows values which are already on the broker. Give each a stale time, so that a dead sensor shows dashes. Example: - {topic: plant/boiler, path: /temp, field: value, decimals: 1, stale: 60s}|TextArea")
  String mappings() default "";

  @AttributeDefinition(
      name = "Stale after (seconds)",
      min = "0",
      description =
          "A number or text with no stale time of its own turns to dashes after this long without news. 0 is never.")
  int stale_seconds() default 0;

  @AttributeDefinition(
      name = "Contrast",
      min = "0",
      max = "100",
      description =
          "From 0 to 100, over the voltages that the chip allows, until a message says otherwise. Lower it if unlit segments show.")
  int contrast() default 100;

  @AttributeDefinition(
      name = "Blink",
      description = "Blinks the whole glass, until a message says otherwise.",
      options = {
        @Option(label = "0.5 Hz", value = "0.5"),
        @Option(label = "1 Hz", value = "1"),
        @Option(label = "2 Hz", value = "2"),
        @Option(label = "Off", value = "off")
      })
  String blink() default "off";

  @AttributeDefinition(
      name = "Page time (seconds)",
      min = "1",
      description = "How long each page of the mappings shows.")
  int page_seconds() default 5;

  @AttributeDefinition(
      name = "When stopped",
      description =
          "The chip holds its last picture for as long as it has power, and a frozen reading looks valid.",
      options = {
        @Option(label = "Dashes", value = "dashes"),
        @Option(label = "Go blank", value = "blank"),
        @Option(label = "Keep the last picture", value = "keep")
      })
  String on_stop() default "dashes";

  @AttributeDefinition(
      name = "Broker user name",
      required = false,
      description = "Leave empty if the broker needs none. Example: boiler-lcd")
  String mqtt_username() default "";

  @AttributeDefinition(
      name = "Broker password",
      required = false,
      type = AttributeType.PASSWORD,
      description = "Kura stores it encrypted. Use an ssl or wss URL to protect it on the network.")
  String mqtt_password();

  @AttributeDefinition(
      name = "MQTT client id",
      required = false,
      description =
          "Leave empty for one that is unique to this gateway and display. Example: lcd-{host}-{name}")
  String mqtt_client_id() default "";

  @AttributeDefinition(
      name = "MQTT QoS",
      description = "For subscriptions and for what the display publishes.",
      options = {
        @Option(label = "0: at most once", value = "0"),
        @Option(label = "1: at least once", value = "1"),
        @Option(label = "2: exactly once", value = "2")
      })
  int mqtt_qos() default 1;

  @AttributeDefinition(
      name = "Cloud subscriber",
      required = false,
      description =
          "Also take messages from one of Kura's subscribers. A metric shows on the field of its name, and mappings match the application topic. Example: (kura.service.pid=boiler-values)")
  String CloudSubscriber_target() default Settings.NO_TARGET;

  @AttributeDefinition(
      name = "Home Assistant",
      description =
          "Announce the display through MQTT discovery, with an entity for each field, contrast, blink and power.")
  boolean homeassistant() default false;

  @AttributeDefinition(
      name = "I2C address",
      required = false,
      description = "The 7-bit address. Leave empty for the chip's own. Example: 0x3E")
  String address() default "";

  @AttributeDefinition(
      name = "LCD supply (volts)",
      description =
          "The voltage at the chip's VLCD pin. It decides which contrast steps are allowed. Example: 5")
  String vlcd() default "3.3";

  @AttributeDefinition(
      name = "Duty",
      description =
          "From the glass's drawing. Automatic takes the lowest duty that has enough COM lines.",
      options = {
        @Option(label = "(automatic)", value = "auto"),
        @Option(label = "1/2", value = "1/2"),
        @Option(label = "1/3", value = "1/3"),
        @Option(label = "1/4", value = "1/4"),
        @Option(label = "1/8", value = "1/8"),
        @Option(label = "Static", value = "static")
      })
  String duty() default "auto";

  @AttributeDefinition(
      name = "Bias",
      description = "From the glass's drawing. Automatic suits the duty.",
      options = {
        @Option(label = "(automatic)", value = "auto"),
        @Option(label = "1/2", value = "1/2"),
        @Option(label = "1/3", value = "1/3"),
        @Option(label = "1/4", value = "1/4")
      })
  String bias() default "auto";

  @AttributeDefinition(
      name = "Frame rate",
      description =
          "A lower rate saves power but may flicker. A rate that the chip lacks is refused, with those that it has.",
      options = {
        @Option(label = "(automatic)", value = "auto"),
        @Option(label = "160 Hz", value = "160"),
        @Option(label = "50 Hz", value = "50"),
        @Option(label = "60 Hz", value = "60"),
        @Option(label = "64 Hz", value = "64"),
        @Option(label = "70 Hz", value = "70"),
        @Option(label = "80 Hz", value = "80")
      })
  String frame_rate() default "auto";

  @AttributeDefinition(
      name = "Inversion",
      description = "For the 97950 family and CN90C8S35. Frame inversion draws less current.",
      options = {
        @Option(label = "(automatic)", value = "auto"),
        @Option(label = "Frame", value = "frame"),
        @Option(label = "Line", value = "line")
      })
  String inversion() default "auto";

  @AttributeDefinition(
      name = "Power mode",
      description =
          "Trades current for picture quality. On the BL55024 family, saving needs a bus clock below 21 kHz.",
      options = {
        @Option(label = "(automatic)", value = "auto"),
        @Option(label = "High (CN90C8S35, BU97950)", value = "high"),
        @Option(label = "Normal", value = "normal"),
        @Option(label = "Save (BL55024 family)", value = "save"),
        @Option(label = "Save 1, least current (CN90C8S35, BU97950)", value = "save1"),
        @Option(label = "Save 2 (CN90C8S35, BU97950)", value = "save2")
      })
  String power_mode() default "auto";

  @AttributeDefinition(
      name = "VLCD wiring",
      description =
          "For the AiP16C23 family: how the board wires the VLCD pin. Contrast works only where the chip makes the voltage itself.",
      options = {
        @Option(label = "(automatic)", value = "auto"),
        @Option(label = "Internal, pin unused", value = "internal"),
        @Option(label = "Internal, put out on the pin", value = "pin-output"),
        @Option(label = "Pin through a resistor", value = "resistor"),
        @Option(label = "Pin tied to a supply", value = "pin"),
        @Option(label = "VDD, pin unused", value = "vdd")
      })
  String vlcd_source() default "auto";

  @AttributeDefinition(
      name = "Refresh (seconds)",
      min = "0",
      description =
          "How often settings and picture are checked or sent again, which heals a chip that has lost power. 0 is never.")
  int refresh_seconds() default 10;
}
