"""A method for each callback.

Written by generate.js; do not edit.
"""

from __future__ import annotations

from . import enums, records
from .exceptions import NotConnected


class FederateAmbassador:
    """Override the callbacks that you need. Arguments are passed by position, and None stands for absent."""

    def connection_lost(self, fault_description: str) -> None:
        raise NotConnected(fault_description)

    def report_federation_executions(self, federations: list[records.FederationInformation]) -> None:
        pass

    def report_federation_execution_members(
        self,
        federation_name: str,
        members: list[records.MemberInformation],
    ) -> None:
        pass

    def report_federation_execution_does_not_exist(self, federation_name: str) -> None:
        pass

    def federate_resigned(self, reason_for_resign: str) -> None:
        pass

    def synchronization_point_registration_succeeded(self, label: str) -> None:
        pass

    def synchronization_point_registration_failed(
        self,
        label: str,
        synchronization_failure: enums.SynchronizationFailure,
    ) -> None:
        pass

    def announce_synchronization_point(self, label: str, user_supplied_tag: bytes) -> None:
        pass

    def federation_synchronized(self, label: str, failed_to_sync_set: list[int]) -> None:
        pass

    def initiate_federate_save(self, label: str, time: float | None = None) -> None:
        pass

    def federation_saved(self) -> None:
        pass

    def federation_not_saved(self, save_failure: enums.SaveFailure) -> None:
        pass

    def federation_save_status_response(self, save_statuses: list[records.FederateSaveStatus]) -> None:
        pass

    def request_federation_restore_succeeded(self, label: str) -> None:
        pass

    def request_federation_restore_failed(self, label: str) -> None:
        pass

    def federation_restore_begun(self) -> None:
        pass

    def initiate_federate_restore(
        self,
        label: str,
        federate_name: str,
        post_restore_federate_handle: int,
    ) -> None:
        pass

    def federation_restored(self) -> None:
        pass

    def federation_not_restored(self, restore_failure: enums.RestoreFailure) -> None:
        pass

    def federation_restore_status_response(
        self,
        restore_statuses: list[records.FederateRestoreStatus],
    ) -> None:
        pass

    def start_registration_for_object_class(self, object_class: int) -> None:
        pass

    def stop_registration_for_object_class(self, object_class: int) -> None:
        pass

    def turn_interactions_on(self, interaction_class: int) -> None:
        pass

    def turn_interactions_off(self, interaction_class: int) -> None:
        pass

    def object_instance_name_reservation_succeeded(self, object_instance_name: str) -> None:
        pass

    def object_instance_name_reservation_failed(self, object_instance_name: str) -> None:
        pass

    def multiple_object_instance_name_reservation_succeeded(self, object_instance_names: list[str]) -> None:
        pass

    def multiple_object_instance_name_reservation_failed(self, object_instance_names: list[str]) -> None:
        pass

    def discover_object_instance(
        self,
        object_instance: int,
        object_class: int,
        object_instance_name: str,
        producing_federate: int,
    ) -> None:
        pass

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
        pass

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
        pass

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
        pass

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
        pass

    def attributes_in_scope(self, object_instance: int, attributes: list[int]) -> None:
        pass

    def attributes_out_of_scope(self, object_instance: int, attributes: list[int]) -> None:
        pass

    def provide_attribute_value_update(
        self,
        object_instance: int,
        attributes: list[int],
        user_supplied_tag: bytes,
    ) -> None:
        pass

    def turn_updates_on_for_object_instance(
        self,
        object_instance: int,
        attributes: list[int],
        update_rate_designator: str | None = None,
    ) -> None:
        pass

    def turn_updates_off_for_object_instance(self, object_instance: int, attributes: list[int]) -> None:
        pass

    def confirm_attribute_transportation_type_change(
        self,
        object_instance: int,
        attributes: list[int],
        transportation_type: int,
    ) -> None:
        pass

    def report_attribute_transportation_type(
        self,
        object_instance: int,
        attribute: int,
        transportation_type: int,
    ) -> None:
        pass

    def confirm_interaction_transportation_type_change(
        self,
        interaction_class: int,
        transportation_type: int,
    ) -> None:
        pass

    def report_interaction_transportation_type(
        self,
        federate: int,
        interaction_class: int,
        transportation_type: int,
    ) -> None:
        pass

    def request_attribute_ownership_assumption(
        self,
        object_instance: int,
        attributes: list[int],
        user_supplied_tag: bytes,
    ) -> None:
        pass

    def request_divestiture_confirmation(
        self,
        object_instance: int,
        attributes: list[int],
        user_supplied_tag: bytes,
    ) -> None:
        pass

    def attribute_ownership_acquisition_notification(
        self,
        object_instance: int,
        attributes: list[int],
        user_supplied_tag: bytes,
    ) -> None:
        pass

    def attribute_ownership_unavailable(
        self,
        object_instance: int,
        attributes: list[int],
        user_supplied_tag: bytes,
    ) -> None:
        pass

    def request_attribute_ownership_release(
        self,
        object_instance: int,
        attributes: list[int],
        user_supplied_tag: bytes,
    ) -> None:
        pass

    def confirm_attribute_ownership_acquisition_cancellation(
        self,
        object_instance: int,
        attributes: list[int],
    ) -> None:
        pass

    def inform_attribute_ownership(self, object_instance: int, attributes: list[int], federate: int) -> None:
        pass

    def attribute_is_not_owned(self, object_instance: int, attributes: list[int]) -> None:
        pass

    def attribute_is_owned_by_rti(self, object_instance: int, attributes: list[int]) -> None:
        pass

    def time_regulation_enabled(self, time: float) -> None:
        pass

    def time_constrained_enabled(self, time: float) -> None:
        pass

    def flush_queue_grant(self, time: float, optimistic_time: float) -> None:
        pass

    def time_advance_grant(self, time: float) -> None:
        pass

    def request_retraction(self, retraction: int) -> None:
        pass

    def round_grant(
        self,
        time: float,
        round: int,
        horizon: float | None = None,
        firm_horizon: float | None = None,
        key_limit: str | None = None,
    ) -> None:
        pass

    def federate_ready(self, federate_name: str) -> None:
        pass

    def federate_lost(self, federate_name: str, fault_description: str) -> None:
        pass

    def federate_warning(self, warning_kind: str, federate_name: str, fault_description: str) -> None:
        pass

    def later_round(self, time: float, round: int) -> None:
        pass

    def permits_recalled(self) -> None:
        pass
