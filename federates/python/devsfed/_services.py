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
        result: records.ConfigurationResult = self._call("connect", rti_configuration, credentials)
        return result

    def create_federation_execution(
        self,
        federation_name: str,
        fom_modules: Iterable[records.FomSource],
        logical_time_implementation_name: str | None = None,
        mim_module: records.FomSource | None = None,
    ) -> None:
        self._call(
            "create_federation_execution",
            federation_name,
            fom_modules,
            logical_time_implementation_name,
            mim_module,
        )

    def destroy_federation_execution(self, federation_name: str) -> None:
        self._call("destroy_federation_execution", federation_name)

    def list_federation_executions(self) -> None:
        self._call("list_federation_executions")

    def list_federation_execution_members(self, federation_name: str) -> None:
        self._call("list_federation_execution_members", federation_name)

    def join_federation_execution(
        self,
        federate_name: str | None,
        federate_type: str,
        federation_name: str,
        fom_modules: Iterable[records.FomSource] | None = None,
    ) -> records.JoinResult:
        result: records.JoinResult = self._call(
            "join_federation_execution",
            federate_name,
            federate_type,
            federation_name,
            fom_modules,
        )
        return result

    def resign_federation_execution(self, resign_action: enums.ResignAction | None = None) -> None:
        self._call("resign_federation_execution", resign_action)

    def disconnect(self) -> None:
        self._call("disconnect")

    def register_federation_synchronization_point(
        self,
        label: str,
        user_supplied_tag: bytes | None = None,
        synchronization_set: Iterable[int] | None = None,
    ) -> None:
        self._call("register_federation_synchronization_point", label, user_supplied_tag, synchronization_set)

    def synchronization_point_achieved(self, label: str, successfully: bool | None = None) -> None:
        self._call("synchronization_point_achieved", label, successfully)

    def request_federation_save(self, label: str, time: float | None = None) -> None:
        self._call("request_federation_save", label, time)

    def federate_save_begun(self) -> None:
        self._call("federate_save_begun")

    def federate_save_complete(self) -> None:
        self._call("federate_save_complete")

    def federate_save_not_complete(self) -> None:
        self._call("federate_save_not_complete")

    def abort_federation_save(self) -> None:
        self._call("abort_federation_save")

    def query_federation_save_status(self) -> None:
        self._call("query_federation_save_status")

    def request_federation_restore(self, label: str) -> None:
        self._call("request_federation_restore", label)

    def federate_restore_complete(self) -> None:
        self._call("federate_restore_complete")

    def federate_restore_not_complete(self) -> None:
        self._call("federate_restore_not_complete")

    def abort_federation_restore(self) -> None:
        self._call("abort_federation_restore")

    def query_federation_restore_status(self) -> None:
        self._call("query_federation_restore_status")

    def publish_object_class_attributes(self, object_class: int, attributes: Iterable[int]) -> None:
        self._call("publish_object_class_attributes", object_class, attributes)

    def unpublish_object_class(self, object_class: int) -> None:
        self._call("unpublish_object_class", object_class)

    def unpublish_object_class_attributes(self, object_class: int, attributes: Iterable[int]) -> None:
        self._call("unpublish_object_class_attributes", object_class, attributes)

    def publish_interaction_class(self, interaction_class: int) -> None:
        self._call("publish_interaction_class", interaction_class)

    def unpublish_interaction_class(self, interaction_class: int) -> None:
        self._call("unpublish_interaction_class", interaction_class)

    def publish_object_class_directed_interactions(
        self,
        object_class: int,
        interaction_classes: Iterable[int],
    ) -> None:
        self._call("publish_object_class_directed_interactions", object_class, interaction_classes)

    def unpublish_object_class_directed_interactions(
        self,
        object_class: int,
        interaction_classes: Iterable[int] | None = None,
    ) -> None:
        self._call("unpublish_object_class_directed_interactions", object_class, interaction_classes)

    def subscribe_object_class_attributes(
        self,
        object_class: int,
        attributes: Iterable[int],
        update_rate_designator: str | None = None,
    ) -> None:
        self._call("subscribe_object_class_attributes", object_class, attributes, update_rate_designator)

    def subscribe_object_class_attributes_passively(
        self,
        object_class: int,
        attributes: Iterable[int],
        update_rate_designator: str | None = None,
    ) -> None:
        self._call(
            "subscribe_object_class_attributes_passively",
            object_class,
            attributes,
            update_rate_designator,
        )

    def unsubscribe_object_class(self, object_class: int) -> None:
        self._call("unsubscribe_object_class", object_class)

    def unsubscribe_object_class_attributes(self, object_class: int, attributes: Iterable[int]) -> None:
        self._call("unsubscribe_object_class_attributes", object_class, attributes)

    def subscribe_interaction_class(self, interaction_class: int) -> None:
        self._call("subscribe_interaction_class", interaction_class)

    def subscribe_interaction_class_passively(self, interaction_class: int) -> None:
        self._call("subscribe_interaction_class_passively", interaction_class)

    def unsubscribe_interaction_class(self, interaction_class: int) -> None:
        self._call("unsubscribe_interaction_class", interaction_class)

    def subscribe_object_class_directed_interactions(
        self,
        object_class: int,
        interaction_classes: Iterable[int],
    ) -> None:
        self._call("subscribe_object_class_directed_interactions", object_class, interaction_classes)

    def subscribe_object_class_directed_interactions_universally(
        self,
        object_class: int,
        interaction_classes: Iterable[int],
    ) -> None:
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
        self._call("unsubscribe_object_class_directed_interactions", object_class, interaction_classes)

    def reserve_object_instance_name(self, object_instance_name: str) -> None:
        self._call("reserve_object_instance_name", object_instance_name)

    def release_object_instance_name(self, object_instance_name: str) -> None:
        self._call("release_object_instance_name", object_instance_name)

    def reserve_multiple_object_instance_names(self, object_instance_names: Iterable[str]) -> None:
        self._call("reserve_multiple_object_instance_names", object_instance_names)

    def release_multiple_object_instance_names(self, object_instance_names: Iterable[str]) -> None:
        self._call("release_multiple_object_instance_names", object_instance_names)

    def register_object_instance(self, object_class: int, object_instance_name: str | None = None) -> int:
        result: int = self._call("register_object_instance", object_class, object_instance_name)
        return result

    def update_attribute_values(
        self,
        object_instance: int,
        attribute_values: Mapping[int, bytes],
        user_supplied_tag: bytes | None = None,
        time: float | None = None,
    ) -> int | None:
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
        result: int | None = self._call("delete_object_instance", object_instance, user_supplied_tag, time)
        return result

    def local_delete_object_instance(self, object_instance: int) -> None:
        self._call("local_delete_object_instance", object_instance)

    def request_attribute_value_update(
        self,
        object_instance: int,
        attributes: Iterable[int],
        user_supplied_tag: bytes | None = None,
    ) -> None:
        self._call("request_attribute_value_update", object_instance, attributes, user_supplied_tag)

    def request_class_attribute_value_update(
        self,
        object_class: int,
        attributes: Iterable[int],
        user_supplied_tag: bytes | None = None,
    ) -> None:
        self._call("request_class_attribute_value_update", object_class, attributes, user_supplied_tag)

    def request_attribute_transportation_type_change(
        self,
        object_instance: int,
        attributes: Iterable[int],
        transportation_type: int,
    ) -> None:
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
        self._call(
            "change_default_attribute_transportation_type",
            object_class,
            attributes,
            transportation_type,
        )

    def query_attribute_transportation_type(self, object_instance: int, attribute: int) -> None:
        self._call("query_attribute_transportation_type", object_instance, attribute)

    def request_interaction_transportation_type_change(
        self,
        interaction_class: int,
        transportation_type: int,
    ) -> None:
        self._call("request_interaction_transportation_type_change", interaction_class, transportation_type)

    def query_interaction_transportation_type(self, federate: int, interaction_class: int) -> None:
        self._call("query_interaction_transportation_type", federate, interaction_class)

    def unconditional_attribute_ownership_divestiture(
        self,
        object_instance: int,
        attributes: Iterable[int],
        user_supplied_tag: bytes | None = None,
    ) -> None:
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
        self._call("confirm_divestiture", object_instance, attributes, user_supplied_tag)

    def attribute_ownership_acquisition(
        self,
        object_instance: int,
        attributes: Iterable[int],
        user_supplied_tag: bytes | None = None,
    ) -> None:
        self._call("attribute_ownership_acquisition", object_instance, attributes, user_supplied_tag)

    def attribute_ownership_acquisition_if_available(
        self,
        object_instance: int,
        attributes: Iterable[int],
        user_supplied_tag: bytes | None = None,
    ) -> None:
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
        self._call("attribute_ownership_release_denied", object_instance, attributes, user_supplied_tag)

    def attribute_ownership_divestiture_if_wanted(
        self,
        object_instance: int,
        attributes: Iterable[int],
        user_supplied_tag: bytes | None = None,
    ) -> list[int]:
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
        self._call("cancel_negotiated_attribute_ownership_divestiture", object_instance, attributes)

    def cancel_attribute_ownership_acquisition(self, object_instance: int, attributes: Iterable[int]) -> None:
        self._call("cancel_attribute_ownership_acquisition", object_instance, attributes)

    def query_attribute_ownership(self, object_instance: int, attributes: Iterable[int]) -> None:
        self._call("query_attribute_ownership", object_instance, attributes)

    def is_attribute_owned_by_federate(self, object_instance: int, attribute: int) -> bool:
        result: bool = self._call("is_attribute_owned_by_federate", object_instance, attribute)
        return result

    def enable_time_regulation(self, lookahead: float) -> None:
        self._call("enable_time_regulation", lookahead)

    def disable_time_regulation(self) -> None:
        self._call("disable_time_regulation")

    def enable_time_constrained(self) -> None:
        self._call("enable_time_constrained")

    def disable_time_constrained(self) -> None:
        self._call("disable_time_constrained")

    def time_advance_request(self, time: float) -> None:
        self._call("time_advance_request", time)

    def time_advance_request_available(self, time: float) -> None:
        self._call("time_advance_request_available", time)

    def next_message_request(self, time: float) -> None:
        self._call("next_message_request", time)

    def next_message_request_available(self, time: float) -> None:
        self._call("next_message_request_available", time)

    def flush_queue_request(self, time: float) -> None:
        self._call("flush_queue_request", time)

    def enable_asynchronous_delivery(self) -> None:
        self._call("enable_asynchronous_delivery")

    def disable_asynchronous_delivery(self) -> None:
        self._call("disable_asynchronous_delivery")

    def query_galt(self) -> float | None:
        result: float | None = self._call("query_galt")
        return result

    def query_logical_time(self) -> float:
        result: float = self._call("query_logical_time")
        return result

    def query_lits(self) -> float | None:
        result: float | None = self._call("query_lits")
        return result

    def modify_lookahead(self, lookahead: float) -> None:
        self._call("modify_lookahead", lookahead)

    def query_lookahead(self) -> float:
        result: float = self._call("query_lookahead")
        return result

    def retract(self, retraction: int) -> None:
        self._call("retract", retraction)

    def change_attribute_order_type(
        self,
        object_instance: int,
        attributes: Iterable[int],
        order_type: enums.OrderType,
    ) -> None:
        self._call("change_attribute_order_type", object_instance, attributes, order_type)

    def change_default_attribute_order_type(
        self,
        object_class: int,
        attributes: Iterable[int],
        order_type: enums.OrderType,
    ) -> None:
        self._call("change_default_attribute_order_type", object_class, attributes, order_type)

    def change_interaction_order_type(self, interaction_class: int, order_type: enums.OrderType) -> None:
        self._call("change_interaction_order_type", interaction_class, order_type)

    def create_region(self, dimensions: Iterable[int]) -> int:
        result: int = self._call("create_region", dimensions)
        return result

    def commit_region_modifications(self, regions: Iterable[int]) -> None:
        self._call("commit_region_modifications", regions)

    def delete_region(self, region: int) -> None:
        self._call("delete_region", region)

    def register_object_instance_with_regions(
        self,
        object_class: int,
        attributes_and_regions: Iterable[tuple[Iterable[int], Iterable[int]]],
        object_instance_name: str | None = None,
    ) -> int:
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
        self._call("associate_regions_for_updates", object_instance, attributes_and_regions)

    def unassociate_regions_for_updates(
        self,
        object_instance: int,
        attributes_and_regions: Iterable[tuple[Iterable[int], Iterable[int]]],
    ) -> None:
        self._call("unassociate_regions_for_updates", object_instance, attributes_and_regions)

    def subscribe_object_class_attributes_with_regions(
        self,
        object_class: int,
        attributes_and_regions: Iterable[tuple[Iterable[int], Iterable[int]]],
        update_rate_designator: str | None = None,
        active: bool | None = None,
    ) -> None:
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
        self._call("unsubscribe_object_class_attributes_with_regions", object_class, attributes_and_regions)

    def subscribe_interaction_class_with_regions(
        self,
        interaction_class: int,
        regions: Iterable[int],
        active: bool | None = None,
    ) -> None:
        self._call("subscribe_interaction_class_with_regions", interaction_class, regions, active)

    def unsubscribe_interaction_class_with_regions(
        self,
        interaction_class: int,
        regions: Iterable[int],
    ) -> None:
        self._call("unsubscribe_interaction_class_with_regions", interaction_class, regions)

    def send_interaction_with_regions(
        self,
        interaction_class: int,
        parameter_values: Mapping[int, bytes],
        regions: Iterable[int],
        user_supplied_tag: bytes | None = None,
        time: float | None = None,
    ) -> int | None:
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
        self._call("subscribe_interaction_class_passively_with_regions", interaction_class, regions)

    def get_federate_handle(self, federate_name: str) -> int:
        result: int = self._call("get_federate_handle", federate_name)
        return result

    def get_federate_name(self, federate: int) -> str:
        result: str = self._call("get_federate_name", federate)
        return result

    def get_object_class_handle(self, name: str) -> int:
        result: int = self._call("get_object_class_handle", name)
        return result

    def get_object_class_name(self, object_class: int) -> str:
        result: str = self._call("get_object_class_name", object_class)
        return result

    def get_known_object_class_handle(self, object_instance: int) -> int:
        result: int = self._call("get_known_object_class_handle", object_instance)
        return result

    def get_object_instance_handle(self, object_instance_name: str) -> int:
        result: int = self._call("get_object_instance_handle", object_instance_name)
        return result

    def get_object_instance_name(self, object_instance: int) -> str:
        result: str = self._call("get_object_instance_name", object_instance)
        return result

    def get_attribute_handle(self, object_class: int, name: str) -> int:
        result: int = self._call("get_attribute_handle", object_class, name)
        return result

    def get_attribute_name(self, object_class: int, attribute: int) -> str:
        result: str = self._call("get_attribute_name", object_class, attribute)
        return result

    def get_update_rate_value(self, update_rate_designator: str) -> float:
        result: float = self._call("get_update_rate_value", update_rate_designator)
        return result

    def get_update_rate_value_for_attribute(self, object_instance: int, attribute: int) -> float:
        result: float = self._call("get_update_rate_value_for_attribute", object_instance, attribute)
        return result

    def get_interaction_class_handle(self, name: str) -> int:
        result: int = self._call("get_interaction_class_handle", name)
        return result

    def get_interaction_class_name(self, interaction_class: int) -> str:
        result: str = self._call("get_interaction_class_name", interaction_class)
        return result

    def get_parameter_handle(self, interaction_class: int, name: str) -> int:
        result: int = self._call("get_parameter_handle", interaction_class, name)
        return result

    def get_parameter_name(self, interaction_class: int, parameter: int) -> str:
        result: str = self._call("get_parameter_name", interaction_class, parameter)
        return result

    def get_order_type(self, name: str) -> enums.OrderType:
        result: enums.OrderType = self._call("get_order_type", name)
        return result

    def get_order_name(self, order_type: enums.OrderType) -> str:
        result: str = self._call("get_order_name", order_type)
        return result

    def get_transportation_type_handle(self, name: str) -> int:
        result: int = self._call("get_transportation_type_handle", name)
        return result

    def get_transportation_type_name(self, transportation_type: int) -> str:
        result: str = self._call("get_transportation_type_name", transportation_type)
        return result

    def get_available_dimensions_for_object_class(self, object_class: int) -> list[int]:
        result: list[int] = self._call("get_available_dimensions_for_object_class", object_class)
        return result

    def get_available_dimensions_for_interaction_class(self, interaction_class: int) -> list[int]:
        result: list[int] = self._call("get_available_dimensions_for_interaction_class", interaction_class)
        return result

    def get_dimension_handle(self, name: str) -> int:
        result: int = self._call("get_dimension_handle", name)
        return result

    def get_dimension_name(self, dimension: int) -> str:
        result: str = self._call("get_dimension_name", dimension)
        return result

    def get_dimension_upper_bound(self, dimension: int) -> int:
        result: int = self._call("get_dimension_upper_bound", dimension)
        return result

    def get_dimension_handle_set(self, region: int) -> list[int]:
        result: list[int] = self._call("get_dimension_handle_set", region)
        return result

    def get_range_bounds(self, region: int, dimension: int) -> records.RangeBounds:
        result: records.RangeBounds = self._call("get_range_bounds", region, dimension)
        return result

    def set_range_bounds(self, region: int, dimension: int, range_bounds: tuple[int, int]) -> None:
        self._call("set_range_bounds", region, dimension, range_bounds)

    def normalize_service_group(self, service_group: enums.ServiceGroup) -> int:
        result: int = self._call("normalize_service_group", service_group)
        return result

    def normalize_federate_handle(self, federate: int) -> int:
        result: int = self._call("normalize_federate_handle", federate)
        return result

    def normalize_object_class_handle(self, object_class: int) -> int:
        result: int = self._call("normalize_object_class_handle", object_class)
        return result

    def normalize_interaction_class_handle(self, interaction_class: int) -> int:
        result: int = self._call("normalize_interaction_class_handle", interaction_class)
        return result

    def normalize_object_instance_handle(self, object_instance: int) -> int:
        result: int = self._call("normalize_object_instance_handle", object_instance)
        return result

    def get_object_class_relevance_advisory_switch(self) -> bool:
        result: bool = self._call("get_object_class_relevance_advisory_switch")
        return result

    def set_object_class_relevance_advisory_switch(self, value: bool) -> None:
        self._call("set_object_class_relevance_advisory_switch", value)

    def get_attribute_relevance_advisory_switch(self) -> bool:
        result: bool = self._call("get_attribute_relevance_advisory_switch")
        return result

    def set_attribute_relevance_advisory_switch(self, value: bool) -> None:
        self._call("set_attribute_relevance_advisory_switch", value)

    def get_attribute_scope_advisory_switch(self) -> bool:
        result: bool = self._call("get_attribute_scope_advisory_switch")
        return result

    def set_attribute_scope_advisory_switch(self, value: bool) -> None:
        self._call("set_attribute_scope_advisory_switch", value)

    def get_interaction_relevance_advisory_switch(self) -> bool:
        result: bool = self._call("get_interaction_relevance_advisory_switch")
        return result

    def set_interaction_relevance_advisory_switch(self, value: bool) -> None:
        self._call("set_interaction_relevance_advisory_switch", value)

    def get_convey_region_designator_sets_switch(self) -> bool:
        result: bool = self._call("get_convey_region_designator_sets_switch")
        return result

    def set_convey_region_designator_sets_switch(self, value: bool) -> None:
        self._call("set_convey_region_designator_sets_switch", value)

    def get_automatic_resign_directive(self) -> enums.ResignAction:
        result: enums.ResignAction = self._call("get_automatic_resign_directive")
        return result

    def set_automatic_resign_directive(self, resign_action: enums.ResignAction) -> None:
        self._call("set_automatic_resign_directive", resign_action)

    def get_service_reporting_switch(self) -> bool:
        result: bool = self._call("get_service_reporting_switch")
        return result

    def set_service_reporting_switch(self, value: bool) -> None:
        self._call("set_service_reporting_switch", value)

    def get_exception_reporting_switch(self) -> bool:
        result: bool = self._call("get_exception_reporting_switch")
        return result

    def set_exception_reporting_switch(self, value: bool) -> None:
        self._call("set_exception_reporting_switch", value)

    def get_send_service_reports_to_file_switch(self) -> bool:
        result: bool = self._call("get_send_service_reports_to_file_switch")
        return result

    def set_send_service_reports_to_file_switch(self, value: bool) -> None:
        self._call("set_send_service_reports_to_file_switch", value)

    def get_auto_provide_switch(self) -> bool:
        result: bool = self._call("get_auto_provide_switch")
        return result

    def get_delay_subscription_evaluation_switch(self) -> bool:
        result: bool = self._call("get_delay_subscription_evaluation_switch")
        return result

    def get_advisories_use_known_class_switch(self) -> bool:
        result: bool = self._call("get_advisories_use_known_class_switch")
        return result

    def get_allow_relaxed_ddm_switch(self) -> bool:
        result: bool = self._call("get_allow_relaxed_ddm_switch")
        return result

    def get_non_regulated_grant_switch(self) -> bool:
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
        self._call("next_round_request", time, round, key, reached_time, reached_round, deliver_until)

    def await_federates(
        self,
        federation_name: str,
        federate_names: Iterable[str],
        terms: str | None = None,
    ) -> None:
        self._call("await_federates", federation_name, federate_names, terms)

    def query_federation_status(self, federation_name: str) -> dict[str, Any]:
        result: dict[str, Any] = self._call("query_federation_status", federation_name)
        return result

    def excuse_federate(
        self,
        federation_name: str,
        federate_name: str,
        class_names: Iterable[str] | None = None,
    ) -> None:
        self._call("excuse_federate", federation_name, federate_name, class_names)

    def query_object_model(self, federation_name: str) -> str:
        result: str = self._call("query_object_model", federation_name)
        return result

    def query_clock(self) -> float:
        result: float = self._call("query_clock")
        return result

    def store_federate_state(self, federate_state: bytes) -> None:
        self._call("store_federate_state", federate_state)

    def fetch_federate_state(self) -> bytes | None:
        result: bytes | None = self._call("fetch_federate_state")
        return result

    def query_save(self, federation_name: str, label: str) -> str:
        result: str = self._call("query_save", federation_name, label)
        return result

    def query_merged_model(self, federation_name: str) -> str:
        result: str = self._call("query_merged_model", federation_name)
        return result

    def query_routing_spaces(self) -> list[dict[str, Any]]:
        result: list[dict[str, Any]] = self._call("query_routing_spaces")
        return result

    def request_permit(
        self,
        interaction_class: int | None = None,
        object_instance: int | None = None,
    ) -> dict[str, Any] | None:
        result: dict[str, Any] | None = self._call("request_permit", interaction_class, object_instance)
        return result

    def return_permits(self) -> None:
        self._call("return_permits")

    def query_attribute_dimensions(self, object_class: int, attribute: int) -> list[int]:
        result: list[int] = self._call("query_attribute_dimensions", object_class, attribute)
        return result

    def query_subscription(
        self,
        interaction_class: int | None = None,
        object_class: int | None = None,
    ) -> dict[str, Any] | None:
        result: dict[str, Any] | None = self._call("query_subscription", interaction_class, object_class)
        return result

    def declare_delays(self, federate_names: Iterable[str], delays: Iterable[float]) -> None:
        self._call("declare_delays", federate_names, delays)

    def declare_senders(self, federate_names: Iterable[str], anyone: bool, cut_off: float) -> None:
        self._call("declare_senders", federate_names, anyone, cut_off)
