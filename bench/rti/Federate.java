import hla.rti1516e.*;
import hla.rti1516e.time.*;
import java.io.File;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.EnumSet;

/**
 * The workloads of workloads.ts, with the IEEE 1516-2010 Java API. Arguments: as federate.ts, with the client's
 * settings in place of the URL.
 */
public class Federate extends NullFederateAmbassador {
  static final int PAYLOAD_BYTES = 64;
  static final double FAR_FUTURE = 1e12;
  static final byte[] TAG = {};

  enum Event { REGULATING, CONSTRAINED, ANNOUNCED, SYNCHRONIZED, GRANTED }

  final RTIambassador rti = RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
  final EnumSet<Event> events = EnumSet.noneOf(Event.class);
  final String kind;
  final int index, federates;
  final Meter meter;
  HLAfloat64TimeFactory times;
  InteractionClassHandle outgoing;
  ParameterHandle parameter;
  ParameterHandleValueMap values;
  int unread;
  byte[] received;
  double receivedTime, grantedTime;

  public static void main(String[] args) throws Exception {
    // The client's threads would keep the process alive after a failure.
    Thread.setDefaultUncaughtExceptionHandler((thread, error) -> {
      System.err.println(error);
      Runtime.getRuntime().halt(1);
    });
    Federate federate = new Federate(args);
    federate.join(args[0], new File(args[1]).toURI().toURL());
    federate.awaitOthers();
    switch (federate.kind) {
      case "ping-pong" -> federate.pingPong();
      case "stream" -> federate.stream();
      case "steps" -> federate.steps();
      case "ring" -> federate.ring();
      default -> throw new IllegalArgumentException("there is no workload " + federate.kind);
    }
  }

  Federate(String[] args) throws Exception {
    kind = args[2];
    index = Integer.parseInt(args[3]);
    federates = Integer.parseInt(args[4]);
    meter = new Meter(index == 0, Double.parseDouble(args[5]), Double.parseDouble(args[6]));
  }

  void join(String settings, URL fom) throws Exception {
    rti.connect(this, CallbackModel.HLA_EVOKED, settings);
    if (index == 0) rti.createFederationExecution("bench", new URL[] {fom}, "HLAfloat64Time");
    rti.joinFederationExecution("federate" + index, "bench", "bench");
    times = (HLAfloat64TimeFactory) rti.getTimeFactory();
    outgoing = rti.getInteractionClassHandle("To" + (index + 1) % federates);
    parameter = rti.getParameterHandle(outgoing, "payload");
    values = rti.getParameterHandleValueMapFactory().create(1);
    rti.subscribeInteractionClass(rti.getInteractionClassHandle("To" + index));
    rti.publishInteractionClass(outgoing);
    if (!kind.equals("steps") && !kind.equals("ring")) return;
    rti.enableTimeRegulation(times.makeInterval(kind.equals("steps") ? 1 : 0));
    await(Event.REGULATING);
    rti.enableTimeConstrained();
    await(Event.CONSTRAINED);
  }

  void awaitOthers() throws Exception {
    System.out.println("joined");
    System.in.read();
    if (index == 0) rti.registerFederationSynchronizationPoint("ready", TAG);
    await(Event.ANNOUNCED);
    rti.synchronizationPointAchieved("ready");
    await(Event.SYNCHRONIZED);
  }

  void pingPong() throws Exception {
    for (int trips = 0; ; meter.count(++trips)) {
      if (index == 0) send(trips);
      receive(trips);
      if (index != 0) send(trips);
    }
  }

  void stream() throws Exception {
    for (int sequence = 0; ; meter.count(++sequence)) {
      if (index == 0) receive(sequence);
      else send(sequence);
    }
  }

  void steps() throws Exception {
    for (int now = 1; ; meter.count(now++)) {
      rti.timeAdvanceRequest(times.makeTime(now));
      awaitGrant(now);
    }
  }

  void ring() throws Exception {
    if (index == 0) pass(0);
    for (int due = index == 0 ? federates : index; ; due += federates) {
      rti.nextMessageRequestAvailable(times.makeTime(FAR_FUTURE));
      awaitGrant(due);
      checkEqual("the count of tokens before a grant", unread, 1);
      receive(due);
      checkEqual("the token's time", receivedTime, due);
      pass(due);
      meter.count(due);
    }
  }

  ParameterHandleValueMap numbered(int sequence) {
    values.put(parameter, ByteBuffer.allocate(PAYLOAD_BYTES).order(ByteOrder.LITTLE_ENDIAN).putInt(sequence).array());
    return values;
  }

  void send(int sequence) throws Exception {
    rti.sendInteraction(outgoing, numbered(sequence), TAG);
  }

  void pass(int now) throws Exception {
    rti.sendInteraction(outgoing, numbered(now + 1), TAG, times.makeTime(now + 1));
  }

  void await(Event event) throws Exception {
    while (!events.remove(event)) rti.evokeCallback(1);
  }

  void receive(int expected) throws Exception {
    while (unread == 0) rti.evokeCallback(1);
    unread--;
    checkEqual("the size of a message", received.length, PAYLOAD_BYTES);
    checkEqual("a sequence number", ByteBuffer.wrap(received).order(ByteOrder.LITTLE_ENDIAN).getInt(), expected);
  }

  void awaitGrant(int expected) throws Exception {
    await(Event.GRANTED);
    checkEqual("a granted time", grantedTime, expected);
  }

  static void checkEqual(String what, double actual, double expected) {
    if (actual != expected) throw new AssertionError("wrong result: " + what + " is " + actual + ", not " + expected);
  }

  void take(ParameterHandleValueMap parameters, double time) {
    received = parameters.values().iterator().next();
    receivedTime = time;
    unread++;
  }

  @Override
  public void receiveInteraction(InteractionClassHandle kind, ParameterHandleValueMap parameters, byte[] tag,
      OrderType sent, TransportationTypeHandle transportation, SupplementalReceiveInfo info) {
    take(parameters, -1);
  }

  @Override
  public void receiveInteraction(InteractionClassHandle kind, ParameterHandleValueMap parameters, byte[] tag,
      OrderType sent, TransportationTypeHandle transportation, LogicalTime time, OrderType order,
      SupplementalReceiveInfo info) {
    take(parameters, ((HLAfloat64Time) time).getValue());
  }

  @Override
  public void receiveInteraction(InteractionClassHandle kind, ParameterHandleValueMap parameters, byte[] tag,
      OrderType sent, TransportationTypeHandle transportation, LogicalTime time, OrderType order,
      MessageRetractionHandle retraction, SupplementalReceiveInfo info) {
    take(parameters, ((HLAfloat64Time) time).getValue());
  }

  @Override
  public void timeAdvanceGrant(LogicalTime time) {
    grantedTime = ((HLAfloat64Time) time).getValue();
    events.add(Event.GRANTED);
  }

  @Override
  public void timeRegulationEnabled(LogicalTime time) {
    events.add(Event.REGULATING);
  }

  @Override
  public void timeConstrainedEnabled(LogicalTime time) {
    events.add(Event.CONSTRAINED);
  }

  @Override
  public void announceSynchronizationPoint(String label, byte[] tag) {
    events.add(Event.ANNOUNCED);
  }

  @Override
  public void federationSynchronized(String label, FederateHandleSet failed) {
    events.add(Event.SYNCHRONIZED);
  }

  /** Reports once, on the seconds after the warm-up. */
  static class Meter {
    final double warmUpSeconds, seconds;
    boolean running;
    Double warmAt, firstAt;
    int firstCount;

    Meter(boolean running, double warmUpSeconds, double seconds) {
      this.running = running;
      this.warmUpSeconds = warmUpSeconds;
      this.seconds = seconds;
    }

    void count(int soFar) {
      if (!running) return;
      double at = System.nanoTime() / 1e9;
      if (warmAt == null) warmAt = at + warmUpSeconds;
      if (firstAt == null && at >= warmAt) {
        firstAt = at;
        firstCount = soFar;
      } else if (firstAt != null && at - firstAt >= seconds) {
        running = false;
        System.out.println("result " + (soFar - firstCount) + " " + (at - firstAt));
      }
    }
  }
}
