"""What a call may raise."""


class InputError(ValueError):
    """The system or an option cannot be read. The message names the cause."""


class UndeterminedError(RuntimeError):
    """Time ran out before there was any part of an answer to return."""


class EngineError(RuntimeError):
    """Java is missing or stopped, or a stage failed."""
