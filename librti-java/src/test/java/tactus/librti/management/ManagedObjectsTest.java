package tactus.librti.management;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static tactus.librti.management.Manager.FEDERATE;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.AttributeRegionAssociation;
import hla.rti1516e.AttributeSetRegionSetPairList;
import hla.rti1516e.DimensionHandle;
import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.DeletePrivilegeNotHeld;
import hla.rti1516e.exceptions.RTIexception;
import java.net.URL;
import java.util.List;
import org.junit.jupiter.api.Test;
import tactus.librti.support.TestFederate;

class ManagedObjectsTest extends ManagementTest {
  @Test
  void federatesAreDiscoveredAndRemoved() throws RTIexception {
    manager.federate.subscribe(FEDERATE, "HLAfederateName");
    manager.federate.subscribe(Manager.FEDERATION, "HLAfederatesInFederation");
    heard(
        "discoverObjectInstance HLAfederate1 HLAfederate",
        "discoverObjectInstance HLAfederate2 HLAfederate",
        "discoverObjectInstance HLAfederation HLAfederation");
    join("tug");
    heard(
        "discoverObjectInstance HLAfederate3 HLAfederate",
        "HLAfederation {federatesInFederation=[1, 2, 3]}");
    ship.rti.resignFederationExecution(ResignAction.NO_ACTION);
    heard("removeObjectInstance HLAfederate2", "HLAfederation {federatesInFederation=[1, 3]}");
  }

  @Test
  void staticValuesComeOnRequest() throws RTIexception {
    connect()
        .rti
        .joinFederationExecution("tug", "boat", FEDERATION, new URL[] {fom("traffic.xml")});
    assertThat(
            manager.ask(
                FEDERATE,
                "HLAfederateHandle",
                "HLAfederateName",
                "HLAfederateType",
                "HLAfederateHost",
                "HLAFOMmoduleDesignatorList"))
        .endsWith(
            "HLAfederate2 {FOMmoduleDesignatorList=[], federateHandle=2, federateHost=127.0.0.1, federateName=ship, federateType=test}",
            "HLAfederate3 {FOMmoduleDesignatorList=[traffic.xml], federateHandle=3, federateHost=127.0.0.1, federateName=tug, federateType=boat}");
    assertThat(
            manager.ask(
                Manager.FEDERATION,
                "HLAfederationName",
                "HLAMIMdesignator",
                "HLAtimeImplementationName",
                "HLAlastSaveName",
                "HLAlastSaveTime"))
        .containsExactly(
            "HLAfederation {MIMdesignator=HLAstandardMIM, federationName=Traffic, lastSaveName=, lastSaveTime=undefined, timeImplementationName=HLAfloat64Time}");
  }

  @Test
  void valuesGoStraightIntoTheFactories() throws RTIexception {
    ship.advance(2.5);
    ship.sync();
    manager.ask(FEDERATE, "HLAfederateHandle", "HLAlogicalTime");
    var values =
        (AttributeHandleValueMap) manager.federate.arguments.get("reflectAttributeValues").get(1);
    assertThat(
            manager
                .rti
                .getFederateHandleFactory()
                .decode(values.get(manager.federate.attribute(FEDERATE, "HLAfederateHandle")), 0))
        .isEqualTo(ship.handle);
    Object time =
        manager
            .rti
            .getTimeFactory()
            .decodeTime(values.get(manager.federate.attribute(FEDERATE, "HLAlogicalTime")), 0);
    assertThat(time).isEqualTo(ship.time(2.5));
  }

  @Test
  void aJoinersModulesChangeTheFdd() throws RTIexception {
    manager.ask(Manager.FEDERATION, "HLAcurrentFDD", "HLAFOMmoduleDesignatorList");
    connect()
        .rti
        .joinFederationExecution("tug", "boat", FEDERATION, new URL[] {fom("weather.fed")});
    assertThat(manager.take())
        .singleElement()
        .asString()
        .contains("FOMmoduleDesignatorList=[traffic.xml, weather.fed]", "<name>Vehicle</name>");
  }

  @Test
  void conditionalValuesComeOnChange() throws RTIexception {
    manager.ask(
        FEDERATE,
        "HLAtimeRegulating",
        "HLAtimeConstrained",
        "HLAtimeManagerState",
        "HLAasynchronousDelivery",
        "HLAlogicalTime");
    ship.regulating(1).constrained().rti.enableAsynchronousDelivery();
    ship.advance(1);
    heard(
        "HLAfederate2 {timeRegulating=1}",
        "HLAfederate2 {timeConstrained=1}",
        "HLAfederate2 {asynchronousDelivery=1}",
        "HLAfederate2 {timeManagerState=1}",
        "HLAfederate2 {timeManagerState=0}");
  }

  @Test
  void timesAndQueuesAreTrue() throws RTIexception {
    manager.federate.regulating(3).publish("Signal").publish("Chat");
    ship.constrained().subscribe("Signal").subscribe("Chat");
    manager.federate.sendAt(4, "Signal");
    manager.federate.sendAt(5, "Signal");
    manager.federate.send("Chat");
    assertThat(
            manager.ask(
                FEDERATE, "HLAlookahead", "HLAGALT", "HLALITS", "HLATSOlength", "HLAROlength"))
        .containsExactly(
            "HLAfederate1 {GALT=undefined, LITS=undefined, ROlength=0, TSOlength=0, lookahead=3.0}",
            "HLAfederate2 {GALT=3.0, LITS=3.0, ROlength=1, TSOlength=2, lookahead=undefined}");
  }

  @Test
  void countersAreTrue() throws RTIexception {
    TestFederate tug = join("tug").subscribe("Vehicle", "speed", "noise").subscribe("Signal");
    ship.publish("Vehicle", "speed", "noise").publish("Signal.Horn");
    ObjectInstanceHandle first = ship.register("Vehicle", "first");
    ObjectInstanceHandle second = ship.register("Vehicle", "second");
    ship.update(first, "speed=1", "noise=1");
    ship.send("Signal.Horn");
    take(tug);
    tug.rti.localDeleteObjectInstance(first);
    ship.update(first, "speed=2");
    ship.rti.deleteObjectInstance(second, null);
    assertThat(
            manager.ask(
                FEDERATE,
                "HLAupdatesSent",
                "HLAinteractionsSent",
                "HLAobjectInstancesUpdated",
                "HLAobjectInstancesRegistered",
                "HLAobjectInstancesDeleted",
                "HLAobjectInstancesThatCanBeDeleted"))
        .contains(
            "HLAfederate2 {interactionsSent=1, objectInstancesDeleted=1, objectInstancesRegistered=2, objectInstancesThatCanBeDeleted=1, objectInstancesUpdated=1, updatesSent=2}");
    assertThat(
            manager.ask(
                FEDERATE,
                "HLAreflectionsReceived",
                "HLAinteractionsReceived",
                "HLAobjectInstancesReflected",
                "HLAobjectInstancesDiscovered",
                "HLAobjectInstancesRemoved"))
        .contains(
            "HLAfederate3 {interactionsReceived=1, objectInstancesDiscovered=3, objectInstancesReflected=1, objectInstancesRemoved=1, reflectionsReceived=3}");
  }

  @Test
  void theRtiOwnsThem() throws RTIexception {
    manager.ask(Manager.FEDERATION, "HLAfederationName");
    ObjectInstanceHandle object = manager.rti.getObjectInstanceHandle("HLAfederation");
    AttributeHandleSet name = manager.federate.attributes(Manager.FEDERATION, "HLAfederationName");
    manager.federate.publish(Manager.FEDERATION, "HLAfederationName");
    manager.rti.queryAttributeOwnership(object, name.iterator().next());
    manager.rti.attributeOwnershipAcquisition(object, name, null);
    manager.rti.attributeOwnershipAcquisitionIfAvailable(object, name);
    heard(
        "attributeIsOwnedByRTI HLAfederation HLAfederationName",
        "attributeOwnershipUnavailable HLAfederation [HLAfederationName]",
        "attributeOwnershipUnavailable HLAfederation [HLAfederationName]");
    assertThrows(
        DeletePrivilegeNotHeld.class, () -> manager.rti.deleteObjectInstance(object, null));
  }

  @Test
  void aRegionPicksFederates() throws RTIexception {
    RTIambassador rti = manager.rti;
    DimensionHandle dimension = rti.getDimensionHandle("HLAfederate");
    DimensionHandleSet dimensions = rti.getDimensionHandleSetFactory().create();
    dimensions.add(dimension);
    RegionHandle region = rti.createRegion(dimensions);
    RegionHandleSet regions = rti.getRegionHandleSetFactory().create();
    regions.add(region);
    long point = rti.normalizeFederateHandle(ship.handle);
    rti.setRangeBounds(region, dimension, new RangeBounds(point, point + 1));
    rti.commitRegionModifications(regions);
    AttributeSetRegionSetPairList pairs = rti.getAttributeSetRegionSetPairListFactory().create(1);
    pairs.add(
        new AttributeRegionAssociation(
            manager.federate.attributes(FEDERATE, "HLAfederateName"), regions));
    rti.subscribeObjectClassAttributesWithRegions(manager.federate.objectClass(FEDERATE), pairs);
    rti.requestAttributeValueUpdateWithRegions(manager.federate.objectClass(FEDERATE), pairs, null);
    heard("discoverObjectInstance HLAfederate2 HLAfederate", "HLAfederate2 {federateName=ship}");

    rti.setRangeBounds(region, dimension, new RangeBounds(point - 1, point));
    rti.commitRegionModifications(regions);
    rti.requestAttributeValueUpdate(
        manager.federate.objectClass(FEDERATE),
        manager.federate.attributes(FEDERATE, "HLAfederateName"),
        null);
    heard("discoverObjectInstance HLAfederate1 HLAfederate", "HLAfederate1 {federateName=manager}");
  }

  @Test
  void autoProvideBringsValuesWithDiscovery() throws RTIexception {
    manager.send(Manager.FEDERATION + ".HLAadjust.HLAsetSwitches", "HLAautoProvide", 1);
    manager.federate.subscribe(Manager.FEDERATION, "HLAautoProvide");
    heard("discoverObjectInstance HLAfederation HLAfederation", "HLAfederation {autoProvide=1}");
  }

  @Test
  void subscribersToTheRootsHearNothingOfTheRtis() throws RTIexception {
    ship.subscribe("HLAobjectRoot", "HLAprivilegeToDeleteObject").subscribe("HLAinteractionRoot");
    manager.tell(ship, "HLArequest.HLArequestPublications");
    assertThat(take(ship))
        .singleElement()
        .asString()
        .startsWith("receiveInteraction HLAinteractionRoot");
    assertThat(
            ship.publish("Light", "colour").rti.registerObjectInstance(ship.objectClass("Light")))
        .hasToString("1");
  }

  @Test
  void theySurviveSaveAndRestore() throws RTIexception {
    manager.ask(Manager.FEDERATION, "HLAlastSaveName", "HLAnextSaveName");
    ship.publish("Chat").send("Chat");
    ship.rti.requestFederationSave("noon");
    manager.federate.await("initiateFederateSave");
    manager.rti.federateSaveBegun();
    manager.rti.federateSaveComplete();
    assertThat(take(ship)).containsExactly("initiateFederateSave noon");
    ship.rti.federateSaveBegun();
    ship.rti.federateSaveComplete();
    assertThat(manager.take())
        .endsWith(
            "federationSaved",
            "HLAfederation {nextSaveName=noon}",
            "HLAfederation {lastSaveName=noon, nextSaveName=}");
    ship.await("federationSaved");
    ship.send("Chat");

    ship.rti.requestFederationRestore("noon");
    for (TestFederate each : List.of(ship, manager.federate)) {
      each.await("initiateFederateRestore");
      each.rti.federateRestoreComplete();
    }
    assertThat(manager.take()).endsWith("HLAfederation {lastSaveName=noon, nextSaveName=}");
    assertThat(manager.ask(FEDERATE, "HLAinteractionsSent"))
        .contains("HLAfederate2 {interactionsSent=1}");
    ship.await("federationRestored");
    ship.rti.resignFederationExecution(ResignAction.NO_ACTION);
    heard("removeObjectInstance HLAfederate2");
  }
}
