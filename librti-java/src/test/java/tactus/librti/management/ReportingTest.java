package tactus.librti.management;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import hla.rti1516e.DimensionHandle;
import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.ResignAction;
import hla.rti1516e.ServiceGroup;
import hla.rti1516e.exceptions.FederateServiceInvocationsAreBeingReportedViaMOM;
import hla.rti1516e.exceptions.InteractionClassNotPublished;
import hla.rti1516e.exceptions.NameNotFound;
import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tactus.exec.save.FileStore;
import tactus.exec.server.RtiExec;
import tactus.librti.support.TestFederate;

class ReportingTest extends ManagementTest {
  private static final String REPORTS = Manager.FEDERATE + ".HLAreport.HLAreportServiceInvocation";

  @Test
  void callsAreReportedBeforeTheCallbacksTheyCause() throws RTIexception {
    InteractionClassHandle chat = ship.interaction("Chat");
    reportOn(ship);
    manager.hear("ServiceInvocation");
    ship.rti.queryGALT();
    ship.rti.getInteractionClassName(chat);
    ship.advance(2);
    assertThrows(
        InteractionClassNotPublished.class,
        () -> ship.rti.sendInteraction(chat, ship.parameters("Chat"), new byte[] {1}));
    ship.rti.resignFederationExecution(ResignAction.NO_ACTION);
    List<String> reports =
        manager.take().stream()
            .filter(line -> !line.contains("getInteractionClassHandle"))
            .toList();
    assertThat(reports).hasSize(6);
    assertThat(reports.get(1))
        .isEqualTo(
            "ServiceInvocation {exception=, federate=2, returnedArguments=[result=\"HLAinteractionRoot.Chat\"], serialNumber=1, service=getInteractionClassName, successIndicator=1, suppliedArguments=[interactionClass=\""
                + chat
                + "\"]}");
    assertThat(reports.get(2))
        .contains("serialNumber=2, service=timeAdvanceRequest,", "[time=\"2.0\"]");
    assertThat(reports.get(3)).contains("serialNumber=3, service=timeAdvanceGrant,");
    assertThat(reports.get(4))
        .contains(
            "exception=InteractionClassNotPublished: ",
            "successIndicator=0",
            "userSuppliedTag=\"AQ==\"");
    assertThat(reports.get(5)).contains("service=resignFederationExecution", "NO_ACTION");
  }

  @Test
  void aRegionPicksServiceGroups() throws RTIexception {
    RTIambassador rti = manager.rti;
    DimensionHandle dimension = rti.getDimensionHandle("HLAserviceGroup");
    DimensionHandleSet dimensions = rti.getDimensionHandleSetFactory().create();
    dimensions.add(dimension);
    RegionHandleSet regions = rti.getRegionHandleSetFactory().create();
    regions.add(rti.createRegion(dimensions));
    long group = rti.normalizeServiceGroup(ServiceGroup.TIME_MANAGEMENT);
    rti.setRangeBounds(regions.iterator().next(), dimension, new RangeBounds(group, group + 1));
    rti.commitRegionModifications(regions);
    rti.subscribeInteractionClassWithRegions(manager.federate.interaction(REPORTS), regions);
    reportOn(ship);
    ship.publish("Chat").rti.enableAsynchronousDelivery();
    assertThat(manager.take())
        .singleElement()
        .asString()
        .contains("service=enableAsynchronousDelivery");
  }

  @Test
  void noFederateHearsOfItsOwnServices() throws RTIexception {
    manager.hear("ServiceInvocation", "MOMexception");
    reportOn(manager.federate);
    assertThat(manager.take())
        .singleElement()
        .asString()
        .contains("ReportServiceInvocationsAreSubscribed");
    reportOn(ship);
    assertThrows(
        FederateServiceInvocationsAreBeingReportedViaMOM.class, () -> ship.subscribe(REPORTS));
    ship.subscribe(Manager.FEDERATE + ".HLAreport");
    expect(ship);
  }

  @Test
  void exceptionsAreReportedWhileTheSwitchIsOn() throws RTIexception {
    manager
        .hear("Exception")
        .tell(ship, "HLAadjust.HLAsetExceptionReporting", "HLAreportingState", true);
    assertThrows(NameNotFound.class, () -> ship.objectClass("Plane"));
    ship.objectClass("Vehicle");
    manager.tell(ship, "HLAadjust.HLAsetExceptionReporting", "HLAreportingState", false);
    assertThrows(NameNotFound.class, () -> ship.objectClass("Plane"));
    assertThat(manager.take())
        .singleElement()
        .asString()
        .startsWith("Exception {exception=NameNotFound: ")
        .endsWith("federate=2, service=getObjectClassHandle}");
  }

  @Test
  void reportsGoToAFileInTheDataDirectory(@TempDir Path data) throws RTIexception, IOException {
    manager.federate.close();
    ship.close();
    exec.close();
    exec =
        RtiExec.start(
            new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), new FileStore(data));
    manager = new Manager(join("manager"));
    ship = join("../up");
    manager.tell(
        ship,
        "HLAadjust.HLAsetSwitches",
        "HLAserviceReporting",
        1,
        "HLAsendServiceReportsToFile",
        1);
    ship.rti.reserveObjectInstanceName("two\nlines");
    try (Stream<Path> files = Files.list(data)) {
      Path file = files.findFirst().orElseThrow();
      assertThat(manager.ask(Manager.FEDERATE, "HLAreportServiceFile"))
          .contains("HLAfederate2 {reportServiceFile=" + file + "}");
      assertThat(Files.readAllLines(file))
          .hasSize(2)
          .startsWith(
              "{\"serialNumber\":0,\"service\":\"ReserveObjectInstanceName\",\"supplied\":{\"objectInstanceName\":\"two\\u000alines\"},\"returned\":null,\"exception\":null}");
    }
  }

  private void reportOn(TestFederate federate) throws RTIexception {
    manager.tell(federate, "HLAadjust.HLAsetServiceReporting", "HLAreportingState", true);
  }
}
