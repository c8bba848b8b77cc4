import hla.rti1516_2025.*;
import hla.rti1516_2025.time.*;
import java.io.File;
import java.lang.reflect.*;
import java.util.*;

/**
 * Two federates that go through every service group, and print their callbacks and results. The test compiles it
 * against either edition of the API, so calls whose signatures differ are made by reflection.
 */
public class Tour {
  static final boolean EVOLVED = RTIambassador.class.getName().contains("1516e");
  static final byte[] TAG = {7};
  static RTIambassador a, b;

  static RTIambassador connect(String name) throws Exception {
    RTIambassador rti = RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
    InvocationHandler print = (proxy, method, args) -> {
      StringBuilder line = new StringBuilder(name + " " + method.getName());
      for (Object arg : args == null ? new Object[0] : args) {
        if (arg instanceof String || arg instanceof Enum) line.append(" " + arg);
        if (arg instanceof HLAinteger64Time time) line.append(" @" + time.getValue());
        if (arg instanceof Map<?, ?> map) for (Object value : map.values()) line.append(" " + Arrays.toString((byte[]) value));
      }
      System.out.println(line);
      return null;
    };
    Class<?>[] type = {FederateAmbassador.class};
    rti.connect((FederateAmbassador) Proxy.newProxyInstance(Tour.class.getClassLoader(), type, print), CallbackModel.HLA_EVOKED);
    return rti;
  }

  /** Calls the overload that takes these arguments, or else all but the last, a tag that only HLA 4 has. */
  static Object call(RTIambassador rti, String name, Object... args) throws Exception {
    for (Method method : RTIambassador.class.getMethods()) {
      try {
        if (method.getName().equals(name)) return method.invoke(rti, args);
      } catch (IllegalArgumentException otherOverload) {
        continue;
      }
    }
    return call(rti, name, Arrays.copyOf(args, args.length - 1));
  }

  /** An answer follows all earlier callbacks, so after one they are all in the client's queue. */
  static void hear() throws Exception {
    for (RTIambassador rti : List.of(a, b)) {
      rti.getOrderName(OrderType.RECEIVE);
      while (rti.evokeCallback(0));
    }
  }

  public static void main(String[] args) throws Exception {
    a = connect("a");
    b = connect("b");
    Object fom = EVOLVED ? new java.net.URL[] {new File(args[0]).toURI().toURL()} : args;
    call(a, "createFederationExecution", "tour", fom, "HLAinteger64Time");
    a.joinFederationExecution("a", "tour", "tour");
    b.joinFederationExecution("b", "tour", "tour");
    try {
      a.getObjectClassHandle("Boat");
    } catch (Exception refusal) {
      System.out.println(refusal.getClass().getSimpleName());
    }
    a.registerFederationSynchronizationPoint("go", TAG);
    a.synchronizationPointAchieved("go");
    b.synchronizationPointAchieved("go");
    hear();

    ObjectClassHandle vehicle = a.getObjectClassHandle("Vehicle");
    AttributeHandleSet fuel = a.getAttributeHandleSetFactory().create();
    fuel.add(a.getAttributeHandle(vehicle, "fuel"));
    for (RTIambassador rti : List.of(a, b)) rti.publishObjectClassAttributes(vehicle, fuel);
    b.subscribeObjectClassAttributes(vehicle, fuel);
    a.reserveObjectInstanceName("van");
    ObjectInstanceHandle van = a.registerObjectInstance(vehicle, "van");
    AttributeHandleValueMap values = a.getAttributeHandleValueMapFactory().create(1);
    values.put(fuel.iterator().next(), new byte[] {1, 2});
    a.updateAttributeValues(van, values, TAG);
    b.attributeOwnershipAcquisition(van, fuel, TAG);
    call(a, "attributeOwnershipDivestitureIfWanted", van, fuel, TAG);
    hear();
    System.out.println("owned " + b.isAttributeOwnedByFederate(van, fuel.iterator().next()));

    HLAinteger64TimeFactory times = (HLAinteger64TimeFactory) a.getTimeFactory();
    InteractionClassHandle honk = a.getInteractionClassHandle("Honk");
    ParameterHandleValueMap volume = a.getParameterHandleValueMapFactory().create(1);
    volume.put(a.getParameterHandle(honk, "volume"), new byte[] {9});
    a.publishInteractionClass(honk);
    a.enableTimeRegulation(times.makeInterval(1));
    b.enableTimeConstrained();
    hear();
    b.subscribeInteractionClassWithRegions(honk, region(b, 0, 10));
    long late = (1L << 60) + 1;
    a.sendInteractionWithRegions(honk, volume, region(a, 5, 6), TAG, times.makeTime(late));
    a.sendInteractionWithRegions(honk, volume, region(a, 50, 60), TAG, times.makeTime(2));
    a.retract(a.sendInteraction(honk, volume, TAG, times.makeTime(3)).handle);
    a.timeAdvanceRequest(times.makeTime(late));
    b.flushQueueRequest(times.makeTime(late));
    hear();
    System.out.println("GALT " + ((HLAinteger64Time) b.queryGALT().time).getValue() + " " + a.queryGALT().timeIsValid);

    b.disableTimeConstrained();
    a.requestFederationSave("s");
    for (RTIambassador rti : List.of(a, b)) rti.federateSaveBegun();
    a.queryFederationSaveStatus();
    for (RTIambassador rti : List.of(a, b)) rti.federateSaveComplete();
    a.requestFederationRestore("s");
    a.queryFederationRestoreStatus();
    for (RTIambassador rti : List.of(a, b)) rti.federateRestoreComplete();
    a.deleteObjectInstance(van, TAG);
    hear();

    for (RTIambassador rti : List.of(a, b)) rti.resignFederationExecution(ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST);
    a.destroyFederationExecution("tour");
    for (RTIambassador rti : List.of(a, b)) rti.disconnect();
  }

  static RegionHandleSet region(RTIambassador rti, long lower, long upper) throws Exception {
    DimensionHandleSet dimensions = rti.getDimensionHandleSetFactory().create();
    DimensionHandle x = rti.getDimensionHandle("x");
    dimensions.add(x);
    RegionHandle region = rti.createRegion(dimensions);
    rti.setRangeBounds(region, x, new RangeBounds(lower, upper));
    RegionHandleSet regions = rti.getRegionHandleSetFactory().create();
    regions.add(region);
    rti.commitRegionModifications(regions);
    return regions;
  }
}
