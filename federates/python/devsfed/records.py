"""The standard's composite arguments and results."""

from __future__ import annotations

import os
from typing import NamedTuple, Union

from .enums import RestoreStatus, SaveStatus


class FomFile(NamedTuple):
    name: str
    content: bytes


#: A FOM module, or the path of its file.
FomSource = Union[FomFile, str, "os.PathLike[str]"]


class RtiConfiguration(NamedTuple):
    configuration_name: str | None = None
    rti_address: str | None = None
    additional_settings: str | None = None


class Credentials(NamedTuple):
    type: str
    data: bytes


class ConfigurationResult(NamedTuple):
    configuration_used: bool
    address_used: bool
    additional_settings_result_code: str
    message: str


class JoinResult(NamedTuple):
    federate_handle: int
    logical_time_implementation_name: str


class FederationInformation(NamedTuple):
    federation_execution_name: str
    logical_time_implementation_name: str


class MemberInformation(NamedTuple):
    federate_name: str
    federate_type: str


class FederateSaveStatus(NamedTuple):
    federate_handle: int
    save_status: SaveStatus


class FederateRestoreStatus(NamedTuple):
    pre_restore_handle: int
    post_restore_handle: int
    restore_status: RestoreStatus


class RangeBounds(NamedTuple):
    """From `lower` up to but not including `upper`."""

    lower: int
    upper: int


class ConveyedRange(NamedTuple):
    """One dimension of a sender's region, as it was when the message was sent."""

    dimension: int
    lower: int
    upper: int
