package tactus.core.fom;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static tactus.core.fom.Modules.fixture;
import static tactus.core.fom.Modules.merge;
import static tactus.core.fom.Modules.objects;
import static tactus.core.fom.Modules.text;
import static tactus.core.fom.Modules.unreadable;
import static tactus.core.fom.Modules.xml;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tactus.core.exception.ServiceException;
import tactus.core.fedpro.ResignAction;
import tactus.core.model.Attribute;
import tactus.core.model.Dimension;
import tactus.core.model.InteractionClass;
import tactus.core.model.ModelTables;
import tactus.core.model.ObjectClass;
import tactus.core.model.ObjectModel;
import tactus.core.model.Order;
import tactus.core.model.Parameter;
import tactus.core.model.Switch;
import tactus.core.model.Transportation;

class FormatsTest {
  @ParameterizedTest
  @MethodSource("tactus.core.fom.Modules#harbours")
  void everyFormatGivesTheSameClasses(ModuleSource module) {
    Fdd fdd = merge(module);
    ObjectModel model = fdd.model();
    Set<Integer> chart =
        Set.of(model.dimension("Berth").handle(), model.dimension("Channel").handle());
    ObjectClass ferry = model.objectClass("HLAobjectRoot.Vessel.Färja");
    InteractionClass horn = model.interactionClass("HLAinteractionRoot.Signal.Horn");

    assertThat(fdd.warnings()).isEmpty();
    assertThat(fdd.declaredClasses()).hasSize(6);
    assertThat(ferry.attributes())
        .extracting(Attribute::name)
        .containsExactly("HLAprivilegeToDeleteObject", "Position", "Passengers");
    assertThat(ferry.attribute("Position"))
        .extracting(Attribute::order, Attribute::transportation, Attribute::dimensions)
        .containsExactly(Order.RECEIVE, Transportation.BEST_EFFORT, chart);
    assertThat(ferry.attribute("Passengers"))
        .extracting(Attribute::order, Attribute::transportation)
        .containsExactly(Order.TIMESTAMP, Transportation.RELIABLE);
    assertThat(ferry.dimensions()).isEqualTo(chart);
    assertThat(horn.parameters()).extracting(Parameter::name).containsExactly("Sender", "Blasts");
    assertThat(List.of(horn.order(), horn.transportation(), horn.dimensions()))
        .isEqualTo(List.of(Order.TIMESTAMP, Transportation.BEST_EFFORT, chart));
    assertThat(horn.parent().order()).isEqualTo(Order.RECEIVE);
    assertThat(horn.parent().dimensions()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("tactus.core.fom.Modules#harbours")
  void readsAFileHoweverItWasSaved(ModuleSource module) {
    ModelTables clean = merge(module).model().tables();
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      for (String start : List.of("", "\uFEFF", "\n  ")) {
        for (String lineEnd : List.of("\r\n", "\r")) {
          String text = start + module.text().strip().replace("\n", lineEnd);
          var saved = new ModuleSource("saved", text.getBytes(Charset.forName(charset)));
          assertThat(merge(saved).model().tables()).as(charset).isEqualTo(clean);
          assertThat(saved.text()).isEqualTo(text.replace("\uFEFF", ""));
        }
      }
    }
    Fdd latin = merge(new ModuleSource("latin", module.text().getBytes(ISO_8859_1)));
    assertThat(latin.model().tables()).isEqualTo(clean);
    assertThat(latin.warnings()).singleElement().asString().contains("Windows-1252");
  }

  @ParameterizedTest
  @CsvSource({"ISO-8859-1, Färja", "windows-1251, Паром", "ISO-8859-2, Łódź"})
  void followsADeclaredEncodingUnlessTheFileWasSavedAgainAsUtf8(String charset, String name) {
    String text =
        "<?xml version='1.0' encoding='%s'?>".formatted(charset)
            + objects("", "<objectClass name='" + name + "'/>").text();
    for (Charset actual : List.of(Charset.forName(charset), UTF_8)) {
      Fdd fdd = merge(new ModuleSource("a.xml", text.getBytes(actual)));
      assertThat(fdd.model().objectClass(name)).isNotNull();
      assertThat(fdd.warnings()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "http://www.sisostds.org/schemas/IEEE1516-2010"})
  void acceptsOtherNamespaces(String namespace) {
    ModuleSource usual = fixture("harbour-2010.xml");
    String other = usual.text().replace("http://standards.ieee.org/IEEE1516-2010", namespace);
    assertThat(merge(text("a", other)).model().tables()).isEqualTo(merge(usual).model().tables());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<objectModel/>",
        "<!-- <?xml was here --><objectModel><objects/><interactions/><switches/></objectModel>",
        "(FED (Federation F) (objects) (interactions))",
        "(fed)\0"
      })
  void anySectionMayBeMissingOrEmpty(String text) {
    Fdd fdd = merge(text("a", text));
    assertThat(fdd.declaredClasses()).containsOnly("HLAobjectRoot", "HLAinteractionRoot");
    assertThat(fdd.warnings()).isEmpty();
  }

  @Test
  void oneStrayByteLeavesTheRestOfAUtf8FileAlone() {
    byte[] bytes =
        text("m", "\uFEFF(FED (objects (class ObjectRoot (class Färja)))\n) ;; it's").content();
    bytes[bytes.length - 2] = (byte) 0x92;
    Fdd fdd = merge(new ModuleSource("m", bytes));
    assertThat(fdd.model().objectClass("Färja")).isNotNull();
    assertThat(fdd.warnings()).singleElement().asString().startsWith("m:2: ");
  }

  @Test
  void readsSettings() {
    ObjectModel model = merge(fixture("harbour-2010.xml")).model();
    assertThat(model.tables().enabledSwitches()).containsOnly(Switch.AUTO_PROVIDE);
    assertThat(model.automaticResignAction()).isEqualTo(ResignAction.DELETE_OBJECTS);
    assertThat(model.updateRate("Slow")).isEqualTo(0.5);
    assertThat(model.transportation("Flare")).isEqualTo(new Transportation(3, "Flare", false));
    assertThat(model.dimension("Channel").excludedByDefault()).isTrue();
    assertThat(merge(fixture("harbour-2000.xml")).model().tables().enabledSwitches())
        .containsOnly(Switch.AUTO_PROVIDE);
  }

  @Test
  void readsEverySwitchAndResignAction() {
    for (Switch which : Switch.values()) {
      String tag = which.name().replace("_", "");
      assertThat(switches("<" + tag + " isEnabled='true'/>").tables().enabledSwitches())
          .containsOnly(which);
    }
    for (int number = 0; number <= ResignAction.NO_ACTION_VALUE; number++) {
      ResignAction action = ResignAction.forNumber(number);
      assertThat(
              switches("<automaticResignAction resignAction='" + action + "'/>")
                  .automaticResignAction())
          .isEqualTo(action);
    }
    assertThat(switches("").automaticResignAction())
        .isEqualTo(ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST);
  }

  private static ObjectModel switches(String entries) {
    return merge(xml("a", "<switches>" + entries + "</switches>")).model();
  }

  @ParameterizedTest
  @CsvSource({
    "25, [0), 25, 0, 1, 0",
    "25, 7, 25, 7, 8, 0",
    "25, [2 .. 9), 25, 2, 9, 0",
    "25, [2..9], 25, 2, 10, 0",
    "25, [2..99), 25, 2, 25, 0",
    "25, [9..2), 25, 0, 25, 1",
    "25, everywhere, 25, 0, 25, 1",
    "NA, '', 2147483647, 0, 2147483647, 0",
    "9223372036854775807, '', 4294967295, 0, 4294967295, 1"
  })
  void readsBoundsAndDefaultRanges(
      String stated, String value, long bound, long lower, long upper, int warnings) {
    String row = "<dimension name='D' upperBound='%s' value='%s'/>".formatted(stated, value);
    Fdd fdd = merge(xml("a", "<dimensions>" + row + "</dimensions>"));
    Dimension dimension = fdd.model().dimension("D");
    assertThat(dimension)
        .isEqualTo(new Dimension(dimension.handle(), "D", bound, lower, upper, false));
    assertThat(fdd.warnings()).hasSize(warnings);
  }

  @Test
  void qualifiesADimensionThatTwoSpacesName() {
    String fed =
        """
        (FED (spaces (space Air (dimension X) (dimension Height)) (space Sea (dimension X)))
          (objects (class ObjectRoot (class Ship (attribute At reliable receive Sea)))))
        """;
    ObjectModel model = merge(text("a.fed", fed)).model();
    assertThat(model.dimensions()).extracting(Dimension::name).endsWith("Air.X", "Height", "Sea.X");
    assertThat(model.objectClass("Ship").dimensions())
        .containsOnly(model.dimension("Sea.X").handle());
  }

  @Test
  void neverOpensADtdOrAnEntity(@TempDir Path folder) throws IOException {
    Path dtd = Files.writeString(folder.resolve("hla.dtd"), "<!not a DTD");
    Path name = Files.writeString(folder.resolve("name.txt"), "Secret");
    String model = objects("", "<objectClass><name>A%s</name></objectClass>").text();
    String external = "<!DOCTYPE objectModel SYSTEM '" + dtd.toUri() + "'>";
    String parameter = "<!DOCTYPE objectModel [<!ENTITY % p SYSTEM '" + dtd.toUri() + "'> %p;]>";
    String entity = "<!DOCTYPE objectModel [<!ENTITY e SYSTEM '" + name.toUri() + "'>]>";

    for (String doctype : List.of(external, parameter, entity)) {
      assertThat(merge(text("a", doctype + model.formatted(""))).model().objectClass("A"))
          .isNotNull();
      assertThat(unreadable(text("a", doctype + model.formatted("&e;"))))
          .startsWith("a:2: ")
          .contains("entity");
    }
  }

  static Stream<Arguments> faults() {
    String fed = "(FED (objects (class ObjectRoot\n%s)))";
    return Stream.of(
        arguments(text("m", " \n"), "m:1: the module is empty"),
        arguments(text("m", "\nname,order"), "m:2: this is neither an XML object model nor"),
        arguments(text("m", "PK\3\4"), "m:1: this is a ZIP archive"),
        arguments(
            text("m", "%PDF-1.7"),
            "m:1: this is neither an XML object model nor a .fed file: it is a PDF document"),
        arguments(text("m", "<project/>"), "m:1: this is not an HLA object model"),
        arguments(text("m", "<objectModel/>\n<more/>"), "m:2: the XML is not well formed"),
        arguments(xml("m", "<objects>\n</object>"), "m:3: the XML is not well formed"),
        arguments(objects("m", "\n<objectClass\n\n/>"), "m:3: this object class has no name"),
        arguments(objects("m", "<objectClass name='A.B'/>"), "m:2: object class name \"A.B\""),
        arguments(objects("m", "<attribute name='a&#x9B;'/>"), "m:2: attribute name \"a?\" holds"),
        arguments(
            objects("m", "<attribute name='a'>\n<order>Soon</order></attribute>"),
            "m:3: order is \"Soon\"; it must be Receive or TimeStamp"),
        arguments(
            objects("m", "<attribute name='a' dimensions='D'/>"),
            "m:2: attribute HLAobjectRoot.a uses the dimension \"D\", which no module defines"),
        arguments(
            objects("m", "<attribute name='a' transportation='T'/>"),
            "m:2: attribute HLAobjectRoot.a uses the transportation \"T\""),
        arguments(
            objects("m", "<directedInteraction name='I'/>"),
            "m:2: object class HLAobjectRoot uses the directed interaction"),
        arguments(xml("m", "<switches autoProvide='maybe'/>"), "m:2: autoProvide is \"maybe\""),
        arguments(
            xml("m", "<dimensions><dimension name='D' upperBound='0'/></dimensions>"),
            "m:2: upperBound is \"0\""),
        arguments(
            xml("m", "<updateRates><updateRate name='R' rate='1,5'/></updateRates>"),
            "m:2: rate is \"1,5\""),
        arguments(text("m", ";; nothing"), "m:1: a .fed file must start with \"(FED\""),
        arguments(text("m", "(FED\r\n(objects"), "m:2: the bracket before \"objects\" is never"),
        arguments(text("m", "(FED)\n)"), "m:2: there is more after the bracket"),
        arguments(text("m", fed.formatted("(class)")), "m:2: this \"class\" has no name"),
        arguments(text("m", fed.formatted("(class \"A)")), "m:2: a quotation mark is never"),
        arguments(text("m", fed.formatted("(interactions)")), "m:2: \"interactions\" cannot stand"),
        arguments(text("m", fed.formatted("(clas A (class B))")), "m:2: \"class\" cannot stand"),
        arguments(
            text("m", fed.formatted("(attribute a reliable receive S)")),
            "m:2: space \"S\" is not defined"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void namesTheFileLineAndCauseOfAFault(ModuleSource module, String start) {
    assertThat(unreadable(module)).startsWith(start).doesNotContain("\n");
  }

  @Test
  void warnsOfWhatItPassesOver() {
    assertThat(merge(objects("m", "<attribute name='a'>\n<ordre/></attribute>")).warnings())
        .containsExactly("m:3: \"ordre\" is not a standard part of \"attribute\", and is ignored");
    assertThat(merge(text("m", "(FED (objects (class ObjectRoot\n(atribute a))))")).warnings())
        .containsExactly("m:2: \"atribute\" is not a standard part of \"class\", and is ignored");
    assertThat(merge(xml("m", "<object><a/></object><switches auto='Enabled'/>")).warnings())
        .hasSize(2);
  }

  @Test
  void putsAClassWithoutARootUnderTheRoot() {
    Fdd fdd = merge(xml("m", "<objects><objectClass name='Buoy'/></objects>"));
    assertThat(fdd.model().objectClass("Buoy").name()).isEqualTo("HLAobjectRoot.Buoy");
    assertThat(fdd.warnings()).singleElement().asString().contains("outside HLAobjectRoot");
  }

  @ParameterizedTest
  @MethodSource("tactus.core.fom.Modules#harbours")
  void aDamagedFileOpensOrIsRefusedWithItsPlace(ModuleSource module) {
    var random = new Random(1516);
    for (int round = 0; round < 300; round++) {
      byte[] bytes = module.content();
      for (int left = 1 + random.nextInt(2); left > 0; left--) {
        bytes[random.nextInt(bytes.length)] =
            random.nextBoolean() ? (byte) random.nextInt() : bytes[random.nextInt(bytes.length)];
      }
      Fdd fdd;
      try {
        fdd = merge(new ModuleSource("m", bytes));
      } catch (ServiceException refused) {
        assertThat(refused.details()).as("round %d", round).matches("(?s)m:\\d+: .*");
        continue;
      }
      assertThat(merge(text("merged", fdd.toXml())).model().tables())
          .as("round %d", round)
          .isEqualTo(fdd.model().tables());
    }
  }
}
