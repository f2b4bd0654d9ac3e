package tactus.librti.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.exceptions.InvalidLocalSettingsDesignator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        " | | localhost:15164",
        "'' | far:1 | far:1",
        "rti.example | far:1 | rti.example:15164",
        "' rti:99 ' | | rti:99",
        "::1 | | [::1]:15164",
        "[::1] | | [::1]:15164",
        "[fe80::1%eth0]:7 | | [fe80::1%eth0]:7",
        "crcAddress=a:2 | | a:2",
        "TLS://a | | tls://a:15165",
        "ws://a:8/ | | ws://a:8",
        "WSS://[::1] | | wss://[::1]:443",
        "FedPro.connect.protocol=websocket | far | ws://far:80",
        "FedPro.connect.protocol=WebSocketSecure,crcAddress=a:2 | | wss://a:2",
        "tls=true | far | tls://far:15165",
        "'crcHost = a\r\nCRCPORT=3\r\n' | | a:3",
        "crcPort=3,crcHost=a | | a:3",
        "crcPort=3 | far:1 | localhost:3",
        "portico.logdir=/tmp | crcHost=far | far:15164",
        "FedPro.connect.hostname=a,FedPro.connect.port=4 | | a:4"
      })
  void findsTheAddress(String settings, String variable, String address) throws Exception {
    assertThat(Settings.parse(settings, variable).address()).isEqualTo(address);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a:",
        "a:0",
        "a:65536",
        "a:x",
        ":5",
        "crcHost=",
        "two words",
        "extensions=maybe",
        "tcp://a:1",
        "ws://a:1/path",
        "netty=maybe",
        "linkTimeout=0"
      })
  void quotesTheEntryThatIsWrong(String entry) {
    assertThatThrownBy(() -> Settings.parse("x=y," + entry, null))
        .isInstanceOf(InvalidLocalSettingsDesignator.class)
        .hasMessageContaining("'" + entry + "'");
    assertThatThrownBy(() -> Settings.parse("", entry)).hasMessageContaining("TACTUS_RTI");
  }
}
