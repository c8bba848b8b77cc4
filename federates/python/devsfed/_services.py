"""A method for each service.

Written by generate.js; do not edit.
"""

from __future__ import annotations

import abc
from typing import Any, Iterable, Mapping

from . import enums, records


class Services(abc.ABC):
    @abc.abstractmethod
    def _call(self, name: str, *args: object) -> Any:
        """Returns the result of the service, or raises its exception."""

    def connect(
        self,
        rti_configuration: records.RtiConfiguration | None = None,
        credentials: records.Credentials | None = None,
    ) -> records.ConfigurationResult:
        """Presents a configuration and credentials to the RTI. A federate that has used its library's
        function `connect` does not need this service.
        """
        result: records.ConfigurationResult = self._call("connect", rti_configuration, credentials)
        return result

    def create_federation_execution(
        self,
        federation_name: str,
        fom_modules: Iterable[records.FomSource],
        logical_time_implementation_name: str | None = None,
        mim_module: records.FomSource | None = None,
    ) -> None:
        """Creates a federation from FOM modules, so that federates can join it."""
        self._call(
            "create_federation_execution",
            federation_name,
            fom_modules,
            logical_time_implementation_name,
            mim_module,
        )

    def destroy_federation_execution(self, federation_name: str) -> None:
        """Removes a federation. Every federate must have resigned from it."""
        self._call("destroy_federation_execution", federation_name)

    def list_federation_executions(self) -> None:
        """Asks which federations the RTI has. The callback `report_federation_executions` answers."""
        self._call("list_federation_executions")

    def list_federation_execution_members(self, federation_name: str) -> None:
        """Asks who has joined a federation. The callback `report_federation_execution_members` answers."""
        self._call("list_federation_execution_members", federation_name)

    def join_federation_execution(
        self,
        federate_name: str | None,
        federate_type: str,
        federation_name: str,
        fom_modules: Iterable[records.FomSource] | None = None,
    ) -> records.JoinResult:
        """Makes the caller a federate of a federation, and adds any given modules to the FOM. Without a name,
        the RTI chooses one.
        """
        result: records.JoinResult = self._call(
            "join_federation_execution",
            federate_name,
            federate_type,
            federation_name,
            fom_modules,
        )
        return result

    def resign_federation_execution(self, resign_action: enums.ResignAction | None = None) -> None:
        """Leaves the federation. The action says what becomes of the objects and attributes that the federate
        owns.
        """
        self._call("resign_federation_execution", resign_action)

    def disconnect(self) -> None:
        """Ends the session with the RTI. The federate must have resigned."""
        self._call("disconnect")

    def register_federation_synchronization_point(
        self,
        label: str,
        user_supplied_tag: bytes | None = None,
        synchronization_set: Iterable[int] | None = None,
    ) -> None:
        """Sets up a named point at which federates wait for each other: the given ones, or else all."""
        self._call("register_federation_synchronization_point", label, user_supplied_tag, synchronization_set)

    def synchronization_point_achieved(self, label: str, successfully: bool | None = None) -> None:
        """Says that this federate has reached the point. When all have, each gets `federation_synchronized`.
        """
        self._call("synchronization_point_achieved", label, successfully)

    def request_federation_save(self, label: str, time: float | None = None) -> None:
        """Starts a save of the whole federation under a label: now, or when the federates reach the given
        time.
        """
        self._call("request_federation_save", label, time)

    def federate_save_begun(self) -> None:
        """Says that this federate has started to save its state, in answer to `initiate_federate_save`."""
        self._call("federate_save_begun")

    def federate_save_complete(self) -> None:
        """Says that this federate has saved its state."""
        self._call("federate_save_complete")

    def federate_save_not_complete(self) -> None:
        """Says that this federate could not save its state, which fails the whole save."""
        self._call("federate_save_not_complete")

    def abort_federation_save(self) -> None:
        """Calls off the save that is under way."""
        self._call("abort_federation_save")

    def query_federation_save_status(self) -> None:
        """Asks how far each federate is with the save. The callback `federation_save_status_response`
        answers.
        """
        self._call("query_federation_save_status")

    def request_federation_restore(self, label: str) -> None:
        """Starts to put the whole federation back to the save with this label."""
        self._call("request_federation_restore", label)

    def federate_restore_complete(self) -> None:
        """Says that this federate has loaded its saved state, in answer to `initiate_federate_restore`."""
        self._call("federate_restore_complete")

    def federate_restore_not_complete(self) -> None:
        """Says that this federate could not load its saved state, which fails the whole restore."""
        self._call("federate_restore_not_complete")

    def abort_federation_restore(self) -> None:
        """Calls off the restore that is under way."""
        self._call("abort_federation_restore")

    def query_federation_restore_status(self) -> None:
        """Asks how far each federate is with the restore. The callback `federation_restore_status_response`
        answers.
        """
        self._call("query_federation_restore_status")

    def publish_object_class_attributes(self, object_class: int, attributes: Iterable[int]) -> None:
        """Declares that the federate may register objects of a class, and own and update these attributes."""
        self._call("publish_object_class_attributes", object_class, attributes)

    def unpublish_object_class(self, object_class: int) -> None:
        """Ends the publication of every attribute of a class. The federate stops owning them in the objects
        of that class.
        """
        self._call("unpublish_object_class", object_class)

    def unpublish_object_class_attributes(self, object_class: int, attributes: Iterable[int]) -> None:
        """Ends the publication of some attributes of a class. The federate stops owning them in the objects
        of that class.
        """
        self._call("unpublish_object_class_attributes", object_class, attributes)

    def publish_interaction_class(self, interaction_class: int) -> None:
        """Declares that the federate may send interactions of a class."""
        self._call("publish_interaction_class", interaction_class)

    def unpublish_interaction_class(self, interaction_class: int) -> None:
        """Declares that the federate will send no more interactions of a class."""
        self._call("unpublish_interaction_class", interaction_class)

    def publish_object_class_directed_interactions(
        self,
        object_class: int,
        interaction_classes: Iterable[int],
    ) -> None:
        """Declares that the federate may address interactions of these classes to objects of a class."""
        self._call("publish_object_class_directed_interactions", object_class, interaction_classes)

    def unpublish_object_class_directed_interactions(
        self,
        object_class: int,
        interaction_classes: Iterable[int] | None = None,
    ) -> None:
        """Ends the publication of the given directed interactions for an object class, or of all of them."""
        self._call("unpublish_object_class_directed_interactions", object_class, interaction_classes)

    def subscribe_object_class_attributes(
        self,
        object_class: int,
        attributes: Iterable[int],
        update_rate_designator: str | None = None,
    ) -> None:
        """Asks to discover the objects of a class, and to get the updates of these attributes."""
        self._call("subscribe_object_class_attributes", object_class, attributes, update_rate_designator)

    def subscribe_object_class_attributes_passively(
        self,
        object_class: int,
        attributes: Iterable[int],
        update_rate_designator: str | None = None,
    ) -> None:
        """Subscribes as `subscribe_object_class_attributes` does, but publishers are not advised that
        somebody listens.
        """
        self._call(
            "subscribe_object_class_attributes_passively",
            object_class,
            attributes,
            update_rate_designator,
        )

    def unsubscribe_object_class(self, object_class: int) -> None:
        """Ends the subscription to every attribute of a class."""
        self._call("unsubscribe_object_class", object_class)

    def unsubscribe_object_class_attributes(self, object_class: int, attributes: Iterable[int]) -> None:
        """Ends the subscription to some attributes of a class."""
        self._call("unsubscribe_object_class_attributes", object_class, attributes)

    def subscribe_interaction_class(self, interaction_class: int) -> None:
        """Asks to get the interactions of a class and of its subclasses."""
        self._call("subscribe_interaction_class", interaction_class)

    def subscribe_interaction_class_passively(self, interaction_class: int) -> None:
        """Subscribes as `subscribe_interaction_class` does, but publishers are not advised that somebody
        listens.
        """
        self._call("subscribe_interaction_class_passively", interaction_class)

    def unsubscribe_interaction_class(self, interaction_class: int) -> None:
        """Ends the subscription to an interaction class."""
        self._call("unsubscribe_interaction_class", interaction_class)

    def subscribe_object_class_directed_interactions(
        self,
        object_class: int,
        interaction_classes: Iterable[int],
    ) -> None:
        """Asks to get these interactions when they are addressed to an object of the class, and the federate
        owns an attribute of that object.
        """
        self._call("subscribe_object_class_directed_interactions", object_class, interaction_classes)

    def subscribe_object_class_directed_interactions_universally(
        self,
        object_class: int,
        interaction_classes: Iterable[int],
    ) -> None:
        """Asks to get these interactions when they are addressed to any object of the class that the federate
        knows, whoever owns it.
        """
        self._call(
            "subscribe_object_class_directed_interactions_universally",
            object_class,
            interaction_classes,
        )

    def unsubscribe_object_class_directed_interactions(
        self,
        object_class: int,
        interaction_classes: Iterable[int] | None = None,
    ) -> None:
        """Ends the subscription to the given directed interactions for an object class, or to all of them."""
        self._call("unsubscribe_object_class_directed_interactions", object_class, interaction_classes)

    def reserve_object_instance_name(self, object_instance_name: str) -> None:
        """Claims a name for an object that the federate will register. A callback says whether the name was
        free.
        """
        self._call("reserve_object_instance_name", object_instance_name)

    def release_object_instance_name(self, object_instance_name: str) -> None:
        """Gives up a reserved name, so that any federate can reserve it."""
        self._call("release_object_instance_name", object_instance_name)

    def reserve_multiple_object_instance_names(self, object_instance_names: Iterable[str]) -> None:
        """Claims several names for objects in one call. A callback says whether that has succeeded."""
        self._call("reserve_multiple_object_instance_names", object_instance_names)

    def release_multiple_object_instance_names(self, object_instance_names: Iterable[str]) -> None:
        """Gives up several reserved names in one call."""
        self._call("release_multiple_object_instance_names", object_instance_names)

    def register_object_instance(self, object_class: int, object_instance_name: str | None = None) -> int:
        """Creates an object of a published class, which subscribers then discover. The federate owns the
        attributes that it publishes. Without a name, the RTI chooses one.
        """
        result: int = self._call("register_object_instance", object_class, object_instance_name)
        return result

    def update_attribute_values(
        self,
        object_instance: int,
        attribute_values: Mapping[int, bytes],
        user_supplied_tag: bytes | None = None,
        time: float | None = None,
    ) -> int | None:
        """Sends new values of attributes that the federate owns to their subscribers."""
        result: int | None = self._call(
            "update_attribute_values",
            object_instance,
            attribute_values,
            user_supplied_tag,
            time,
        )
        return result

    def send_interaction(
        self,
        interaction_class: int,
        parameter_values: Mapping[int, bytes],
        user_supplied_tag: bytes | None = None,
        time: float | None = None,
    ) -> int | None:
        """Sends an interaction to the subscribers of its class."""
        result: int | None = self._call(
            "send_interaction",
            interaction_class,
            parameter_values,
            user_supplied_tag,
            time,
        )
        return result

    def send_directed_interaction(
        self,
        interaction_class: int,
        object_instance: int,
        parameter_values: Mapping[int, bytes],
        user_supplied_tag: bytes | None = None,
        time: float | None = None,
    ) -> int | None:
        """Sends an interaction that is addressed to one object."""
        result: int | None = self._call(
            "send_directed_interaction",
            interaction_class,
            object_instance,
            parameter_values,
            user_supplied_tag,
            time,
        )
        return result

    def delete_object_instance(
        self,
        object_instance: int,
        user_supplied_tag: bytes | None = None,
        time: float | None = None,
    ) -> int | None:
        """Removes an object from the federation. The federate must own its attribute
        `HLAprivilegeToDeleteObject`.
        """
        result: int | None = self._call("delete_object_instance", object_instance, user_supplied_tag, time)
        return result

    def local_delete_object_instance(self, object_instance: int) -> None:
        """Makes this federate forget an object, which it may then discover again. Other federates notice
        nothing.
        """
        self._call("local_delete_object_instance", object_instance)

    def request_attribute_value_update(
        self,
        object_instance: int,
        attributes: Iterable[int],
        user_supplied_tag: bytes | None = None,
    ) -> None:
        """Asks the owners of some attributes of one object to send their current values."""
        self._call("request_attribute_value_update", object_instance, attributes, user_supplied_tag)

    def request_class_attribute_value_update(
        self,
        object_class: int,
        attributes: Iterable[int],
        user_supplied_tag: bytes | None = None,
    ) -> None:
        """Asks the owners to send the current values of some attributes, for every object of a class."""
        self._call("request_class_attribute_value_update", object_class, attributes, user_supplied_tag)

    def request_attribute_transportation_type_change(
        self,
        object_instance: int,
        attributes: Iterable[int],
        transportation_type: int,
    ) -> None:
        """Chooses the transportation type, such as reliable or best effort, for this federate's updates of
        some attributes of one object.
        """
        self._call(
            "request_attribute_transportation_type_change",
            object_instance,
            attributes,
            transportation_type,
        )

    def change_default_attribute_transportation_type(
        self,
        object_class: int,
        attributes: Iterable[int],
        transportation_type: int,
    ) -> None:
        """Chooses the transportation type that attributes of a class start with when this federate comes to
        own them.
        """
        self._call(
            "change_default_attribute_transportation_type",
            object_class,
            attributes,
            transportation_type,
        )

    def query_attribute_transportation_type(self, object_instance: int, attribute: int) -> None:
        """Asks which transportation type an attribute of an object has. The callback
        `report_attribute_transportation_type` answers.
        """
        self._call("query_attribute_transportation_type", object_instance, attribute)

    def request_interaction_transportation_type_change(
        self,
        interaction_class: int,
        transportation_type: int,
    ) -> None:
        """Chooses the transportation type for the interactions of a class that this federate sends."""
        self._call("request_interaction_transportation_type_change", interaction_class, transportation_type)

    def query_interaction_transportation_type(self, federate: int, interaction_class: int) -> None:
        """Asks with which transportation type a federate sends an interaction class. The callback
        `report_interaction_transportation_type` answers.
        """
        self._call("query_interaction_transportation_type", federate, interaction_class)

    def unconditional_attribute_ownership_divestiture(
        self,
        object_instance: int,
        attributes: Iterable[int],
        user_supplied_tag: bytes | None = None,
    ) -> None:
        """Gives up attributes of an object at once, whether or not another federate takes them."""
        self._call(
            "unconditional_attribute_ownership_divestiture",
            object_instance,
            attributes,
            user_supplied_tag,
        )

    def negotiated_attribute_ownership_divestiture(
        self,
        object_instance: int,
        attributes: Iterable[int],
        user_supplied_tag: bytes | None = None,
    ) -> None:
        """Offers attributes of an object to other federates, and keeps them until one wants them. The
        callback `request_divestiture_confirmation` then comes.
        """
        self._call(
            "negotiated_attribute_ownership_divestiture",
            object_instance,
            attributes,
            user_supplied_tag,
        )

    def confirm_divestiture(
        self,
        object_instance: int,
        attributes: Iterable[int],
        user_supplied_tag: bytes | None = None,
    ) -> None:
        """Hands over the offered attributes, in answer to `request_divestiture_confirmation`."""
        self._call("confirm_divestiture", object_instance, attributes, user_supplied_tag)

    def attribute_ownership_acquisition(
        self,
        object_instance: int,
        attributes: Iterable[int],
        user_supplied_tag: bytes | None = None,
    ) -> None:
        """Asks to own attributes of an object. Their owners are asked to release them."""
        self._call("attribute_ownership_acquisition", object_instance, attributes, user_supplied_tag)

    def attribute_ownership_acquisition_if_available(
        self,
        object_instance: int,
        attributes: Iterable[int],
        user_supplied_tag: bytes | None = None,
    ) -> None:
        """Asks to own attributes of an object only if nobody owns them or their owner offers them. For the
        others, `attribute_ownership_unavailable` comes.
        """
        self._call(
            "attribute_ownership_acquisition_if_available",
            object_instance,
            attributes,
            user_supplied_tag,
        )

    def attribute_ownership_release_denied(
        self,
        object_instance: int,
        attributes: Iterable[int],
        user_supplied_tag: bytes | None = None,
    ) -> None:
        """Refuses to release attributes, in answer to `request_attribute_ownership_release`."""
        self._call("attribute_ownership_release_denied", object_instance, attributes, user_supplied_tag)

    def attribute_ownership_divestiture_if_wanted(
        self,
        object_instance: int,
        attributes: Iterable[int],
        user_supplied_tag: bytes | None = None,
    ) -> list[int]:
        """Hands over those of the attributes that another federate has asked for, and gives the list of them.
        """
        result: list[int] = self._call(
            "attribute_ownership_divestiture_if_wanted",
            object_instance,
            attributes,
            user_supplied_tag,
        )
        return result

    def cancel_negotiated_attribute_ownership_divestiture(
        self,
        object_instance: int,
        attributes: Iterable[int],
    ) -> None:
        """Withdraws the offer of attributes, which the federate keeps."""
        self._call("cancel_negotiated_attribute_ownership_divestiture", object_instance, attributes)

    def cancel_attribute_ownership_acquisition(self, object_instance: int, attributes: Iterable[int]) -> None:
        """Withdraws a request to own attributes. The callback
        `confirm_attribute_ownership_acquisition_cancellation` confirms.
        """
        self._call("cancel_attribute_ownership_acquisition", object_instance, attributes)

    def query_attribute_ownership(self, object_instance: int, attributes: Iterable[int]) -> None:
        """Asks who owns attributes of an object. The answer is `inform_attribute_ownership`,
        `attribute_is_not_owned` or `attribute_is_owned_by_rti`.
        """
        self._call("query_attribute_ownership", object_instance, attributes)

    def is_attribute_owned_by_federate(self, object_instance: int, attribute: int) -> bool:
        """Tells whether this federate owns an attribute of an object."""
        result: bool = self._call("is_attribute_owned_by_federate", object_instance, attribute)
        return result

    def enable_time_regulation(self, lookahead: float) -> None:
        """Lets the federate send in time-stamp order, and makes constrained federates wait for it. It
        promises to stamp each message at least `lookahead` after its own time. The callback
        `time_regulation_enabled` confirms.
        """
        self._call("enable_time_regulation", lookahead)

    def disable_time_regulation(self) -> None:
        """Stops the federate from holding others back. Its messages go in receive order from now on."""
        self._call("disable_time_regulation")

    def enable_time_constrained(self) -> None:
        """Makes the federate receive in time-stamp order, and wait for regulating federates. The callback
        `time_constrained_enabled` confirms.
        """
        self._call("enable_time_constrained")

    def disable_time_constrained(self) -> None:
        """Stops the federate from waiting for others. It gets all messages in receive order from now on."""
        self._call("disable_time_constrained")

    def time_advance_request(self, time: float) -> None:
        """Asks to move to a time. The federate gets every message up to and including that time, and then
        `time_advance_grant`.
        """
        self._call("time_advance_request", time)

    def time_advance_request_available(self, time: float) -> None:
        """Asks to move to a time, as `time_advance_request` does, but more messages with exactly that time
        may come after the grant. With zero lookahead, the federate may still send at that time.
        """
        self._call("time_advance_request_available", time)

    def next_message_request(self, time: float) -> None:
        """Asks to move to the time of the next message, or to the given time if that is earlier. The federate
        gets every message of the granted time, and then `time_advance_grant`.
        """
        self._call("next_message_request", time)

    def next_message_request_available(self, time: float) -> None:
        """Asks to move to the next message, as `next_message_request` does, but more messages with the
        granted time may come after the grant. With zero lookahead, the federate may still send at that time.
        """
        self._call("next_message_request_available", time)

    def flush_queue_request(self, time: float) -> None:
        """Asks for all waiting messages at once, although earlier ones may still come, and moves as far
        towards the given time as is safe. The callback `flush_queue_grant` ends it.
        """
        self._call("flush_queue_request", time)

    def enable_asynchronous_delivery(self) -> None:
        """Lets a constrained federate get receive-order messages at any moment, and not only while it waits
        for a grant.
        """
        self._call("enable_asynchronous_delivery")

    def disable_asynchronous_delivery(self) -> None:
        """Holds a constrained federate's receive-order messages back until it asks to advance. This is the
        default.
        """
        self._call("disable_asynchronous_delivery")

    def query_galt(self) -> float | None:
        """Gives the greatest available logical time: the bound up to which the federate can advance without
        waiting for others. There is none while no other federate regulates.
        """
        result: float | None = self._call("query_galt")
        return result

    def query_logical_time(self) -> float:
        """Gives the federate's own time, which is that of its last grant."""
        result: float = self._call("query_logical_time")
        return result

    def query_lits(self) -> float | None:
        """Gives the least incoming time stamp: the earliest time that the federate's next message in
        time-stamp order can have, if there is such a bound.
        """
        result: float | None = self._call("query_lits")
        return result

    def modify_lookahead(self, lookahead: float) -> None:
        """Changes the lookahead. A larger one holds at once, and a smaller one takes effect as the federate's
        time advances.
        """
        self._call("modify_lookahead", lookahead)

    def query_lookahead(self) -> float:
        """Gives the lookahead that holds now."""
        result: float = self._call("query_lookahead")
        return result

    def retract(self, retraction: int) -> None:
        """Takes back a message that the federate has sent in time-stamp order. Whoever has got it already
        gets `request_retraction`.
        """
        self._call("retract", retraction)

    def change_attribute_order_type(
        self,
        object_instance: int,
        attributes: Iterable[int],
        order_type: enums.OrderType,
    ) -> None:
        """Chooses receive order or time-stamp order for this federate's updates of some attributes of one
        object.
        """
        self._call("change_attribute_order_type", object_instance, attributes, order_type)

    def change_default_attribute_order_type(
        self,
        object_class: int,
        attributes: Iterable[int],
        order_type: enums.OrderType,
    ) -> None:
        """Chooses the order type that attributes of a class start with when this federate comes to own them.
        """
        self._call("change_default_attribute_order_type", object_class, attributes, order_type)

    def change_interaction_order_type(self, interaction_class: int, order_type: enums.OrderType) -> None:
        """Chooses receive order or time-stamp order for the interactions of a class that this federate sends.
        """
        self._call("change_interaction_order_type", interaction_class, order_type)

    def create_region(self, dimensions: Iterable[int]) -> int:
        """Makes a region with these dimensions. Set each range with `set_range_bounds`, and commit the region
        before you use it.
        """
        result: int = self._call("create_region", dimensions)
        return result

    def commit_region_modifications(self, regions: Iterable[int]) -> None:
        """Puts into effect the ranges that `set_range_bounds` has given to these regions."""
        self._call("commit_region_modifications", regions)

    def delete_region(self, region: int) -> None:
        """Removes a region that no subscription and no attribute uses any more."""
        self._call("delete_region", region)

    def register_object_instance_with_regions(
        self,
        object_class: int,
        attributes_and_regions: Iterable[tuple[Iterable[int], Iterable[int]]],
        object_instance_name: str | None = None,
    ) -> int:
        """Registers an object, and ties the updates of its attributes to regions in the same step."""
        result: int = self._call(
            "register_object_instance_with_regions",
            object_class,
            attributes_and_regions,
            object_instance_name,
        )
        return result

    def associate_regions_for_updates(
        self,
        object_instance: int,
        attributes_and_regions: Iterable[tuple[Iterable[int], Iterable[int]]],
    ) -> None:
        """Ties attributes of an object to regions. Their updates then reach only subscribers whose regions
        overlap those.
        """
        self._call("associate_regions_for_updates", object_instance, attributes_and_regions)

    def unassociate_regions_for_updates(
        self,
        object_instance: int,
        attributes_and_regions: Iterable[tuple[Iterable[int], Iterable[int]]],
    ) -> None:
        """Unties attributes of an object from regions."""
        self._call("unassociate_regions_for_updates", object_instance, attributes_and_regions)

    def subscribe_object_class_attributes_with_regions(
        self,
        object_class: int,
        attributes_and_regions: Iterable[tuple[Iterable[int], Iterable[int]]],
        update_rate_designator: str | None = None,
        active: bool | None = None,
    ) -> None:
        """Subscribes to attributes of a class, but only to the updates whose regions overlap the given ones.
        """
        self._call(
            "subscribe_object_class_attributes_with_regions",
            object_class,
            attributes_and_regions,
            update_rate_designator,
            active,
        )

    def unsubscribe_object_class_attributes_with_regions(
        self,
        object_class: int,
        attributes_and_regions: Iterable[tuple[Iterable[int], Iterable[int]]],
    ) -> None:
        """Takes regions out of the subscription to attributes of a class."""
        self._call("unsubscribe_object_class_attributes_with_regions", object_class, attributes_and_regions)

    def subscribe_interaction_class_with_regions(
        self,
        interaction_class: int,
        regions: Iterable[int],
        active: bool | None = None,
    ) -> None:
        """Subscribes to the interactions of a class whose regions overlap the given ones."""
        self._call("subscribe_interaction_class_with_regions", interaction_class, regions, active)

    def unsubscribe_interaction_class_with_regions(
        self,
        interaction_class: int,
        regions: Iterable[int],
    ) -> None:
        """Takes regions out of the subscription to an interaction class."""
        self._call("unsubscribe_interaction_class_with_regions", interaction_class, regions)

    def send_interaction_with_regions(
        self,
        interaction_class: int,
        parameter_values: Mapping[int, bytes],
        regions: Iterable[int],
        user_supplied_tag: bytes | None = None,
        time: float | None = None,
    ) -> int | None:
        """Sends an interaction to the subscribers whose regions overlap the given ones."""
        result: int | None = self._call(
            "send_interaction_with_regions",
            interaction_class,
            parameter_values,
            regions,
            user_supplied_tag,
            time,
        )
        return result

    def request_attribute_value_update_with_regions(
        self,
        object_class: int,
        attributes_and_regions: Iterable[tuple[Iterable[int], Iterable[int]]],
        user_supplied_tag: bytes | None = None,
    ) -> None:
        """Asks the owners to send the current values of those attributes of a class whose regions overlap the
        given ones.
        """
        self._call(
            "request_attribute_value_update_with_regions",
            object_class,
            attributes_and_regions,
            user_supplied_tag,
        )

    def subscribe_object_class_attributes_passively_with_regions(
        self,
        object_class: int,
        attributes_and_regions: Iterable[tuple[Iterable[int], Iterable[int]]],
        update_rate_designator: str | None = None,
    ) -> None:
        """Subscribes as `subscribe_object_class_attributes_with_regions` does, but publishers are not advised
        that somebody listens.
        """
        self._call(
            "subscribe_object_class_attributes_passively_with_regions",
            object_class,
            attributes_and_regions,
            update_rate_designator,
        )

    def subscribe_interaction_class_passively_with_regions(
        self,
        interaction_class: int,
        regions: Iterable[int],
    ) -> None:
        """Subscribes as `subscribe_interaction_class_with_regions` does, but publishers are not advised that
        somebody listens.
        """
        self._call("subscribe_interaction_class_passively_with_regions", interaction_class, regions)

    def get_federate_handle(self, federate_name: str) -> int:
        """Gives the handle of the federate with this name."""
        result: int = self._call("get_federate_handle", federate_name)
        return result

    def get_federate_name(self, federate: int) -> str:
        """Gives the name of the federate with this handle."""
        result: str = self._call("get_federate_name", federate)
        return result

    def get_object_class_handle(self, name: str) -> int:
        """Gives the handle of the object class with this name."""
        result: int = self._call("get_object_class_handle", name)
        return result

    def get_object_class_name(self, object_class: int) -> str:
        """Gives the full name of an object class."""
        result: str = self._call("get_object_class_name", object_class)
        return result

    def get_known_object_class_handle(self, object_instance: int) -> int:
        """Gives the class as which this federate has registered or discovered an object."""
        result: int = self._call("get_known_object_class_handle", object_instance)
        return result

    def get_object_instance_handle(self, object_instance_name: str) -> int:
        """Gives the handle of the object with this name, which the federate must know."""
        result: int = self._call("get_object_instance_handle", object_instance_name)
        return result

    def get_object_instance_name(self, object_instance: int) -> str:
        """Gives the name of an object that the federate knows."""
        result: str = self._call("get_object_instance_name", object_instance)
        return result

    def get_attribute_handle(self, object_class: int, name: str) -> int:
        """Gives the handle of the attribute with this name in an object class."""
        result: int = self._call("get_attribute_handle", object_class, name)
        return result

    def get_attribute_name(self, object_class: int, attribute: int) -> str:
        """Gives the name of an attribute of an object class."""
        result: str = self._call("get_attribute_name", object_class, attribute)
        return result

    def get_update_rate_value(self, update_rate_designator: str) -> float:
        """Gives the most updates a second that a named update rate of the FOM allows."""
        result: float = self._call("get_update_rate_value", update_rate_designator)
        return result

    def get_update_rate_value_for_attribute(self, object_instance: int, attribute: int) -> float:
        """Gives the most updates a second that this federate's subscription allows for an attribute of an
        object, or 0 if there is no limit.
        """
        result: float = self._call("get_update_rate_value_for_attribute", object_instance, attribute)
        return result

    def get_interaction_class_handle(self, name: str) -> int:
        """Gives the handle of the interaction class with this name."""
        result: int = self._call("get_interaction_class_handle", name)
        return result

    def get_interaction_class_name(self, interaction_class: int) -> str:
        """Gives the full name of an interaction class."""
        result: str = self._call("get_interaction_class_name", interaction_class)
        return result

    def get_parameter_handle(self, interaction_class: int, name: str) -> int:
        """Gives the handle of the parameter with this name in an interaction class."""
        result: int = self._call("get_parameter_handle", interaction_class, name)
        return result

    def get_parameter_name(self, interaction_class: int, parameter: int) -> str:
        """Gives the name of a parameter of an interaction class."""
        result: str = self._call("get_parameter_name", interaction_class, parameter)
        return result

    def get_order_type(self, name: str) -> enums.OrderType:
        """Gives the order type with this name, which is `Receive` or `TimeStamp`."""
        result: enums.OrderType = self._call("get_order_type", name)
        return result

    def get_order_name(self, order_type: enums.OrderType) -> str:
        """Gives the name of an order type."""
        result: str = self._call("get_order_name", order_type)
        return result

    def get_transportation_type_handle(self, name: str) -> int:
        """Gives the handle of the transportation type with this name, such as `HLAreliable`."""
        result: int = self._call("get_transportation_type_handle", name)
        return result

    def get_transportation_type_name(self, transportation_type: int) -> str:
        """Gives the name of a transportation type."""
        result: str = self._call("get_transportation_type_name", transportation_type)
        return result

    def get_available_dimensions_for_object_class(self, object_class: int) -> list[int]:
        """Gives the dimensions that regions may use with an object class."""
        result: list[int] = self._call("get_available_dimensions_for_object_class", object_class)
        return result

    def get_available_dimensions_for_interaction_class(self, interaction_class: int) -> list[int]:
        """Gives the dimensions that regions may use with an interaction class."""
        result: list[int] = self._call("get_available_dimensions_for_interaction_class", interaction_class)
        return result

    def get_dimension_handle(self, name: str) -> int:
        """Gives the handle of the dimension with this name."""
        result: int = self._call("get_dimension_handle", name)
        return result

    def get_dimension_name(self, dimension: int) -> str:
        """Gives the name of a dimension."""
        result: str = self._call("get_dimension_name", dimension)
        return result

    def get_dimension_upper_bound(self, dimension: int) -> int:
        """Gives the size of a dimension: its ranges lie between 0 and this number."""
        result: int = self._call("get_dimension_upper_bound", dimension)
        return result

    def get_dimension_handle_set(self, region: int) -> list[int]:
        """Gives the dimensions of a region."""
        result: list[int] = self._call("get_dimension_handle_set", region)
        return result

    def get_range_bounds(self, region: int, dimension: int) -> records.RangeBounds:
        """Gives the range that a region covers in one dimension."""
        result: records.RangeBounds = self._call("get_range_bounds", region, dimension)
        return result

    def set_range_bounds(self, region: int, dimension: int, range_bounds: tuple[int, int]) -> None:
        """Sets the range that a region covers in one dimension. It takes effect with
        `commit_region_modifications`.
        """
        self._call("set_range_bounds", region, dimension, range_bounds)

    def normalize_service_group(self, service_group: enums.ServiceGroup) -> int:
        """Gives the number that stands for a group of services in the range of a region."""
        result: int = self._call("normalize_service_group", service_group)
        return result

    def normalize_federate_handle(self, federate: int) -> int:
        """Gives the number that stands for a federate in the range of a region."""
        result: int = self._call("normalize_federate_handle", federate)
        return result

    def normalize_object_class_handle(self, object_class: int) -> int:
        """Gives the number that stands for an object class in the range of a region."""
        result: int = self._call("normalize_object_class_handle", object_class)
        return result

    def normalize_interaction_class_handle(self, interaction_class: int) -> int:
        """Gives the number that stands for an interaction class in the range of a region."""
        result: int = self._call("normalize_interaction_class_handle", interaction_class)
        return result

    def normalize_object_instance_handle(self, object_instance: int) -> int:
        """Gives the number that stands for an object in the range of a region."""
        result: int = self._call("normalize_object_instance_handle", object_instance)
        return result

    def get_object_class_relevance_advisory_switch(self) -> bool:
        """Tells whether the federate gets `start_registration_for_object_class` and
        `stop_registration_for_object_class`.
        """
        result: bool = self._call("get_object_class_relevance_advisory_switch")
        return result

    def set_object_class_relevance_advisory_switch(self, value: bool) -> None:
        """Chooses whether the federate gets `start_registration_for_object_class` and
        `stop_registration_for_object_class`.
        """
        self._call("set_object_class_relevance_advisory_switch", value)

    def get_attribute_relevance_advisory_switch(self) -> bool:
        """Tells whether the federate gets `turn_updates_on_for_object_instance` and
        `turn_updates_off_for_object_instance`.
        """
        result: bool = self._call("get_attribute_relevance_advisory_switch")
        return result

    def set_attribute_relevance_advisory_switch(self, value: bool) -> None:
        """Chooses whether the federate gets `turn_updates_on_for_object_instance` and
        `turn_updates_off_for_object_instance`.
        """
        self._call("set_attribute_relevance_advisory_switch", value)

    def get_attribute_scope_advisory_switch(self) -> bool:
        """Tells whether the federate gets `attributes_in_scope` and `attributes_out_of_scope`."""
        result: bool = self._call("get_attribute_scope_advisory_switch")
        return result

    def set_attribute_scope_advisory_switch(self, value: bool) -> None:
        """Chooses whether the federate gets `attributes_in_scope` and `attributes_out_of_scope`."""
        self._call("set_attribute_scope_advisory_switch", value)

    def get_interaction_relevance_advisory_switch(self) -> bool:
        """Tells whether the federate gets `turn_interactions_on` and `turn_interactions_off`."""
        result: bool = self._call("get_interaction_relevance_advisory_switch")
        return result

    def set_interaction_relevance_advisory_switch(self, value: bool) -> None:
        """Chooses whether the federate gets `turn_interactions_on` and `turn_interactions_off`."""
        self._call("set_interaction_relevance_advisory_switch", value)

    def get_convey_region_designator_sets_switch(self) -> bool:
        """Tells whether the messages that the federate receives come with the sender's regions."""
        result: bool = self._call("get_convey_region_designator_sets_switch")
        return result

    def set_convey_region_designator_sets_switch(self, value: bool) -> None:
        """Chooses whether the messages that the federate receives come with the sender's regions."""
        self._call("set_convey_region_designator_sets_switch", value)

    def get_automatic_resign_directive(self) -> enums.ResignAction:
        """Gives the resign action that the RTI takes for this federate if its connection is lost."""
        result: enums.ResignAction = self._call("get_automatic_resign_directive")
        return result

    def set_automatic_resign_directive(self, resign_action: enums.ResignAction) -> None:
        """Chooses the resign action that the RTI takes for this federate if its connection is lost."""
        self._call("set_automatic_resign_directive", resign_action)

    def get_service_reporting_switch(self) -> bool:
        """Tells whether the RTI reports this federate's service calls as interactions of the MOM."""
        result: bool = self._call("get_service_reporting_switch")
        return result

    def set_service_reporting_switch(self, value: bool) -> None:
        """Chooses whether the RTI reports this federate's service calls as interactions of the MOM."""
        self._call("set_service_reporting_switch", value)

    def get_exception_reporting_switch(self) -> bool:
        """Tells whether the RTI reports this federate's refused calls as interactions of the MOM."""
        result: bool = self._call("get_exception_reporting_switch")
        return result

    def set_exception_reporting_switch(self, value: bool) -> None:
        """Chooses whether the RTI reports this federate's refused calls as interactions of the MOM."""
        self._call("set_exception_reporting_switch", value)

    def get_send_service_reports_to_file_switch(self) -> bool:
        """Tells whether this federate has asked for its service reports to go to a file. The switch has no
        effect in devsfed.
        """
        result: bool = self._call("get_send_service_reports_to_file_switch")
        return result

    def set_send_service_reports_to_file_switch(self, value: bool) -> None:
        """Asks for this federate's service reports to go to a file. The switch has no effect in devsfed,
        where reports are always interactions.
        """
        self._call("set_send_service_reports_to_file_switch", value)

    def get_auto_provide_switch(self) -> bool:
        """Tells whether the RTI asks owners for the current values whenever a federate discovers an object.
        """
        result: bool = self._call("get_auto_provide_switch")
        return result

    def get_delay_subscription_evaluation_switch(self) -> bool:
        """Tells whether subscriptions are checked when a message is delivered, rather than when it is sent.
        """
        result: bool = self._call("get_delay_subscription_evaluation_switch")
        return result

    def get_advisories_use_known_class_switch(self) -> bool:
        """Tells whether advisories go by the class as which a subscriber knows an object, rather than by its
        subscriptions alone.
        """
        result: bool = self._call("get_advisories_use_known_class_switch")
        return result

    def get_allow_relaxed_ddm_switch(self) -> bool:
        """Tells whether the FOM lets regions match that do not quite overlap. The switch has no effect in
        devsfed.
        """
        result: bool = self._call("get_allow_relaxed_ddm_switch")
        return result

    def get_non_regulated_grant_switch(self) -> bool:
        """Tells whether the FOM lets a constrained federate advance while nobody regulates. devsfed always
        lets it.
        """
        result: bool = self._call("get_non_regulated_grant_switch")
        return result

    def next_round_request(
        self,
        time: float,
        round: int,
        key: str | None = None,
        reached_time: float | None = None,
        reached_round: int | None = None,
        deliver_until: float | None = None,
    ) -> None:
        """Asks to move to a round of a time, or to an earlier round in which a message comes. Rounds order
        the zero-delay steps within one time. The callback `round_grant` answers.
        """
        self._call("next_round_request", time, round, key, reached_time, reached_round, deliver_until)

    def await_federates(
        self,
        federation_name: str,
        federate_names: Iterable[str],
        terms: str | None = None,
    ) -> None:
        """Keeps time from starting until each named federate has asked to advance, or has resigned. The
        caller then gets `federate_ready`, `federate_lost` and `federate_warning`.
        """
        self._call("await_federates", federation_name, federate_names, terms)

    def query_federation_status(self, federation_name: str) -> dict[str, Any]:
        """Gives each federate's time, lookahead, request and queue, and whom it waits for. `devsfed status`
        prints this.
        """
        result: dict[str, Any] = self._call("query_federation_status", federation_name)
        return result

    def excuse_federate(
        self,
        federation_name: str,
        federate_name: str,
        class_names: Iterable[str] | None = None,
    ) -> None:
        """Lets time start without waiting for this federate to ask for an advance, provided that it
        subscribes to the given interaction classes.
        """
        self._call("excuse_federate", federation_name, federate_name, class_names)

    def query_object_model(self, federation_name: str) -> str:
        """Gives the federation's FOM modules as JSON, in the order that decides the handles."""
        result: str = self._call("query_object_model", federation_name)
        return result

    def query_clock(self) -> float:
        """Gives the reading of the RTI's monotonic clock."""
        result: float = self._call("query_clock")
        return result

    def store_federate_state(self, federate_state: bytes) -> None:
        """Puts the federate's own state into the save that is under way, so that it needs no file of its own.
        """
        self._call("store_federate_state", federate_state)

    def fetch_federate_state(self) -> bytes | None:
        """Gives back, during a restore, what the federate gave to `store_federate_state` for that save."""
        result: bytes | None = self._call("fetch_federate_state")
        return result

    def query_save(self, federation_name: str, label: str) -> str:
        """Gives the time of a save, and the names of its joined and departed federates, as JSON."""
        result: str = self._call("query_save", federation_name, label)
        return result

    def query_merged_model(self, federation_name: str) -> str:
        """Gives the merged FOM as JSON: the classes with their handles and inherited members, and the data
        types.
        """
        result: str = self._call("query_merged_model", federation_name)
        return result

    def query_routing_spaces(self) -> list[dict[str, Any]]:
        """Gives the routing spaces of HLA 1.3, each with its dimensions, attributes and interaction classes.
        """
        result: list[dict[str, Any]] = self._call("query_routing_spaces")
        return result

    def request_permit(
        self,
        interaction_class: int | None = None,
        object_instance: int | None = None,
    ) -> dict[str, Any] | None:
        """Asks which sends of one interaction class or one object, and which time requests, the RTI is sure
        to accept. A client library then need not wait for the answers to those calls.
        """
        result: dict[str, Any] | None = self._call("request_permit", interaction_class, object_instance)
        return result

    def return_permits(self) -> None:
        """Gives up all permits of the caller, in answer to `permits_recalled`."""
        self._call("return_permits")

    def query_attribute_dimensions(self, object_class: int, attribute: int) -> list[int]:
        """Gives the dimensions that the regions of one attribute may use."""
        result: list[int] = self._call("query_attribute_dimensions", object_class, attribute)
        return result

    def query_subscription(
        self,
        interaction_class: int | None = None,
        object_class: int | None = None,
    ) -> dict[str, Any] | None:
        """Gives the class as which the federate receives one interaction class or one object class, with the
        parameters or attributes that it gets. There is no result if it receives none.
        """
        result: dict[str, Any] | None = self._call("query_subscription", interaction_class, object_class)
        return result

    def declare_delays(self, federate_names: Iterable[str], delays: Iterable[float]) -> None:
        """Tells the RTI how long after their time stamps the federate needs the messages of each named
        sender. The RTI can then let it run ahead. Call it before the first grant.
        """
        self._call("declare_delays", federate_names, delays)

    def declare_senders(self, federate_names: Iterable[str], anyone: bool, cut_off: float) -> None:
        """Names federates that send to this one without regulating time, so that the run does not end while
        they may still send.
        """
        self._call("declare_senders", federate_names, anyone, cut_off)
