"""A method for each callback.

Written by generate.js; do not edit.
"""

from __future__ import annotations

from . import enums, records
from .exceptions import NotConnected


class FederateAmbassador:
    """Override the callbacks that you need. Arguments are passed by position, and None stands for absent."""

    def connection_lost(self, fault_description: str) -> None:
        """The connection to the RTI is gone for good, and no further call will succeed."""
        raise NotConnected(fault_description)

    def report_federation_executions(self, federations: list[records.FederationInformation]) -> None:
        """Lists the RTI's federations, in answer to `list_federation_executions`."""

    def report_federation_execution_members(
        self,
        federation_name: str,
        members: list[records.MemberInformation],
    ) -> None:
        """Lists the federates of a federation, in answer to `list_federation_execution_members`."""

    def report_federation_execution_does_not_exist(self, federation_name: str) -> None:
        """The federation that `list_federation_execution_members` asked about does not exist."""

    def federate_resigned(self, reason_for_resign: str) -> None:
        """This federate has been made to resign from outside. It is still connected."""

    def synchronization_point_registration_succeeded(self, label: str) -> None:
        """The synchronization point that this federate asked for has been set up."""

    def synchronization_point_registration_failed(
        self,
        label: str,
        synchronization_failure: enums.SynchronizationFailure,
    ) -> None:
        """The synchronization point that this federate asked for could not be set up."""

    def announce_synchronization_point(self, label: str, user_supplied_tag: bytes) -> None:
        """A synchronization point includes this federate. Call `synchronization_point_achieved` on reaching
        it.
        """

    def federation_synchronized(self, label: str, failed_to_sync_set: list[int]) -> None:
        """Every federate of a synchronization point has reached it."""

    def initiate_federate_save(self, label: str, time: float | None = None) -> None:
        """The federate is to save its state now. Call `federate_save_begun`, save, and call
        `federate_save_complete`.
        """

    def federation_saved(self) -> None:
        """The save has succeeded, and the federate may go on."""

    def federation_not_saved(self, save_failure: enums.SaveFailure) -> None:
        """The save has failed, and the federate may go on."""

    def federation_save_status_response(self, save_statuses: list[records.FederateSaveStatus]) -> None:
        """Says how far each federate is with the save, in answer to `query_federation_save_status`."""

    def request_federation_restore_succeeded(self, label: str) -> None:
        """The RTI has accepted this federate's request to restore a save."""

    def request_federation_restore_failed(self, label: str) -> None:
        """The RTI has refused this federate's request to restore a save, for example because there is none
        with that label.
        """

    def federation_restore_begun(self) -> None:
        """A restore has started. The federate is to stop its work and wait for `initiate_federate_restore`.
        """

    def initiate_federate_restore(
        self,
        label: str,
        federate_name: str,
        post_restore_federate_handle: int,
    ) -> None:
        """The federate is to load the state that was saved under this label and name, and then call
        `federate_restore_complete`.
        """

    def federation_restored(self) -> None:
        """The restore has succeeded, and the federate may go on from the saved state."""

    def federation_not_restored(self, restore_failure: enums.RestoreFailure) -> None:
        """The restore has failed."""

    def federation_restore_status_response(
        self,
        restore_statuses: list[records.FederateRestoreStatus],
    ) -> None:
        """Says how far each federate is with the restore, in answer to `query_federation_restore_status`."""

    def start_registration_for_object_class(self, object_class: int) -> None:
        """Another federate now subscribes to an object class that this one publishes, so its objects are
        worth registering.
        """

    def stop_registration_for_object_class(self, object_class: int) -> None:
        """No other federate subscribes actively any more to an object class that this one publishes."""

    def turn_interactions_on(self, interaction_class: int) -> None:
        """Another federate now subscribes to an interaction class that this one publishes, so it is worth
        sending.
        """

    def turn_interactions_off(self, interaction_class: int) -> None:
        """No other federate subscribes actively any more to an interaction class that this one publishes."""

    def object_instance_name_reservation_succeeded(self, object_instance_name: str) -> None:
        """The name is reserved, and the federate may register an object with it."""

    def object_instance_name_reservation_failed(self, object_instance_name: str) -> None:
        """The name could not be reserved, because it is taken."""

    def multiple_object_instance_name_reservation_succeeded(self, object_instance_names: list[str]) -> None:
        """These names are reserved, and the federate may register objects with them."""

    def multiple_object_instance_name_reservation_failed(self, object_instance_names: list[str]) -> None:
        """These names could not be reserved."""

    def discover_object_instance(
        self,
        object_instance: int,
        object_class: int,
        object_instance_name: str,
        producing_federate: int,
    ) -> None:
        """Introduces an object of a class to which the federate subscribes. It comes before any update of
        that object.
        """

    def reflect_attribute_values(
        self,
        object_instance: int,
        attribute_values: dict[int, bytes],
        user_supplied_tag: bytes,
        transportation_type: int,
        producing_federate: int,
        time: float | None = None,
        sent_order_type: enums.OrderType | None = None,
        received_order_type: enums.OrderType | None = None,
        retraction: int | None = None,
        sent_regions: list[list[records.ConveyedRange]] | None = None,
    ) -> None:
        """Brings new values of attributes to which the federate subscribes."""

    def receive_interaction(
        self,
        interaction_class: int,
        parameter_values: dict[int, bytes],
        user_supplied_tag: bytes,
        transportation_type: int,
        producing_federate: int,
        time: float | None = None,
        sent_order_type: enums.OrderType | None = None,
        received_order_type: enums.OrderType | None = None,
        retraction: int | None = None,
        sent_regions: list[list[records.ConveyedRange]] | None = None,
    ) -> None:
        """Brings an interaction of a class to which the federate subscribes."""

    def receive_directed_interaction(
        self,
        interaction_class: int,
        object_instance: int,
        parameter_values: dict[int, bytes],
        user_supplied_tag: bytes,
        transportation_type: int,
        producing_federate: int,
        time: float | None = None,
        sent_order_type: enums.OrderType | None = None,
        received_order_type: enums.OrderType | None = None,
        retraction: int | None = None,
    ) -> None:
        """Brings an interaction that is addressed to one object."""

    def remove_object_instance(
        self,
        object_instance: int,
        user_supplied_tag: bytes,
        producing_federate: int,
        time: float | None = None,
        sent_order_type: enums.OrderType | None = None,
        received_order_type: enums.OrderType | None = None,
        retraction: int | None = None,
    ) -> None:
        """An object that the federate knows has been deleted."""

    def attributes_in_scope(self, object_instance: int, attributes: list[int]) -> None:
        """Updates of these attributes of an object will now reach the federate."""

    def attributes_out_of_scope(self, object_instance: int, attributes: list[int]) -> None:
        """Updates of these attributes of an object will no longer reach the federate, for example because the
        regions have moved apart.
        """

    def provide_attribute_value_update(
        self,
        object_instance: int,
        attributes: list[int],
        user_supplied_tag: bytes,
    ) -> None:
        """Somebody wants the current values of attributes that this federate owns. Send them with
        `update_attribute_values`.
        """

    def turn_updates_on_for_object_instance(
        self,
        object_instance: int,
        attributes: list[int],
        update_rate_designator: str | None = None,
    ) -> None:
        """Another federate now wants updates of these attributes, which this federate owns."""

    def turn_updates_off_for_object_instance(self, object_instance: int, attributes: list[int]) -> None:
        """No other federate wants updates of these attributes any more."""

    def confirm_attribute_transportation_type_change(
        self,
        object_instance: int,
        attributes: list[int],
        transportation_type: int,
    ) -> None:
        """The change that `request_attribute_transportation_type_change` asked for has taken effect."""

    def report_attribute_transportation_type(
        self,
        object_instance: int,
        attribute: int,
        transportation_type: int,
    ) -> None:
        """Names the transportation type of an attribute, in answer to `query_attribute_transportation_type`.
        """

    def confirm_interaction_transportation_type_change(
        self,
        interaction_class: int,
        transportation_type: int,
    ) -> None:
        """The change that `request_interaction_transportation_type_change` asked for has taken effect."""

    def report_interaction_transportation_type(
        self,
        federate: int,
        interaction_class: int,
        transportation_type: int,
    ) -> None:
        """Names the transportation type of an interaction class, in answer to
        `query_interaction_transportation_type`.
        """

    def request_attribute_ownership_assumption(
        self,
        object_instance: int,
        attributes: list[int],
        user_supplied_tag: bytes,
    ) -> None:
        """These attributes of an object are on offer. To take them, call one of the two acquisition services.
        """

    def request_divestiture_confirmation(
        self,
        object_instance: int,
        attributes: list[int],
        user_supplied_tag: bytes,
    ) -> None:
        """Another federate wants attributes that this one has offered. Call `confirm_divestiture` to hand
        them over.
        """

    def attribute_ownership_acquisition_notification(
        self,
        object_instance: int,
        attributes: list[int],
        user_supplied_tag: bytes,
    ) -> None:
        """The federate now owns these attributes of an object."""

    def attribute_ownership_unavailable(
        self,
        object_instance: int,
        attributes: list[int],
        user_supplied_tag: bytes,
    ) -> None:
        """The federate does not get these attributes, because their owner keeps them."""

    def request_attribute_ownership_release(
        self,
        object_instance: int,
        attributes: list[int],
        user_supplied_tag: bytes,
    ) -> None:
        """Another federate wants attributes that this one owns. Answer with
        `attribute_ownership_divestiture_if_wanted` or `attribute_ownership_release_denied`.
        """

    def confirm_attribute_ownership_acquisition_cancellation(
        self,
        object_instance: int,
        attributes: list[int],
    ) -> None:
        """The federate's request to own these attributes has been withdrawn."""

    def inform_attribute_ownership(self, object_instance: int, attributes: list[int], federate: int) -> None:
        """Names the federate that owns these attributes, in answer to `query_attribute_ownership`."""

    def attribute_is_not_owned(self, object_instance: int, attributes: list[int]) -> None:
        """Nobody owns these attributes. This answers `query_attribute_ownership`."""

    def attribute_is_owned_by_rti(self, object_instance: int, attributes: list[int]) -> None:
        """The RTI itself owns these attributes, as it does for the objects of the MOM. This answers
        `query_attribute_ownership`.
        """

    def time_regulation_enabled(self, time: float) -> None:
        """The federate now regulates time, and stands at the given time."""

    def time_constrained_enabled(self, time: float) -> None:
        """The federate is now time-constrained, and stands at the given time."""

    def flush_queue_grant(self, time: float, optimistic_time: float) -> None:
        """Ends a `flush_queue_request`: the waiting messages have been delivered, and the federate stands at
        `time`.
        """

    def time_advance_grant(self, time: float) -> None:
        """Ends a request to advance: the federate now stands at this time."""

    def request_retraction(self, retraction: int) -> None:
        """The sender has taken back a message that this federate has already got. The federate should undo
        its effects.
        """

    def round_grant(
        self,
        time: float,
        round: int,
        horizon: float | None = None,
        firm_horizon: float | None = None,
        key_limit: str | None = None,
    ) -> None:
        """Ends a `next_round_request`: the federate now stands at this round of this time."""

    def federate_ready(self, federate_name: str) -> None:
        """A federate that `await_federates` has named no longer keeps time from starting."""

    def federate_lost(self, federate_name: str, fault_description: str) -> None:
        """Tells a caller of `await_federates` that a federate has lost its connection without resigning."""

    def federate_warning(self, warning_kind: str, federate_name: str, fault_description: str) -> None:
        """Tells a caller of `await_federates` of a problem with a federate, such as a message that came too
        late to be used.
        """

    def later_round(self, time: float, round: int) -> None:
        """The messages that follow belong to this later round. It comes only after a `next_round_request`
        with `deliver_until`.
        """

    def permits_recalled(self) -> None:
        """The RTI needs its permits back, as before a save. The client is to call `return_permits`."""
