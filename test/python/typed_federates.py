"""Federates that test devsfed.join() against each other. The arguments are the RTI's URL and the FOM."""

import contextlib
import io
import sys
import tempfile
import unittest
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path
from typing import Any, Callable

import devsfed
from devsfed import exceptions

URL, FOM = sys.argv[1:3]


class Outcomes(devsfed.FederateAmbassador):
    def __init__(self) -> None:
        self.heard: list[str] = []

    def federation_saved(self) -> None:
        self.heard.append("saved")

    def federation_not_saved(self, save_failure: object) -> None:
        self.heard.append("not saved")


class Typed(unittest.TestCase):
    def setUp(self) -> None:
        self.pool = ThreadPoolExecutor()
        self.addCleanup(self.pool.shutdown)
        self.got: list[Any] = []

    def join(self, name: str, **options: Any) -> devsfed.Federate:
        federate = devsfed.join(self._testMethodName, name, rti=URL, **{"fom": FOM, **options})
        self.addCleanup(federate.rti.close)
        return federate

    def beside(self, work: Callable[..., Any], *args: object) -> "Future[Any]":
        return self.pool.submit(work, *args)

    def hear(self, values: dict[str, Any], delivery: devsfed.Delivery) -> None:
        self.got.append((values, delivery.time))

    def test_messages_come_in_time_order_and_then_none(self) -> None:
        a, b = self.join("a", lookahead=1, integer_time=True), self.join("b", lookahead=1)
        b.subscribe("Report", self.hear)
        with a:
            a.send("Report", {"text": "late \U0001F6EC"}, time=2**60 + 1)
            a.send("HLAinteractionRoot.Report", {"text": "early"}, time=3)
        self.assertEqual([b.next_message(2), b.next_message(3), b.next_message()], [False, True, True])
        self.assertEqual(self.got, [({"text": "early"}, 3), ({"text": "late \U0001F6EC"}, 2**60 + 1)])
        self.assertFalse(b.next_message())

    def test_an_ambiguous_name_is_offered_the_classes_that_it_could_mean(self) -> None:
        with tempfile.TemporaryDirectory() as folder:
            fom = Path(folder, "shop.fed")
            paid = "(class Paid reliable receive)"
            classes = " ".join(f"(class {name} reliable receive {paid})" for name in "AB")
            root = f"(class InteractionRoot reliable receive {classes})"
            fom.write_text(f"(FED (Federation shop) (FEDversion v1.3) (objects) (interactions {root}))")
            a = self.join("a", fom=str(fom))
        with self.assertRaisesRegex(exceptions.NameNotFound, "class Paid; choose from A.Paid, B.Paid$"):
            a.send("Paid")

    def test_mistakes_are_named(self) -> None:
        a = self.join("a")
        with self.assertRaisesRegex(exceptions.NameNotFound, "no interaction class Rep; choose from Report"):
            a.send("Rep")
        with self.assertRaisesRegex(exceptions.NameNotFound, "no member txt; choose from text"):
            a.send("Report", {"txt": ""})
        with self.assertRaisesRegex(devsfed.EncodingError, "text of .*Report.*expected a string, got 5"):
            a.send("Report", {"text": 5})
        with self.assertRaisesRegex(exceptions.TimeConstrainedIsNotEnabled, "join with a lookahead"):
            a.next_message()
        a.register("Flight", "DV1")
        with self.assertRaisesRegex(exceptions.ObjectInstanceNameInUse, "DV1 is taken"):
            self.join("b").register("Flight", "DV1")

    def test_a_value_that_does_not_decode_is_left_out(self) -> None:
        errors: list[Exception] = []
        a, b = self.join("a"), self.join("b", on_bad_value=errors.append)
        b.subscribe("Report", self.hear)
        report = a.rti.get_interaction_class_handle("Report")
        a.rti.publish_interaction_class(report)
        a.rti.send_interaction(report, {a.rti.get_parameter_handle(report, "text"): b"x"})
        b.wait_until(lambda: self.got)
        self.assertEqual(self.got, [({}, None)])
        self.assertRegex(str(errors[0]), "text of .*Report, as sent by a: cannot decode")

    def test_a_later_module_without_types_takes_bytes(self) -> None:
        a = self.join("a")
        a.send("Report")
        text = b"(FED (Federation f) (FEDversion v1.3) (interactions (class InteractionRoot reliable receive"
        module = devsfed.FomFile("late.fed", text + b" (class Late reliable receive (parameter raw)))))")
        b = self.join("b", fom=module)
        b.subscribe("Late", self.hear)
        self.assertRaisesRegex(devsfed.EncodingError, "give bytes", a.send, "Late", {"raw": 1})
        a.send("Late", {"raw": b"\1"})
        b.wait_until(lambda: self.got)
        self.assertEqual(self.got, [({"raw": b"\1"}, None)])

    def test_an_error_in_a_handler_comes_out_of_the_wait(self) -> None:
        a, b = self.join("a", lookahead=1), self.join("b", lookahead=1)
        b.subscribe("Report", lambda *_: b.advance_to(9))
        a.send("Report", time=1)
        a.leave()
        self.assertRaises(exceptions.CallNotAllowedFromWithinCallback, b.advance_to, 2)
        self.assertEqual(b.advance_to(3), 3)

    def test_a_late_watcher_gets_each_value_at_its_time(self) -> None:
        a = self.join("a", lookahead=1)
        flight = a.register("Flight", "DV1")
        flight.update({"position": 1}, time=2)
        flight.update({"position": 2}, time=9)
        flight.update({"position": 3}, time=8)
        a.advance_to(5)
        b = self.join("b", constrained=True)
        b.watch("Flight", reflect=lambda _, *message: self.hear(*message), remove=self.got.append)
        a.advance_to(20)
        b.advance_to(1)
        self.assertEqual(self.got, [])
        b.advance_to(7)
        self.assertEqual(self.got, [({"position": 1}, 2)])
        b.advance_to(10)
        self.assertEqual(self.got[1:], [({"position": 3}, 8), ({"position": 2}, 9)])
        flight.delete()
        self.assertRaises(exceptions.ObjectInstanceNotKnown, flight.update, {"position": 3})
        a.leave()
        b.next_message()
        self.assertEqual((self.got[3].name, self.got[3].values), ("DV1", {"position": 2}))

    def test_ownership_is_released_refused_and_handed_over(self) -> None:
        a, b = self.join("a"), self.join("b")
        mine = a.register("Flight", release=lambda _, names: names != ["position"])
        b.watch("Flight", discover=self.got.append, offered=lambda flight, names: flight.acquire(names))
        b.wait_until(lambda: self.got)
        theirs = self.got[0]
        waiting = self.beside(a.synchronize, "asked")
        self.assertRaisesRegex(exceptions.AttributeNotOwned, "not released", theirs.acquire, ["position"])
        theirs.acquire(["clearedLevel"])
        b.synchronize("asked")
        waiting.result()
        self.assertEqual([mine.owns("position"), mine.owns("clearedLevel")], [True, False])
        handing = self.beside(mine.hand_over, ["position"])
        b.wait_until(lambda: theirs.owns("position"))
        handing.result()
        self.assertFalse(mine.owns("position"))

    def test_a_refused_move_changes_no_range(self) -> None:
        a, b = self.join("a", lookahead=1), self.join("b", lookahead=1)
        region = a.create_region({"Corridor": (10, 20)})
        with self.assertRaises(exceptions.RegionDoesNotContainSpecifiedDimension):
            region.move({"Corridor": (1, 2), "HLAfederate": (0, 1)})
        corridor = b.rti.get_dimension_handle("Corridor")
        self.assertEqual(tuple(a.rti.get_range_bounds(region.handle, corridor)), (10, 20))

    def test_updates_reach_only_an_overlapping_region(self) -> None:
        a, b = self.join("a", lookahead=1), self.join("b", lookahead=1)
        region = b.create_region({"Corridor": (10, 20)})
        b.watch("Flight", region=region, reflect=lambda _, *message: self.hear(*message))
        place = a.create_region({"Corridor": (0, 1)})
        flight = a.register("Flight", region=place)
        for position in (5, 15, 25):
            place.move({"Corridor": (position, position + 1)})
            flight.update({"position": position}, time=position)
        flight_ends = self.beside(a.advance_to, 30)
        b.advance_to(30)
        flight_ends.result()
        self.assertEqual(self.got, [({"position": 15}, 15)])

    def test_a_save_fails_and_the_call_in_its_way_is_made(self) -> None:
        outcomes = Outcomes()
        a, b = self.join("a", callbacks=outcomes), self.join("b")
        b.subscribe("Report", self.hear)
        with contextlib.redirect_stderr(io.StringIO()) as log:
            a.rti.request_federation_save("s")
            hearing = self.beside(b.wait_until, lambda: self.got)
            a.send("Report", {"text": "after"})
            hearing.result()
        self.assertEqual((outcomes.heard, self.got), (["not saved"], [({"text": "after"}, None)]))
        self.assertIn("fails the save s: join() was given no save and restore", log.getvalue())

    def test_a_restore_brings_back_time_objects_and_own_state(self) -> None:
        outcomes = Outcomes()
        a = self.join("a", lookahead=1, save=lambda: b"own\n", restore=self.got.append, callbacks=outcomes)
        kept = a.register("Flight", "kept")
        kept.update({"position": 1})
        a.advance_to(5)
        a.rti.request_federation_save("s")
        a.wait_until(lambda: outcomes.heard)
        kept.update({"position": 2})
        kept.delete()
        undone, region = a.register("Flight"), a.create_region({"Corridor": (0, 1)})
        a.advance_to(9)
        a.rti.request_federation_restore("s")
        self.assertRaisesRegex(exceptions.RestoreInProgress, "undone", a.advance_to, 10)
        self.assertEqual((a.time, kept.values, self.got), (5, {"position": 1}, [b"own\n"]))
        kept.update({"position": 3}, time=6)
        self.assertRaises(exceptions.ObjectInstanceNotKnown, undone.delete)
        self.assertRaises(exceptions.InvalidRegion, region.move, {})
        self.assertEqual(a.advance_to(6), 6)


unittest.main(argv=sys.argv[:1], verbosity=2)
