"""The standard's enumerations.

Written by generate.js; do not edit.
"""

import enum


class OrderType(str, enum.Enum):
    """Whether messages are delivered as they arrive or by their times."""

    RECEIVE = "receive"
    TIMESTAMP = "timestamp"


class ResignAction(str, enum.Enum):
    """What becomes of a federate's objects and attributes when it resigns."""

    UNCONDITIONALLY_DIVEST_ATTRIBUTES = "unconditionallyDivestAttributes"
    DELETE_OBJECTS = "deleteObjects"
    CANCEL_PENDING_OWNERSHIP_ACQUISITIONS = "cancelPendingOwnershipAcquisitions"
    DELETE_OBJECTS_THEN_DIVEST = "deleteObjectsThenDivest"
    CANCEL_THEN_DELETE_THEN_DIVEST = "cancelThenDeleteThenDivest"
    NO_ACTION = "noAction"


class RestoreFailure(str, enum.Enum):
    """Why a restore has failed."""

    RTI_UNABLE_TO_RESTORE = "rtiUnableToRestore"
    FEDERATE_REPORTED_FAILURE_DURING_RESTORE = "federateReportedFailureDuringRestore"
    FEDERATE_RESIGNED_DURING_RESTORE = "federateResignedDuringRestore"
    RTI_DETECTED_FAILURE_DURING_RESTORE = "rtiDetectedFailureDuringRestore"
    RESTORE_ABORTED = "restoreAborted"


class RestoreStatus(str, enum.Enum):
    """The steps that a federate goes through in a restore."""

    NO_RESTORE_IN_PROGRESS = "noRestoreInProgress"
    FEDERATE_RESTORE_REQUEST_PENDING = "federateRestoreRequestPending"
    FEDERATE_WAITING_FOR_RESTORE_TO_BEGIN = "federateWaitingForRestoreToBegin"
    FEDERATE_PREPARED_TO_RESTORE = "federatePreparedToRestore"
    FEDERATE_RESTORING = "federateRestoring"
    FEDERATE_WAITING_FOR_FEDERATION_TO_RESTORE = "federateWaitingForFederationToRestore"


class SaveFailure(str, enum.Enum):
    """Why a save has failed."""

    RTI_UNABLE_TO_SAVE = "rtiUnableToSave"
    FEDERATE_REPORTED_FAILURE_DURING_SAVE = "federateReportedFailureDuringSave"
    FEDERATE_RESIGNED_DURING_SAVE = "federateResignedDuringSave"
    RTI_DETECTED_FAILURE_DURING_SAVE = "rtiDetectedFailureDuringSave"
    SAVE_TIME_CANNOT_BE_HONORED = "saveTimeCannotBeHonored"
    SAVE_ABORTED = "saveAborted"


class SaveStatus(str, enum.Enum):
    """The steps that a federate goes through in a save."""

    NO_SAVE_IN_PROGRESS = "noSaveInProgress"
    FEDERATE_INSTRUCTED_TO_SAVE = "federateInstructedToSave"
    FEDERATE_SAVING = "federateSaving"
    FEDERATE_WAITING_FOR_FEDERATION_TO_SAVE = "federateWaitingForFederationToSave"


class ServiceGroup(str, enum.Enum):
    """The standard's seven groups of services."""

    FEDERATION = "federation"
    DECLARATION = "declaration"
    OBJECT = "object"
    OWNERSHIP = "ownership"
    TIME = "time"
    DISTRIBUTION = "distribution"
    SUPPORT = "support"


class SynchronizationFailure(str, enum.Enum):
    """Why a synchronization point could not be set up."""

    LABEL_NOT_UNIQUE = "labelNotUnique"
    SET_MEMBER_NOT_JOINED = "setMemberNotJoined"
