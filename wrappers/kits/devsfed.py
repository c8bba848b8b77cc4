"""The engine's side of the devsfed engine protocol, version 1.

Hand the loop to serve(), serve_bags() or serve_simpy(), or keep your own and call request(), receive()
and output().
"""

from __future__ import annotations

import enum
import functools
import io
import json
import math
import numbers
import os
import sys
from typing import Any, Callable, Mapping, NamedTuple, TextIO

__all__ = [
    "NEVER", "Event", "Kind", "Message", "connect", "output", "receive", "request", "serve", "serve_bags",
    "serve_simpy",
]

#: The time of the next event when there is none. The largest float counts as well.
NEVER: float = math.inf


class Event(NamedTuple):
    """A value that arrives on an input port."""

    #: The name of the port.
    port: str
    #: The value, as text.
    value: str

    def number(self) -> float:
        """Gives the value as a number."""
        return float(self.value)


class Kind(enum.Enum):
    """What a message asks of the engine. Only serve_bags() is ever sent BAG_EVENT and ROUND."""

    #: The engine is to run its next internal event.
    GRANT = "TimeAdvanceGrant"
    #: An input has arrived.
    INPUT = "NewEventArrived"
    #: The federation has ended.
    DONE = "Done"
    #: One input of a bag has arrived, and the engine does not answer yet.
    BAG_EVENT = "BagEvent"
    #: A round is due, with the inputs that came before this message as its bag.
    ROUND = "Round"


class Message(NamedTuple):
    """What receive() gives: the start of the engine's next turn."""

    #: What the engine is to do.
    kind: Kind
    #: The simulated time, in seconds.
    time: float
    #: The input, if the kind is INPUT or BAG_EVENT.
    event: Event = Event("", "")


def _open_pipe(variable: str, standard: int, substitute: int, mode: str) -> TextIO:
    """Takes a standard stream for the protocol, and leaves `substitute` there for the engine's own use."""
    source: str | int = os.environ.get(variable, "")
    if not source:
        source = os.dup(standard)
        os.dup2(substitute, standard)
    return io.TextIOWrapper(open(source, mode + "b"), encoding="utf-8", errors="replace", newline="\n")


class _Pipes:
    def __init__(self) -> None:
        with open(os.devnull) as nothing:
            self.reader = _open_pipe("DEVSFED_PIPE_IN", 0, nothing.fileno(), "r")
        self.writer = _open_pipe("DEVSFED_PIPE_OUT", 1, 2, "w")
        self.now = 0.0
        # Ends any line that the engine began before now.
        self.writer.write("\n")
        if isinstance(sys.stdout, io.TextIOWrapper):
            sys.stdout.reconfigure(line_buffering=True)


@functools.lru_cache(maxsize=None)
def _pipes() -> _Pipes:
    return _Pipes()


def _text(value: object) -> str:
    if isinstance(value, str):
        return value
    # The conversions keep NumPy's scalars from showing their type.
    if isinstance(value, numbers.Integral):
        return str(int(value))
    if isinstance(value, numbers.Real):
        return repr(float(value))
    return json.dumps(value)


def connect() -> None:
    """From here on, what the engine prints goes to standard error.

    Every other call does this by itself; call it first if the engine prints while it starts.
    """
    _pipes()


def request(next_time: float) -> None:
    """Ends the turn. `next_time` is the absolute time of the next event in seconds, or NEVER."""
    time = float(next_time) + 0.0  # The sum turns -0.0 into 0.0.
    writer = _pipes().writer
    writer.write("Done\n" if time >= sys.float_info.max else f"TimeAdvanceRequest {time!r}\n")
    writer.flush()


def receive() -> Message:
    """Waits for the next turn. The end of the input counts as DONE."""
    pipes = _pipes()
    line = pipes.reader.readline() or "Done"
    name, time, port, value = (line.rstrip("\r\n").split(" ", 3) + ["", "", ""])[:4]
    kind = Kind(name)
    if kind is Kind.DONE:
        return Message(kind, pipes.now)
    if ":" in time:
        raise ValueError("devsfed kit: times must be in seconds; remove time: cdpp")
    pipes.now = float(time)
    if kind in (Kind.INPUT, Kind.BAG_EVENT):
        return Message(kind, pipes.now, Event(port, value))
    return Message(kind, pipes.now)


def output(port: str, value: object) -> None:
    """Sends a value at the current time: text as it is, a number in full, anything else as JSON."""
    text = _text(value)
    if port.split() != [port]:
        raise ValueError(f"devsfed kit: the port name {port!r} is not one word")
    if "\n" in text or "\r" in text:
        raise ValueError(f"devsfed kit: a value for port {port} holds a line break")
    pipes = _pipes()
    pipes.writer.write(f"OutputAvailable {pipes.now!r} {port} {text}\n")


def serve(
    next_time: Callable[[], float],
    internal: Callable[[float], object],
    external: Callable[[float, Event], object],
) -> None:
    """Runs an engine that takes inputs one by one, until the federation ends.

    next_time()            gives the absolute time of the next event, or NEVER
    internal(time)         calls output(), then makes the internal transition
    external(time, event)  takes one input
    """
    connect()
    while True:
        request(next_time())
        kind, now, event = receive()
        if kind is Kind.DONE:
            return
        if kind is Kind.GRANT:
            internal(now)
        else:
            external(now, event)


def serve_bags(
    next_time: Callable[[], float],
    outputs: Callable[[float], object],
    transition: Callable[[float, list[Event]], object],
) -> None:
    """Runs a Parallel DEVS engine with whole bags and its own confluent function, until the federation ends.

    next_time()            gives the absolute time of the next event, or NEVER
    outputs(time)          calls output(), and changes no state
    transition(time, bag)  is internal if the bag is empty, else confluent if an event is due, else external
    """
    bag: list[Event] = []
    begun = False  # The outputs are out, and their transition waits for the next round's bag.
    _pipes().writer.write("Extension bags\n")
    request(next_time())
    while True:
        kind, now, event = receive()
        if kind is Kind.DONE:
            return
        if kind in (Kind.INPUT, Kind.BAG_EVENT):
            bag.append(event)
        if kind is Kind.BAG_EVENT:
            continue
        if begun or bag or kind is Kind.GRANT:
            if not begun and next_time() == now:
                outputs(now)
            transition(now, bag)
            bag = []
        begun = kind is Kind.ROUND and next_time() == now
        if begun:
            outputs(now)
        request(now if begun else next_time())


def serve_simpy(
    env: Any,
    inputs: Mapping[str, Callable[[Event], object]] | None = None,
    *,
    until: float = NEVER,
    unit: float = 1.0,
) -> None:
    """Runs a SimPy environment in place of env.run(), until the federation ends.

    inputs  has a function for each input port, which is called with env.now at the input's time
    until   is as for env.run(), in the model's unit: no event or input is taken from then on
    unit    is the model's unit of time, in seconds
    """
    ports = inputs or {}
    if not 0 < unit < math.inf:
        raise ValueError(f"devsfed kit: the unit must be a positive number of seconds, not {unit!r}")

    def next_time() -> float:
        # The product may round to just before the time of the last input.
        return max(float(env.peek()) * unit, _pipes().now) if env.peek() < until else NEVER

    def internal(_now: float) -> None:
        due = env.peek()
        while env.peek() == due:
            env.step()

    def external(now: float, event: Event) -> None:
        if event.port not in ports:
            known = ", ".join(ports) or "none"
            raise ValueError(f"devsfed kit: serve_simpy has no input {event.port}; it has {known}")
        if now >= until * unit:
            return
        # SimPy has no call that sets its clock, and a timeout's sum may round to another time.
        env._now = max(env.now, min(now / unit, env.peek()))
        ports[event.port](event)

    serve(next_time, internal, external)
