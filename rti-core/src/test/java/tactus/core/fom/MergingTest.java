package tactus.core.fom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static tactus.core.exception.ExceptionName.DESIGNATOR_IS_HLA_STANDARD_MIM;
import static tactus.core.exception.ExceptionName.ERROR_READING_MIM;
import static tactus.core.exception.ExceptionName.INCONSISTENT_FOM;
import static tactus.core.fom.Modules.fixture;
import static tactus.core.fom.Modules.harbours;
import static tactus.core.fom.Modules.merge;
import static tactus.core.fom.Modules.objects;
import static tactus.core.fom.Modules.refusal;
import static tactus.core.fom.Modules.text;
import static tactus.core.fom.Modules.xml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tactus.core.model.Attribute;
import tactus.core.model.ObjectClass;
import tactus.core.model.ObjectModel;
import tactus.core.model.Order;
import tactus.core.model.Switch;

class MergingTest {
  private static final String SHIP =
      "<objects><objectClass name='HLAobjectRoot'><objectClass name='Ship'>%s</objectClass>"
          + "</objectClass></objects>";
  private static final String CALL =
      "<interactions><interactionClass name='HLAinteractionRoot'><interactionClass name='Call'>%s"
          + "</interactionClass></interactionClass></interactions>";
  private static final String COLOUR = type("enumeratedData", "Colour", "%s");
  private static final String POINT = type("fixedRecordData", "Point", "%s");
  private static final String SHAPE = type("variantRecordData", "Shape", "%s");
  private static final String RED = "<enumerator name='Red' values='1'/>";
  private static final String ROUND = "<alternative enumerator='Round' name='r'/>";
  private static final String SQUARE = "<alternative enumerator='Square' name='s'/>";

  private static String type(String tag, String name, String body) {
    return "<dataTypes><%1$sTypes><%1$s name='%2$s'>%3$s</%1$s></%1$sTypes></dataTypes>"
        .formatted(tag, name, body);
  }

  @Test
  void mergesOneModelInAllFourFormats() {
    Fdd fdd = Fdd.create(harbours(), null);
    ObjectModel model = fdd.model();
    assertThat(fdd.warnings()).isEmpty();
    assertThat(fdd.declaredClasses()).hasSize(6);
    assertThat(model.dimension("Berth").upperBound()).isEqualTo(40);
    assertThat(model.objectClass("Vessel.Färja").directedInteractions())
        .containsOnly(model.interactionClass("Signal.Horn").handle());
    assertThat(model.tables().enabledSwitches())
        .containsOnly(Switch.AUTO_PROVIDE, Switch.ALLOW_RELAXED_DDM);
  }

  @Test
  void writesTheMergedModelAsXmlThatReadsBackTheSame() {
    Fdd fdd = Fdd.create(harbours(), null);
    Fdd reread = merge(text("merged.xml", fdd.toXml()));
    assertThat(reread.model().tables()).isEqualTo(fdd.model().tables());
    assertThat(reread.toXml()).isEqualTo(fdd.toXml());
    assertThat(reread.warnings()).isEmpty();
    assertThat(fdd.toXml())
        .contains("IEEE1516-2025", "Miles &lt; 12 &amp; above 0", "<logicalTime>");
    assertThat(merge(fixture("harbour.fed")).toXml()).contains("IEEE1516-2010");
  }

  @Test
  void handlesIgnoreArrivalOrderAndNeverChange() {
    var random = new Random(2025);
    for (int round = 0; round < 40; round++) {
      List<ModuleSource> modules = new ArrayList<>();
      for (int i = 0; i < 6; i++) {
        modules.add(objects("m" + random.nextInt(3), randomClasses(random, "")));
      }
      Fdd fdd = Fdd.create(modules.subList(0, 3), null);
      Collections.shuffle(modules.subList(0, 3), random);
      assertThat(Fdd.create(modules.subList(0, 3), null).encode()).isEqualTo(fdd.encode());
      for (ModuleSource module : modules.subList(3, 6)) {
        Fdd grown = fdd.with(List.of(module));
        assertThat(handles(grown.model())).containsAllEntriesOf(handles(fdd.model()));
        assertThat(handles(grown.model()).keySet())
            .containsAll(handles(merge(module).model()).keySet());
        fdd = grown;
      }
      assertThat(Fdd.decode(fdd.encode()).model().tables()).isEqualTo(fdd.model().tables());
    }
  }

  private static String randomClasses(Random random, String path) {
    var text = new StringBuilder("<attribute name='a%s%d'/>".formatted(path, random.nextInt(3)));
    for (String name : List.of("A", "B")) {
      if (path.length() < 3 && random.nextBoolean()) {
        text.append(
            "<objectClass name='%s'>%s</objectClass>"
                .formatted(name, randomClasses(random, path + name)));
      }
    }
    return text.toString();
  }

  private static Map<String, Integer> handles(ObjectModel model) {
    Map<String, Integer> handles = new HashMap<>();
    for (ObjectClass type : model.objectClasses()) {
      handles.put(type.name(), type.handle());
      for (Attribute attribute : type.attributes()) {
        assertThat(type.attribute(attribute.handle())).isEqualTo(attribute);
        handles.put(type.name() + " " + attribute.name(), attribute.handle());
      }
    }
    return handles;
  }

  @Test
  void aRepeatChangesNothingWhateverItsName() {
    ModuleSource module = fixture("harbour.fed");
    Fdd fdd = merge(module, module);
    assertThat(fdd.modules()).containsExactly(module);
    assertThat(fdd.with(List.of(module, new ModuleSource("copy", module.content())))).isSameAs(fdd);
    assertThat(fdd.with(List.of())).isSameAs(fdd);
  }

  @Test
  void aLaterModuleAddsParametersThatSubclassesInherit() {
    Fdd before = merge(fixture("harbour.fed"));
    String more = "(FED (interactions (class InteractionRoot (class Signal (parameter Urgent)))))";
    ObjectModel after = before.with(List.of(text("more", more))).model();
    assertThat(after.interactionClass("Signal.Horn").parameter("Urgent")).isNotNull();
    assertThat(after.interactionClass("Signal").order()).isEqualTo(Order.RECEIVE);
    assertThat(after.interactionClass("Signal.Horn").parameter("Blasts"))
        .isEqualTo(before.model().interactionClass("Signal.Horn").parameter("Blasts"));
    assertThat(before.model().interactionClass("Signal").parameter("Urgent")).isNull();
  }

  @Test
  void extendsEnumerationsAndExtendableVariantRecords() {
    String extendable = "<encoding>HLAextendableVariantRecord</encoding>";
    Fdd fdd =
        merge(
            xml("a", COLOUR.formatted(RED) + SHAPE.formatted(extendable + ROUND)),
            xml(
                "b",
                COLOUR.formatted("<enumerator name='Blue' values='2'/>")
                    + SHAPE.formatted(extendable + SQUARE)));
    assertThat(fdd.toXml()).containsSubsequence(">Red<", ">Blue<", ">Round<", ">Square<");
    assertThat(fdd.warnings()).isEmpty();
  }

  static Stream<Arguments> conflicts() {
    String attribute = SHIP.formatted("<attribute name='a' %s/>");
    String element = "attribute HLAobjectRoot.Ship.a";
    return Stream.of(
        arguments(attribute, "order='Receive'", "order='TimeStamp'", element),
        arguments(attribute, "dataType='HLAbyte'", "dataType='HLAcount'", element),
        arguments(attribute, "transportation='reliable'", "transportation='best_effort'", element),
        arguments(attribute, "dimensions='HLAfederate'", "dimensions='HLAserviceGroup'", element),
        arguments(
            SHIP,
            "<attribute name='a'/>",
            "<objectClass name='Tug'><attribute name='a'/></objectClass>",
            element),
        arguments(
            SHIP,
            "<objectClass name='Tug'><attribute name='a'/></objectClass>",
            "<attribute name='a'/>",
            element),
        arguments(CALL, "<order>Receive</order>", "<order>TimeStamp</order>", "Root.Call"),
        arguments(
            CALL.formatted("<parameter name='p' dataType='%s'/>"), "HLAbyte", "HLAcount", "Call.p"),
        arguments(
            "<dimensions><dimension name='D' upperBound='%s'/></dimensions>",
            "1", "2", "dimension D"),
        arguments(
            "<updateRates><updateRate name='R' rate='%s'/></updateRates>", "1", "2", "rate R"),
        arguments(
            "<transportations><transportation name='T' reliable='%s'/></transportations>",
            "Yes", "No", "transportation T"),
        arguments(COLOUR, RED, "<enumerator name='Red' values='2'/>", "Colour.Red"),
        arguments(COLOUR, RED, "<enumerator name='Blue' values='01'/>", "datatype Colour"),
        arguments(
            POINT,
            "<field name='x'/><field name='y'/>",
            "<field name='y'/><field name='x'/>",
            "Point"),
        arguments(POINT, "<field name='x'/>", "<field name='x'/><field name='y'/>", "Point"),
        arguments(
            POINT, "<field name='x' dataType='A'/>", "<field name='x' dataType='B'/>", "Point.x"),
        arguments(SHAPE, ROUND, ROUND + SQUARE, "variant record Shape"),
        arguments(type("arrayData", "Row", "<cardinality>%s</cardinality>"), "3", "Dynamic", "Row"),
        arguments("%s", POINT.formatted(""), type("simpleData", "Point", ""), "Point"));
  }

  @ParameterizedTest
  @MethodSource("conflicts")
  void aConflictNamesBothModulesAndTheElementAndChangesNothing(
      String template, String one, String other, String element) {
    ModuleSource first = xml("first.xml", template.formatted(one));
    ModuleSource second = xml("second.xml", "\n" + template.formatted(other));
    Fdd fdd = merge(first);
    String before = fdd.toXml();

    assertThat(refusal(INCONSISTENT_FOM, () -> merge(second, first)))
        .contains("first.xml:2", "second.xml:3", element);
    assertThat(refusal(INCONSISTENT_FOM, () -> fdd.with(List.of(fixture("harbour.fed"), second))))
        .contains("first.xml:2", "second.xml:3", element);
    assertThat(fdd.toXml()).isEqualTo(before);
    assertThat(fdd.with(List.of(xml("same.xml", " " + template.formatted(one)))).toXml())
        .isEqualTo(before);
  }

  @Test
  void aDifferenceInDescriptionIsAWarning() {
    Fdd fdd =
        merge(
            xml("a", SHIP.formatted("<semantics>A boat</semantics>")),
            xml("b", SHIP.formatted("<semantics>A big boat</semantics>")),
            xml("c", SHIP.formatted("<semantics>A\n   boat</semantics>")));
    assertThat(fdd.warnings())
        .containsExactly(
            "b:2: object class HLAobjectRoot.Ship has semantics \"A big boat\" here,"
                + " but \"A boat\" in a:2; the latter stands");
  }

  @Test
  void anEncodingInProseOnlyDescribes() {
    String array = type("arrayData", "Row", "<encoding>%s</encoding>");
    assertThat(
            merge(
                    xml("a", array.formatted("Packed")),
                    xml("b", array.formatted("No count is sent")))
                .warnings())
        .hasSize(1);
  }

  @Test
  void theFirstSettingOfASwitchStands() {
    Fdd fdd =
        merge(xml("z", "<switches autoProvide='Enabled'/>"))
            .with(List.of(xml("a", "<switches><autoProvide isEnabled='false'/></switches>")));
    assertThat(fdd.model().isEnabled(Switch.AUTO_PROVIDE)).isTrue();
    assertThat(fdd.warnings()).singleElement().asString().contains("autoProvide", "a:2", "z:2");
  }

  @Test
  void anUndefinedDatatypeIsAWarningUntilAModuleDefinesIt() {
    Fdd fdd = merge(xml("a", SHIP.formatted("<attribute name='at' dataType='Point'/>")));
    assertThat(fdd.warnings()).singleElement().asString().contains("a:2", "\"Point\"");
    assertThat(fdd.with(List.of(xml("b", POINT.formatted("")))).warnings()).isEmpty();
  }

  @Test
  void aModuleBorrowsFromOneThatSortsAfterIt() {
    ModuleSource user =
        objects("a", "<attribute name='x' dimensions='Berth' transportation='Flare'/>");
    ObjectModel model = merge(user, fixture("harbour-2010.xml")).model();
    Attribute attribute = model.objectClass("Vessel").attribute("x");
    assertThat(attribute.dimensions()).containsOnly(model.dimension("Berth").handle());
    assertThat(attribute.transportation().name()).isEqualTo("Flare");
  }

  @Test
  void copiesOfTheManagementClassesGiveWay() {
    String fed = "(FED (objects (class ObjectRoot (class Manager (attribute Host %s receive)))))";
    ModuleSource old =
        objects(
            "old.xml",
            """
            <objectClass name='HLAmanager'><objectClass name='HLAfederate'>
              <attribute name='HLAfederateHandle' dataType='HLAhandle' dimensions='Federate'/>
              <attribute name='HLAFDDID' dimensions='Federate'/>
            </objectClass></objectClass>
            """);
    Fdd fdd =
        merge(old, text("a", fed.formatted("reliable")), text("b", fed.formatted("best_effort")));
    ObjectClass federate = fdd.model().objectClass("HLAmanager.HLAfederate");
    assertThat(federate.attribute("HLAfederateHandle"))
        .isEqualTo(merge().model().objectClass(federate.name()).attribute("HLAfederateHandle"));
    assertThat(federate.attribute("HLAFDDID")).isNotNull();
    assertThat(fdd.model().objectClass("Manager").attribute("Host").transportation().reliable())
        .isTrue();
    assertThat(fdd.warnings()).hasSize(3);
  }

  @Test
  void aSuppliedMimExtendsTheStandardOne() {
    ModuleSource mim =
        objects(
            "site-mim.xml",
            "<objectClass name='HLAmanager'><attribute name='Site'/></objectClass>");
    Fdd fdd = Fdd.decode(Fdd.create(List.of(), mim).with(harbours()).encode());
    assertThat(fdd.mim()).isEqualTo(mim);
    assertThat(fdd.model().objectClass("HLAmanager.HLAfederation").attributes())
        .extracting(Attribute::name)
        .contains("Site", "HLAcurrentFDD");
    assertThat(refusal(ERROR_READING_MIM, () -> Fdd.create(List.of(), xml("bad", "<"))))
        .startsWith("bad:2: ");
    refusal(DESIGNATOR_IS_HLA_STANDARD_MIM, () -> Fdd.create(List.of(), merge().mim()));
  }

  @Test
  void theBuiltInMimIsWholeAndReadsBackAsAModule() {
    Fdd standard = merge();
    assertThat(standard.warnings()).isEmpty();
    assertThat(standard.mim().designator()).isEqualTo("HLAstandardMIM");
    Fdd reread = merge(standard.mim());
    assertThat(reread.warnings()).isEmpty();
    assertThat(reread.model().tables()).isEqualTo(standard.model().tables());
    assertThat(reread.declaredClasses()).hasSize(4 + 95);
  }
}
