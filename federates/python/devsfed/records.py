"""The standard's composite arguments and results."""

from __future__ import annotations

import os
from typing import NamedTuple, Union

from .enums import RestoreStatus, SaveStatus


class FomFile(NamedTuple):
    """A FOM module that is held in memory."""

    #: The module's file name, by which messages refer to it.
    name: str
    #: The bytes of the file.
    content: bytes


#: A FOM module, or the path of its file.
FomSource = Union[FomFile, str, "os.PathLike[str]"]


class RtiConfiguration(NamedTuple):
    """The settings that the standard lets a federate give when it connects."""

    #: The name of a stored configuration.
    configuration_name: str | None = None
    #: Where the RTI listens.
    rti_address: str | None = None
    #: Further settings, as text.
    additional_settings: str | None = None


class Credentials(NamedTuple):
    """What a federate presents to prove that it may connect."""

    #: The kind of credentials, such as HLAplainTextPassword.
    type: str
    #: The encoded credentials.
    data: bytes


class ConfigurationResult(NamedTuple):
    """What the RTI has made of the configuration with which a federate connected."""

    #: Whether the named configuration was used.
    configuration_used: bool
    #: Whether the address was used.
    address_used: bool
    #: What became of the additional settings.
    additional_settings_result_code: str
    #: An explanation in words, which may be empty.
    message: str


class JoinResult(NamedTuple):
    """What a federate learns when it joins."""

    #: The federate's own handle.
    federate_handle: int
    #: The federation's type of time: HLAfloat64Time or HLAinteger64Time.
    logical_time_implementation_name: str


class FederationInformation(NamedTuple):
    """One federation in the list of an RTI's federations."""

    #: The federation's name.
    federation_execution_name: str
    #: The federation's type of time.
    logical_time_implementation_name: str


class MemberInformation(NamedTuple):
    """One federate in the list of a federation's members."""

    #: The federate's name.
    federate_name: str
    #: The type that the federate gave when it joined.
    federate_type: str


class FederateSaveStatus(NamedTuple):
    """How far one federate is with a save."""

    #: The federate's handle.
    federate_handle: int
    #: The step that the federate has reached.
    save_status: SaveStatus


class FederateRestoreStatus(NamedTuple):
    """How far one federate is with a restore."""

    #: The federate's handle before the restore.
    pre_restore_handle: int
    #: The federate's handle after the restore.
    post_restore_handle: int
    #: The step that the federate has reached.
    restore_status: RestoreStatus


class RangeBounds(NamedTuple):
    """From `lower` up to but not including `upper`."""

    #: The first number in the range.
    lower: int
    #: The first number beyond the range.
    upper: int


class ConveyedRange(NamedTuple):
    """One dimension of a sender's region, as it was when the message was sent."""

    #: The handle of the dimension.
    dimension: int
    #: The first number in the range.
    lower: int
    #: The first number beyond the range.
    upper: int
